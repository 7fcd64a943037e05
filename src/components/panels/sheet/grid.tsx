import {
  CellStyleModule,
  ClientSideRowModelModule,
  CustomEditorModule,
  createGrid,
  type GridApi,
  type GridOptions,
  LocaleModule,
  RenderApiModule,
  RowApiModule,
  ScrollApiModule,
  type SuppressKeyboardEventParams,
  themeQuartz,
} from "ag-grid-community";
import {useLayoutEffect, useRef} from "preact/hooks";
import {notebook} from "../../../i18n/notebook.js";
import {typeInto} from "./actions.js";
import {columnDefinitions, type Selection, type SheetView} from "./grid-columns.js";

export interface GridProps {
  view: SheetView;
  grouped: boolean;
  onSelect: (selection: Selection) => void;
  onToggle: (at: number) => void;
  onSort: (column: string) => void;
  /** Set to move the focus to a cell, such as that of a new row. */
  goTo: {line: number; column: string} | undefined;
}

const ROW_HEIGHT = 32;
const HEADER_HEIGHT = 40;
/** A long sheet is as tall as the window, less the buttons and the formula bar, but shows this many rows at least. */
const FEWEST_VISIBLE_ROWS = 13;
const ROOM_AROUND = 220;

const theme = themeQuartz.withParams({
  backgroundColor: "var(--panel)",
  foregroundColor: "var(--ink)",
  borderColor: "var(--line)",
  accentColor: "var(--accent)",
  headerBackgroundColor: "var(--panel)",
  headerTextColor: "var(--muted)",
  browserColorScheme: "inherit",
  fontFamily: "inherit",
  fontSize: 12.5,
  dataFontSize: 12.5,
  headerColumnResizeHandleColor: "transparent",
  headerColumnBorder: true,
  headerFontSize: 12,
  cellHorizontalPadding: 5,
  columnBorder: true,
  rowHoverColor: "transparent",
  wrapperBorderRadius: 8,
});
const modules = [
  ClientSideRowModelModule,
  CustomEditorModule,
  CellStyleModule,
  LocaleModule,
  RenderApiModule,
  RowApiModule,
  ScrollApiModule,
];

const rowsOf = ({lines}: SheetView) => lines.map((_, i) => ({id: String(i)}));

/** An effect for later changes only, as the grid is made with its first state. */
function useOnChange(effect: () => void, inputs: unknown[]): void {
  const isMade = useRef(false);
  useLayoutEffect(() => {
    if (isMade.current) effect();
    isMade.current = true;
  }, inputs);
}

/** The sheet on AG Grid, which brings scrolling, keyboard movement and editing. Its free edition has no ranges, so those are kept here. */
export default function Grid(props: GridProps) {
  const box = useRef<HTMLDivElement>(null);
  const api = useRef<GridApi | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;
  const extending = useRef(false);
  const {view, grouped, goTo} = props;

  const select = (line: number | null, id: string | undefined, extend: boolean) => {
    const {
      view: {columns, selection},
      onSelect,
    } = latest.current;
    if (line === null) return;
    const focus = {line, column: columns.findIndex((column) => column.id === id)};
    onSelect({anchor: extend && selection ? selection.anchor : focus, focus});
  };

  /** The column in which the present run of Tabs began. */
  const tabbedFrom = useRef<string | undefined>(undefined);
  /** Where Enter leads, while the edit that it ended has yet to add that line. */
  const awaited = useRef<GridProps["goTo"]>(undefined);
  const focusOn = ({line, column}: NonNullable<GridProps["goTo"]>) => {
    api.current?.ensureIndexVisible(line);
    api.current?.setFocusedCell(line, column);
  };
  /** Whether a key is taken from the grid. Enter after Tabs goes down to the column where they began. */
  const takesKey = ({event, editing, column, node}: SuppressKeyboardEventParams) => {
    if (event.key === "Enter" && event.defaultPrevented) return true;
    if (event.key === "Tab" && !event.shiftKey) tabbedFrom.current ??= column.getColId();
    else if (!editing && /^(Arrow|Page|Home|End|Escape)/.test(event.key)) tabbedFrom.current = undefined;
    if (event.key !== "Enter" || !tabbedFrom.current) return !editing && ["Delete", "Backspace"].includes(event.key);
    const next = {line: (node.rowIndex ?? 0) + 1, column: tabbedFrom.current};
    tabbedFrom.current = undefined;
    event.preventDefault();
    api.current?.stopEditing();
    const isThere = next.line < latest.current.view.lines.length;
    awaited.current = isThere ? undefined : next;
    focusOn(isThere ? next : {...next, line: next.line - 1});
    return true;
  };

  useLayoutEffect(() => {
    const lineAt = (index: number | null) => latest.current.view.lines[index ?? -1];
    const toggle = (index: number | null, id: string) =>
      id === "row" && latest.current.onToggle(lineAt(index)?.at ?? -1);
    const options: GridOptions = {
      theme,
      columnDefs: columnDefinitions(() => latest.current.view, grouped),
      rowData: rowsOf(view),
      loading: false,
      getLocaleText: ({key, defaultValue}) => (key === "ariaInputEditor" ? notebook.cellEditor() : defaultValue),
      rowHeight: ROW_HEIGHT,
      headerHeight: HEADER_HEIGHT,
      groupHeaderHeight: 28,
      animateRows: false,
      readOnlyEdit: true,
      suppressMovableColumns: true,
      suppressHeaderFocus: true,
      suppressScrollOnNewData: true,
      stopEditingWhenCellsLoseFocus: true,
      enterNavigatesVerticallyAfterEdit: true,
      suppressColumnVirtualisation: true,
      suppressNoRowsOverlay: true,
      singleClickEdit: matchMedia("(pointer: coarse)").matches,
      defaultColDef: {
        sortable: false,
        cellDataType: false,
        wrapHeaderText: true,
        suppressKeyboardEvent: takesKey,
      },
      getRowId: ({data}) => data.id,
      onCellFocused: ({rowIndex, column}) =>
        select(rowIndex, typeof column === "string" ? column : column?.getColId(), extending.current),
      onColumnHeaderClicked: ({column}) => "getColId" in column && latest.current.onSort(column.getColId()),
      onCellMouseOver: ({rowIndex, column, event}) =>
        (event as MouseEvent).buttons === 1 && select(rowIndex, column.getColId(), true),
      onCellClicked: ({rowIndex, column}) => extending.current || toggle(rowIndex, column.getColId()),
      onCellKeyDown: (params) =>
        "column" in params &&
        (params.event as KeyboardEvent).key === "Enter" &&
        toggle(params.rowIndex, params.column.getColId()),
      onCellEditRequest: ({rowIndex, column, newValue}) => {
        const [line, field] = [
          lineAt(rowIndex),
          latest.current.view.columns.find(({id}) => id === column.getColId())?.typed,
        ];
        if (line && field) typeInto(line.at, field, String(newValue ?? ""));
      },
    };
    if (box.current) api.current = createGrid(box.current, options, {modules});
    api.current?.setGridAriaProperty("label", notebook.sheet());
    return () => api.current?.destroy();
  }, []);

  const shape = JSON.stringify([grouped, view.columns, view.computed.outcomes.map(({column}) => column.name)]);
  useOnChange(() => {
    api.current?.setGridOption(
      "columnDefs",
      columnDefinitions(() => latest.current.view, grouped),
    );
    api.current?.setGridAriaProperty("label", notebook.sheet());
  }, [shape]);
  useOnChange(() => api.current?.setGridOption("rowData", rowsOf(view)), [view.lines.length]);
  // Which cells a line has depends on its spans, and the grid looks at those only when it redraws the line.
  useOnChange(() => {
    const focused = box.current?.contains(document.activeElement) ? api.current?.getFocusedCell() : undefined;
    if (api.current?.getEditingCells().length) return;
    api.current?.redrawRows();
    if (focused) api.current?.setFocusedCell(Math.min(focused.rowIndex, view.lines.length - 1), focused.column);
  }, [view.lines]);
  useOnChange(() => api.current?.refreshCells({force: true}), [view.selection, view.lines]);
  useLayoutEffect(() => {
    if (goTo) focusOn(goTo);
  }, [goTo]);
  useLayoutEffect(() => {
    if (awaited.current && awaited.current.line < view.lines.length) focusOn(awaited.current);
    awaited.current = undefined;
  }, [view.lines.length]);

  const watchShift = (event: KeyboardEvent | MouseEvent) => {
    awaited.current = undefined;
    if (!("key" in event)) tabbedFrom.current = undefined;
    extending.current = event.shiftKey && (!("key" in event) || /^(Arrow|Page|Home|End)/.test(event.key));
  };
  // The grid reports a new focus only after a timer, by when a quick paste or Delete would have hit the old cells.
  const followFocus = ({target}: FocusEvent) => {
    const cell = target as Element;
    const line = Number(cell.closest("[row-index]")?.getAttribute("row-index"));
    const id = cell.getAttribute("col-id");
    const focus = view.selection?.focus;
    if (id && (focus?.line !== line || view.columns[focus.column]?.id !== id)) select(line, id, extending.current);
  };
  const heightOf = (lines: number) => `${HEADER_HEIGHT + (grouped ? 28 : 0) + lines * ROW_HEIGHT + 20}px`;
  const most = `max(${heightOf(FEWEST_VISIBLE_ROWS)}, 100svh - ${ROOM_AROUND}px)`;
  return (
    <div
      ref={box}
      class="sheet"
      style={{height: `min(${heightOf(Math.max(5, view.lines.length))}, ${most})`}}
      onFocusIn={followFocus}
      onKeyDownCapture={watchShift}
      onPointerDownCapture={watchShift}
    />
  );
}
