import type {AlikeFigures} from "fundcost/catalogue";
import type {Row} from "../../../panels/showcase/use-ranking.js";

export const COLUMNS = ["yearly", "cost", "receive", "past"] as const;
export type Column = (typeof COLUMNS)[number];
export type PlanColumn = Exclude<Column, "past">;

export const FIELDS = {yearly: "yearlyCost", cost: "cost", receive: "moneyBack"} as const satisfies Record<
  PlanColumn,
  keyof AlikeFigures
>;

export const pastReturn = ({entry}: Row): number | undefined => entry.returns?.[12];

export interface Sorting {
  readonly column: Column;
  readonly isReversed: boolean;
}

/** From the address. Anything that names no column is the order of the places. */
export function sortingOf(text = ""): Sorting {
  const column = COLUMNS.find((name) => name === text.replace(/^-/, ""));
  return {column: column ?? "cost", isReversed: !!column && text.startsWith("-")};
}

/** A column starts with what a reader wants most: the least cost, or the most money. */
export const isRising = ({column, isReversed}: Sorting): boolean =>
  (column === "yearly" || column === "cost") !== isReversed;

/** A fund that did not take the whole plan has figures that cannot be set against the others'. */
function keyOf(row: Row, column: Column): number | undefined {
  if (column === "past") return pastReturn(row);
  const {placed} = row;
  if (!placed || placed.unranked) return undefined;
  const value = column === "cost" ? placed.order : placed[FIELDS[column]];
  return value === null ? undefined : Number(value);
}

/** Rows with nothing in the column come last either way, and equal rows keep their order. */
export function sorted(rows: readonly Row[], sorting: Sorting): Row[] {
  const sign = isRising(sorting) ? 1 : -1;
  return rows.toSorted((one, other) => {
    const [a, b] = [keyOf(one, sorting.column), keyOf(other, sorting.column)];
    return a === undefined || b === undefined ? Number(a === undefined) - Number(b === undefined) : sign * (a - b);
  });
}
