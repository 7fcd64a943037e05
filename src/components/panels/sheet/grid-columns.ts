import {WORDS} from "./cells.js";
import {cellOutput, cellText, differenceAt, refusedIn, type SheetColumn} from "./columns.js";
import {type GridColumn, outputOf, type Selection} from "./grid-model.js";
import {type Computed, dealsOf, type Line} from "./lines.js";
import {sheet} from "./messages.js";
import {editedText, faultOf} from "./rows.js";
import {TOTALS, type Total, totalLabel, totalOf} from "./totals.js";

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

export function gridColumns({computed, lines, columns}: SheetView): GridColumn[] {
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
    return {
      ...shared,
      ...(leads && {span: of(span, 1)}),
      marks: of((line) => ({leads, refused: refused(line) || hasNote(line), spans: leads && span(line) > 1}), {}),
    };
  });
}

interface FundActions {
  readonly selected: number;
  readonly openFund: (holding: number) => void;
  readonly openTotal: (total: Total, outcome: number) => void;
}

/** The columns of funds side by side: a heading opens its fund, and the totals stand under the lines. */
export function sideBySideColumns(view: SheetView, {selected, openFund, openTotal}: FundActions): GridColumn[] {
  const {lines, columns, computed} = view;
  const totalAt = (line: number) => TOTALS[line - lines.length];
  const withFoot = (column: GridColumn, text: (total: Total) => string, marks: object): GridColumn => ({
    ...column,
    text: (line) => {
      const total = totalAt(line);
      return total ? text(total) : column.text(line);
    },
    marks: (line) => (totalAt(line) ? {total: true, ...marks} : (column.marks?.(line) ?? {})),
  });
  return gridColumns(view).map((drawn, place): GridColumn => {
    const column = columns[place];
    const outcome = column && !column.typed ? computed.outcomes[column.outcome] : undefined;
    if (!column || column.typed || !outcome) {
      if (place) return drawn;
      const labelled = withFoot(drawn, (total) => totalLabel(total, computed.outcomes[0]), {label: true});
      return {
        ...labelled,
        output: (line) => (totalAt(line) ? labelled.text(line) : outputOf(drawn, line)),
        span: (line) => (totalAt(line) ? columns.filter(({typed}) => typed).length : 1),
      };
    }
    const {index, color} = outcome.column;
    const marks = {leads: true, opens: outcome.result.end, refused: outcome.counts.refused};
    const footed = withFoot(drawn, (total) => totalOf(total, outcome)?.text ?? "", marks);
    return {
      ...footed,
      color,
      button: {title: sheet.openFund(), isCurrent: index === selected, press: () => openFund(index)},
      output: (line) => {
        const total = totalAt(line);
        const value = total && totalOf(total, outcome)?.value;
        return value ? {number: value} : total ? footed.text(line) : outputOf(drawn, line);
      },
      open: (line) => {
        const total = totalAt(line);
        if (total && outcome.result.end) openTotal(total, column.outcome);
      },
    };
  });
}
