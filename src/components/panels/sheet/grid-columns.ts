import {WORDS} from "./cells.js";
import {cellOutput, cellText, differenceAt, refusedIn, type SheetColumn} from "./columns.js";
import type {GridColumn, Selection} from "./grid-model.js";
import {type Computed, dealsOf, type Line} from "./lines.js";
import {editedText, faultOf} from "./rows.js";

/** The sheet of orders as it stands. */
export interface SheetView {
  readonly computed: Computed;
  readonly lines: readonly Line[];
  readonly columns: readonly SheetColumn[];
  readonly opened: ReadonlySet<number>;
  readonly selection: Selection | undefined;
}

const WORDY = ["date", "type", "every", "until", "course", "priceDate", "entryDate"];

export function rowNumber({lines, computed, opened}: SheetView, place: number): string {
  const line = lines[place];
  if (!line || line.repetition !== undefined) return "";
  if (line.at === computed.rows.length) return "+";
  return `${line.row.order?.every ? (opened.has(line.at) ? "▾ " : "▸ ") : ""}${line.at + 1}`;
}

export function gridColumns({computed, lines, columns}: SheetView, grouped: boolean): GridColumn[] {
  const of =
    <T, U>(read: (line: Line) => T, otherwise: U) =>
    (place: number) =>
      lines[place] ? read(lines[place]) : otherwise;

  return columns.map((column): GridColumn => {
    const shared = {
      id: column.id,
      heading: column.heading,
      width: column.width,
      isWords: WORDY.includes(column.typed ?? column.figure),
      text: of((line) => cellText(computed, line, column), ""),
      output: of((line) => cellOutput(computed, line, column), ""),
    };
    if (column.typed) {
      const field = column.typed;
      const words = field === "units" ? undefined : WORDS[field];
      const marks = (line: Line) => ({
        calculated: line.row.formulas?.[field],
        bad: faultOf(line.row, field),
        differs: differenceAt(computed, line, field),
      });
      return {
        ...shared,
        ...(words && {words: Object.values(words).map((word) => word())}),
        edited: of((line) => (line.repetition === undefined ? editedText(line.row, field) : undefined), undefined),
        marks: of(marks, {}),
      };
    }
    const {figure, outcome, leads} = column;
    const refused = (line: Line) => refusedIn(computed, line, outcome).length;
    const all = (line: Line) => dealsOf(computed, line, outcome).length;
    const hasNote = (line: Line) =>
      ["units", "priceDate"].includes(figure) &&
      dealsOf(computed, line, outcome).some(
        (deal) =>
          deal.status === "done" && deal.notes.includes(figure === "units" ? "sold-all-held" : "waited-for-price"),
      );
    const span = (line: Line) =>
      refused(line) && refused(line) === all(line)
        ? columns.filter((other) => !other.typed && other.outcome === outcome).length
        : figure === "priceDate" && all(line) > 1
          ? 3
          : 1;
    const fund = computed.outcomes[outcome]?.column;
    return {
      ...shared,
      ...(leads && {span: of(span, 1)}),
      ...(grouped && fund && {group: {heading: `${fund.symbol} ${fund.name}`, color: fund.color}}),
      marks: of((line) => ({leads, refused: refused(line) || hasNote(line), spans: leads && span(line) > 1}), {}),
    };
  });
}
