import type {Catalogue, CatalogueFund} from "../catalogue/index.js";

/** The highest and the lowest rate of a ladder. */
function span(tiers: readonly {percent: string}[] = []): string {
  const rates = [...new Set(tiers.map(({percent}) => percent))].sort((a, b) => Number(a) - Number(b));
  return rates.length > 1 ? `${rates[0]}–${rates.at(-1)}` : (rates[0] ?? "");
}

function cellsOf({number, type, fund, draft}: CatalogueFund): string[] {
  const name = (fund ?? draft)?.shortName.ru ?? "";
  if (!fund) return [number, type, "unread", "", "", "", "", name];
  const {manager, depositary, expenses} = fund.running;
  const [channel] = fund.channels;
  const fees = [manager, depositary, expenses].map(({percent}) => percent);
  return [number, type, ...fees, span(channel?.entry.tiers.RUB), span(channel?.exit.tiers), name];
}

/** The funds that can be modelled, the lines that were not understood, and counts. */
export function catalogueText({asOf, funds}: Catalogue): string {
  const modelled = funds.filter(({notModelled}) => !notModelled);
  const headings = ["No.", "Type", "Manager %", "Infrastructure %", "Expenses %", "Premium %", "Discount %", "Fund"];
  const rows = [headings, ...modelled.map(cellsOf)];
  const widths = headings.map((_, i) => rows.reduce((widest, row) => Math.max(widest, row[i]?.length ?? 0), 0));
  const table = rows.map((row) =>
    row
      .map((cell, i) => cell.padEnd(widths[i] ?? 0))
      .join("  ")
      .trimEnd(),
  );
  const unread = modelled.flatMap(({number, lines = []}) =>
    lines.map(({term, text}) => `${number}, ${term}, not understood: ${text || "(empty)"}`),
  );
  const read = modelled.filter(({fund}) => fund).length;
  const counts = `As of ${asOf}: ${read} of ${modelled.length} funds read; ${funds.length - modelled.length} more not modelled (closed-end, forming or winding up).`;
  return [table, unread, [counts]].flatMap((lines) => lines.join("\n") || []).join("\n\n");
}
