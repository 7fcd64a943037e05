import type {ColDef, ColGroupDef, IHeaderComp, IHeaderParams, IRowNode} from "ag-grid-community";
import {CellEditor} from "./cell-editor.js";
import {bounds, type GridColumn, type GridProps} from "./grid-model.js";
import {WordEditor} from "./word-editor.js";

export const SIDE = "row";

type Place = {readonly rowIndex: number | null; readonly rowPinned?: string | null | undefined};

/** AG Grid numbers the lines of the foot from zero again. */
export const lineAt = ({lines}: GridProps, {rowIndex, rowPinned}: Place): number =>
  (rowIndex ?? 0) + (rowPinned ? lines : 0);

class HeadingButton implements IHeaderComp {
  private readonly button = document.createElement("button");

  init({displayName, read}: IHeaderParams & {read: () => GridColumn["button"]}): void {
    Object.assign(this.button, {type: "button", className: "heading", textContent: displayName, title: read()?.title});
    this.button.addEventListener("click", () => read()?.press());
    // The grid would take Enter and Tab for its own movement among headings.
    this.button.addEventListener("keydown", (event) => /^(Enter|Tab)$/.test(event.key) && event.stopPropagation());
    if (read()?.isCurrent) this.button.ariaCurrent = "true";
  }

  getGui(): HTMLElement {
    return this.button;
  }

  refresh(): boolean {
    return false;
  }
}

function isInRange({selection, columns}: GridProps, line: number, place: number): boolean {
  if (!selection) return false;
  const {top, bottom, left, right} = bounds(selection, columns.length);
  return line >= top && line <= bottom && place >= left && place <= right && (top < bottom || left < right);
}

/** AG Grid holds no data: each cell is read from the latest columns when it comes into view. */
export function columnDefinitions(grid: () => GridProps): (ColDef | ColGroupDef)[] {
  const byLine =
    <T>(read: (line: number) => T) =>
    ({node}: {node: IRowNode | null}) => {
      const line = node ? lineAt(grid(), node) : Infinity;
      return line < grid().lines + (grid().foot ?? 0) ? read(line) : undefined;
    };

  const define = ({id, heading, width, isWords, color, button, edited, words, span}: GridColumn, place: number) => {
    const of = <T>(read: (column: GridColumn, line: number) => T) =>
      byLine((line) => {
        const column = grid().columns[place];
        return column && read(column, line);
      });
    const alignment = isWords ? "words" : "figure";
    const textOf = of((column, line) => column.edited?.(line));
    const classes = of((column, line) => {
      const marks = Object.entries({...column.marks?.(line), selected: isInRange(grid(), line, place)});
      const kind = column.edited?.(line) === undefined ? "computed" : "typed";
      return [alignment, kind, ...marks.flatMap(([name, isOn]) => (isOn ? name : []))];
    });
    const definition: ColDef = {
      colId: id,
      headerName: heading,
      minWidth: width,
      flex: width,
      headerClass: [alignment, edited ? "typed" : "computed"],
      cellClass: classes,
      valueGetter: of((column, line) => column.text(line)),
      editable: (params) => textOf(params) !== undefined,
      cellEditor: words ? WordEditor : CellEditor,
      cellEditorParams: {words, textOf},
    };
    if (color) definition.headerStyle = {color};
    if (span) definition.colSpan = (params) => of((column, line) => column.span?.(line))(params) ?? 1;
    if (!button) return definition;
    const read = () => grid().columns[place]?.button;
    return {...definition, headerComponent: HeadingButton, headerComponentParams: {read}};
  };

  const {columns, side} = grid();
  const alignment = side.isWords ? "words" : "figure";
  const first: ColDef = {
    colId: SIDE,
    headerName: side.heading,
    width: side.width,
    pinned: "left",
    cellClass: [alignment, "row-number"],
    headerClass: alignment,
    valueGetter: byLine((line) => grid().side.text(line)),
  };
  const all: (ColDef | ColGroupDef)[] = [first];
  for (const [place, column] of columns.entries()) {
    const [{group}, last, child] = [column, all.at(-1), define(column, place)];
    if (!group) all.push(child);
    else if (last && "children" in last && last.headerName === group.heading) last.children.push(child);
    else all.push({headerName: group.heading, headerStyle: {color: group.color ?? "inherit"}, children: [child]});
  }
  return all;
}
