export const grouped = (money: string): string => money.replace(/\B(?=(\d{3})+\.)/g, ",");
export const percent = (rate: number | null): string => (rate === null ? "none" : `${(rate * 100).toFixed(2)}%`);

/** Rows in columns, the first aligned left and the others right. */
export function tableLines(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0));
  return rows.map((cells) =>
    cells
      .map((cell, i) => (i ? cell.padStart(width(i)) : cell.padEnd(width(i))))
      .join("  ")
      .trimEnd(),
  );
}
