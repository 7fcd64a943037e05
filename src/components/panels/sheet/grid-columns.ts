import type {CellClassParams, ColDef, ColGroupDef, IRowNode} from "ag-grid-community";
import {notebook} from "../../../i18n/notebook.js";
import {CellEditor} from "./cell-editor.js";
import {WORDS} from "./cells.js";
import {cellText, differenceAt, refusedIn, type SheetColumn} from "./columns.js";
import {type Computed, dealsOf, type Line} from "./lines.js";
import {editedText, faultOf} from "./rows.js";
import {WordEditor} from "./word-editor.js";

/** A rectangle of cells, by line and by place in `columns`. The first column, of row numbers, is -1. */
export interface Selection {
  readonly anchor: {readonly line: number; readonly column: number};
  readonly focus: {readonly line: number; readonly column: number};
}

/** What the grid draws. The grid holds no data of its own: each cell is read from here when it comes into view. */
export interface SheetView {
  readonly computed: Computed;
  readonly lines: readonly Line[];
  readonly columns: readonly SheetColumn[];
  readonly opened: ReadonlySet<number>;
  readonly selection: Selection | undefined;
}

export function bounds({anchor, focus}: Selection, columns: number) {
  const [top, bottom] = [Math.min(anchor.line, focus.line), Math.max(anchor.line, focus.line)];
  const wholeRows = Math.min(anchor.column, focus.column) < 0;
  return {
    top,
    bottom,
    left: wholeRows ? 0 : Math.min(anchor.column, focus.column),
    right: wholeRows ? columns - 1 : Math.max(anchor.column, focus.column),
  };
}

type Params = {node: IRowNode | null};
const WORDY = ["date", "type", "every", "until", "course", "priceDate", "entryDate"];

export function columnDefinitions(view: () => SheetView, grouped: boolean): (ColDef | ColGroupDef)[] {
  const of =
    <T>(read: (line: Line) => T) =>
    ({node}: Params) => {
      const line = view().lines[node?.rowIndex ?? -1];
      return line && read(line);
    };
  const is = (test: (line: Line) => unknown) => (params: Params) => !!of(test)(params);
  const {columns, computed} = view();

  const define = (column: SheetColumn, place: number): ColDef => {
    const selected = ({rowIndex}: CellClassParams) => {
      const {selection} = view();
      const box = selection && bounds(selection, columns.length);
      return (
        !!box &&
        rowIndex >= box.top &&
        rowIndex <= box.bottom &&
        place >= box.left &&
        place <= box.right &&
        (box.top < box.bottom || box.left < box.right)
      );
    };
    const alignment = WORDY.includes(column.typed ?? column.figure) ? "words" : "figure";
    const shared: ColDef = {
      colId: column.id,
      headerName: column.heading,
      minWidth: column.width,
      flex: column.width,
      headerClass: [alignment, column.typed ? "typed" : "computed"],
      cellClass: alignment,
      valueGetter: of((line) => cellText(view().computed, line, column)),
    };
    if (!column.typed) {
      const refused = (line: Line) => refusedIn(view().computed, line, column.outcome).length;
      const all = (line: Line) => dealsOf(view().computed, line, column.outcome).length;
      const hasNote = (line: Line) =>
        dealsOf(view().computed, line, column.outcome).some(
          (deal) =>
            deal.status === "done" &&
            deal.notes.includes(column.figure === "units" ? "sold-all-held" : "waited-for-price") &&
            ["units", "priceDate"].includes(column.figure),
        );
      const span = (line: Line) =>
        refused(line) && refused(line) === all(line)
          ? columns.filter((other) => !other.typed && other.outcome === column.outcome).length
          : column.figure === "priceDate" && all(line) > 1
            ? 3
            : 1;
      return {
        ...shared,
        ...(column.leads && {colSpan: (params) => of(span)(params) ?? 1}),
        cellClassRules: {
          selected,
          computed: () => true,
          leads: () => column.leads,
          refused: is((line) => refused(line) || hasNote(line)),
          spans: is((line) => column.leads && span(line) > 1),
        },
      };
    }
    const field = column.typed;
    const words = field === "units" ? undefined : WORDS[field];
    const isOwn = is((line) => line.repetition === undefined);
    return {
      ...shared,
      editable: isOwn,
      cellEditor: CellEditor,
      cellEditorParams: {textOf: of((line) => editedText(line.row, field))},
      ...(words && {cellEditor: WordEditor, cellEditorParams: {words: Object.values(words).map((word) => word())}}),
      cellClassRules: {
        selected,
        typed: isOwn,
        computed: (params) => !isOwn(params),
        calculated: is((line) => line.row.formulas?.[field]),
        bad: is((line) => faultOf(line.row, field)),
        differs: is((line) => differenceAt(view().computed, line, field)),
      },
    };
  };

  const rowNumber = (line: Line) => {
    if (line.repetition !== undefined) return "";
    if (line.at === view().computed.rows.length) return "+";
    return `${line.row.order?.every ? (view().opened.has(line.at) ? "▾ " : "▸ ") : ""}${line.at + 1}`;
  };
  const defined = columns.map(define);
  const ofOutcome = (outcome: number) =>
    defined.filter((_, i) => {
      const column = columns[i];
      return column && !column.typed && column.outcome === outcome;
    });
  return [
    {
      colId: "row",
      headerName: notebook.row(),
      width: 46,
      pinned: "left",
      cellClass: ["figure", "row-number"],
      headerClass: "figure",
      valueGetter: of(rowNumber),
    },
    ...defined.filter((_, i) => columns[i]?.typed),
    ...computed.outcomes.flatMap(({column}, i): (ColDef | ColGroupDef)[] =>
      grouped
        ? [{headerName: `${column.symbol} ${column.name}`, headerStyle: {color: column.color}, children: ofOutcome(i)}]
        : ofOutcome(i),
    ),
  ];
}
