import type {OutputCell, OutputRows, OutputSheet} from "fundcost/files";
import {language} from "../../../i18n/language.js";
import {workbook, workbookNotes} from "../../../i18n/workbook.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {sumOf} from "../../kit/sum.js";
import type {Live} from "./model-sheet.js";

export const asNumber = (number: string | number | null | undefined): OutputCell =>
  number === undefined || number === null ? undefined : {number};
/** A spreadsheet's number keeps 15 digits, so a longer figure of an order goes as text. */
export const asTyped = (figure: string | undefined): OutputCell =>
  figure && figure.replace(".", "").replace(/^0+|0+$/g, "").length > 15
    ? figure.replace(".", language.value === "ru" ? "," : ".")
    : asNumber(figure || undefined);
export const asDate = (date: string | undefined): OutputCell => (date ? {date} : undefined);
export const valuesOnly: Live = (_, cell) => cell;

/** A figure that Fundcost worked out, which the workbook cannot work out again. */
export const fixed = (cell: OutputCell): OutputCell => (typeof cell === "object" ? {...cell, isFixed: true} : cell);

const lettersOf = (column: number): string =>
  (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** Where a place among a sheet's rows lies in the workbook, in which the note comes first. */
export const addressOf = (row: number, column: number): string => `${lettersOf(column)}${row + 2}`;

/** The SUM of a column of `rows`, which start at the place `first` among the sheet's rows. */
export function sumCell(rows: OutputRows, first: number, column: number): OutputCell {
  const numbers = rows.flatMap(({[column]: cell}) =>
    typeof cell === "object" && "number" in cell ? String(cell.number) : [],
  );
  if (!numbers.length) return undefined;
  return {
    number: sumOf(numbers),
    formula: `=SUM(${addressOf(first, column)}:${addressOf(first + rows.length - 1, column)})`,
  };
}

/** Every sheet says which of its cells will not recalculate, and writes dates as its reader does. */
export const noted = (sheet: OutputSheet): OutputSheet => ({
  frozenColumns: 1,
  ...sheet,
  note: [workbookNotes.fixed(), workbookNotes.inputs(), sheet.note].filter(Boolean).join(" "),
  dateFormat: language.value === "ru" ? "dd\\.mm\\.yyyy" : undefined,
});

/** One measure, with a column for each fund. */
export interface Group<Row> {
  readonly measure: string;
  readonly heading: string;
  /** The unit, where the funds differ in it. */
  readonly unit?: ((outcome: Outcome) => string) | undefined;
  readonly cell: (row: Row, outcome: Outcome) => OutputCell;
  readonly isSummed?: boolean | undefined;
}

export const HEADING_ROWS = 2;

interface Table<Row> {
  readonly rows: readonly Row[];
  /** The columns that the funds share. */
  readonly leading: readonly {heading: string; cell: (row: Row) => OutputCell; isSummed?: boolean}[];
  readonly groups: readonly Group<Row>[];
  readonly outcomes: readonly Outcome[];
  /** The measure to put first. */
  readonly first?: string | undefined;
  /** A last column, left out if it has nothing to say. */
  readonly remarks: {heading: string; cell: (row: Row) => string};
}

/** The funds side by side under each measure, with totals at the foot. */
export function sideBySide<Row>({
  rows,
  leading,
  groups,
  outcomes,
  first,
  remarks,
}: Table<Row>): Omit<OutputSheet, "name"> {
  const columns = [
    ...leading.map((column) => ({...column, above: ""})),
    ...groups
      .toSorted((a, b) => Number(b.measure === first) - Number(a.measure === first))
      .flatMap(({heading, unit, cell, isSummed}) =>
        outcomes.map((outcome, i) => ({
          above: i ? undefined : heading,
          heading: [outcome.column.name, unit?.(outcome)].filter(Boolean).join(", "),
          cell: (row: Row) => fixed(cell(row, outcome)),
          isSummed,
        })),
      ),
    ...(rows.some(remarks.cell) ? [{...remarks, above: "", isSummed: false}] : []),
  ];
  const headings = [columns.map(({above}) => above), columns.map(({heading}) => heading)];
  const body = rows.map((row) => columns.map(({cell}) => cell(row)));
  const totals = columns.map(({isSummed}, i) => (isSummed ? sumCell(body, HEADING_ROWS, i) : undefined));
  return {
    rows: [...headings, ...body, [workbook.total(), ...totals.slice(1)]],
    headingRows: HEADING_ROWS,
    hasTotals: true,
  };
}
