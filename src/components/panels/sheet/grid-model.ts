import type {OutputCell} from "fundcost/files";

/** A rectangle of cells, by line and by place in `columns`. The first column, of the lines' headings, is -1. */
export interface Selection {
  readonly anchor: {readonly line: number; readonly column: number};
  readonly focus: {readonly line: number; readonly column: number};
}

export interface GridColumn {
  readonly id: string;
  readonly heading: string;
  /** The least width in pixels. Spare room is shared in proportion to it. */
  readonly width: number;
  /** Words and dates stand on the left, and figures on the right. */
  readonly isWords?: boolean;
  /** The heading's colour, such as a fund's. */
  readonly color?: string;
  /** Neighbours with the same `group.heading` stand under it. */
  readonly group?: {readonly heading: string; readonly color?: string};
  /** Makes the heading a button. */
  readonly button?: {readonly title: string; readonly isCurrent?: boolean; readonly press: () => void};
  readonly text: (line: number) => string;
  /** The cell as a real number or date, for the clipboard and the sum of the selection. By default it is the text. */
  readonly output?: (line: number) => OutputCell;
  /** What the editor starts with, such as a formula. A cell for which it gives nothing cannot be typed into. */
  readonly edited?: (line: number) => string | undefined;
  /** The keywords that the editor offers, in a column that takes nothing else. */
  readonly words?: readonly string[];
  /** Classes of sheet.css that are on for a cell: `bad`, `calculated`, `differs`, `refused`, `leads` or your own. */
  readonly marks?: (line: number) => Readonly<Record<string, unknown>>;
  /** Called by a click or Enter on a cell. */
  readonly open?: (line: number) => void;
  /** How many columns the cell covers. */
  readonly span?: (line: number) => number;
}

export interface Edit {
  readonly line: number;
  readonly column: string;
  readonly text: string;
}

/** What is selected. `left` is the place of the first of the columns. */
export interface Range {
  readonly lines: readonly number[];
  readonly columns: readonly GridColumn[];
  readonly left: number;
}

export interface GridProps {
  /** The grid's name for a screen reader. */
  readonly label: string;
  readonly lines: number;
  /** How many more lines stay in view at the foot. They are numbered on from the others. */
  readonly foot?: number;
  /** Keep it with `useMemo`: every new list repaints the cells. */
  readonly columns: readonly GridColumn[];
  /** The column that stays in view on the left. `open` is called by a click or Enter on one of its cells. */
  readonly side: Pick<GridColumn, "heading" | "width" | "text" | "isWords"> & {readonly open?: (line: number) => void};
  readonly selection: Selection | undefined;
  readonly onSelect: (selection: Selection) => void;
  /** Gets all the cells of one typing, paste, fill or clearing, so that they can be undone as one. */
  readonly onType: (edits: readonly Edit[]) => void;
  /** These three replace the usual action, which ends in `onType`. A paste of copied formulas comes with `table`. */
  readonly onPaste?: (text: string, range: Range, table?: readonly (readonly string[])[]) => void;
  readonly onClear?: (range: Range) => void;
  readonly onFillDown?: (range: Range) => void;
  /** Delete on the lines' headings. Without it, their cells are cleared. */
  readonly onDeleteLines?: (range: Range) => void;
  /** A click on a heading that is not a button, or Alt+S in any column. */
  readonly onSort?: (column: string) => void;
  /** Tells which lines are drawn: from `start` up to, but not including, `end`. */
  readonly onDraw?: (start: number, end: number) => void;
  /** The last line that Ctrl+A selects, if it is not the last of all. */
  readonly lastFilled?: number;
  /** Whether a line counts in the sum of the selection. */
  readonly isSummed?: (line: number) => boolean;
  /** Set it to move the focus to a cell, such as that of a new row. */
  readonly goTo?: {readonly line: number; readonly column: string} | undefined;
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

export function rangeOf({selection, columns, lines, foot = 0}: GridProps): Range {
  if (!selection) return {lines: [], columns: [], left: 0};
  const {top, bottom, left, right} = bounds(selection, columns.length);
  const length = Math.min(bottom + 1, lines + foot) - top;
  return {lines: Array.from({length}, (_, i) => top + i), columns: columns.slice(left, right + 1), left};
}

export const outputOf = (column: GridColumn, line: number): OutputCell => (column.output ?? column.text)(line);
