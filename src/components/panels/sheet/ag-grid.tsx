import {
  CellStyleModule,
  ClientSideRowModelModule,
  CustomEditorModule,
  createGrid,
  type GridApi,
  type GridOptions,
  LocaleModule,
  PinnedRowModule,
  RenderApiModule,
  RowApiModule,
  ScrollApiModule,
  type SuppressKeyboardEventParams,
  themeQuartz,
} from "ag-grid-community";
import {useLayoutEffect, useRef} from "preact/hooks";
import {notebook} from "../../../i18n/notebook.js";
import {columnDefinitions, lineAt, SIDE} from "./grid-definitions.js";
import type {GridProps} from "./grid-model.js";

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
  PinnedRowModule,
  RenderApiModule,
  RowApiModule,
  ScrollApiModule,
];

const rowsOf = (length: number, prefix = "") => Array.from({length}, (_, i) => ({id: `${prefix}${i}`}));

/** An effect for later changes only, as the grid is made with its first state. */
function useOnChange(effect: () => void, inputs: unknown[]): void {
  const isMade = useRef(false);
  useLayoutEffect(() => {
    if (isMade.current) effect();
    isMade.current = true;
  }, inputs);
}

/** AG Grid brings scrolling, keyboard movement and editing. Its free edition has no ranges, so those are kept here. */
export default function AgGrid(props: GridProps) {
  const box = useRef<HTMLDivElement>(null);
  const api = useRef<GridApi | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;
  const extending = useRef(false);
  const {label, lines, foot = 0, columns, side, selection, goTo} = props;

  const select = (line: number, id: string | undefined, extend: boolean) => {
    const {columns, selection, onSelect} = latest.current;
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
    const next = {line: lineAt(latest.current, node) + 1, column: tabbedFrom.current};
    tabbedFrom.current = undefined;
    event.preventDefault();
    api.current?.stopEditing();
    const isThere = next.line < latest.current.lines;
    awaited.current = isThere ? undefined : next;
    focusOn({...next, line: Math.min(next.line, latest.current.lines - 1)});
    return true;
  };

  useLayoutEffect(() => {
    const open = (line: number, id: string) =>
      (id === SIDE ? latest.current.side : latest.current.columns.find((column) => column.id === id))?.open?.(line);
    const options: GridOptions = {
      theme,
      columnDefs: columnDefinitions(() => latest.current),
      rowData: rowsOf(lines),
      pinnedBottomRowData: rowsOf(foot, "foot-"),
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
      onViewportChanged: ({firstRow, lastRow}) => latest.current.onDraw?.(firstRow, lastRow + 1),
      onCellFocused: ({column, ...place}) =>
        place.rowIndex !== null &&
        select(
          lineAt(latest.current, place),
          typeof column === "string" ? column : column?.getColId(),
          extending.current,
        ),
      onColumnHeaderClicked: ({column}) => {
        const clicked = latest.current.columns.find(({id}) => "getColId" in column && id === column.getColId());
        if (clicked && !clicked.button) latest.current.onSort?.(clicked.id);
      },
      onCellMouseOver: ({node, column, event}) =>
        (event as MouseEvent).buttons === 1 && select(lineAt(latest.current, node), column.getColId(), true),
      onCellClicked: ({node, column}) => extending.current || open(lineAt(latest.current, node), column.getColId()),
      onCellKeyDown: (params) =>
        "column" in params &&
        (params.event as KeyboardEvent).key === "Enter" &&
        open(lineAt(latest.current, params.node), params.column.getColId()),
      onCellEditRequest: ({node, column, newValue}) =>
        latest.current.onType([
          {line: lineAt(latest.current, node), column: column.getColId(), text: String(newValue ?? "")},
        ]),
    };
    if (box.current) api.current = createGrid(box.current, options, {modules});
    api.current?.setGridAriaProperty("label", label);
    return () => api.current?.destroy();
  }, []);

  const shape = JSON.stringify([label, side, columns]);
  useOnChange(() => {
    api.current?.setGridOption(
      "columnDefs",
      columnDefinitions(() => latest.current),
    );
    api.current?.setGridAriaProperty("label", label);
  }, [shape]);
  useOnChange(() => api.current?.setGridOption("rowData", rowsOf(lines)), [lines]);
  useOnChange(() => api.current?.setGridOption("pinnedBottomRowData", rowsOf(foot, "foot-")), [foot]);
  // Which cells a line has depends on its spans, and the grid looks at those only when it redraws the line.
  useOnChange(() => {
    const focused = box.current?.contains(document.activeElement) ? api.current?.getFocusedCell() : undefined;
    if (!columns.some(({span}) => span) || api.current?.getEditingCells().length) return;
    api.current?.redrawRows();
    if (!focused) return;
    const last = (focused.rowPinned ? foot : lines) - 1;
    api.current?.setFocusedCell(Math.min(focused.rowIndex, last), focused.column, focused.rowPinned);
  }, [columns]);
  useOnChange(() => api.current?.refreshCells({force: true}), [selection, columns]);
  useLayoutEffect(() => {
    if (goTo) focusOn(goTo);
  }, [goTo]);
  useLayoutEffect(() => {
    if (awaited.current && awaited.current.line < lines) focusOn(awaited.current);
    awaited.current = undefined;
  }, [lines]);

  const watchShift = (event: KeyboardEvent | MouseEvent) => {
    awaited.current = undefined;
    if (!("key" in event)) tabbedFrom.current = undefined;
    extending.current = event.shiftKey && (!("key" in event) || /^(Arrow|Page|Home|End)/.test(event.key));
  };
  // The grid reports a new focus only after a timer, by when a quick paste or Delete would have hit the old cells.
  const followFocus = ({target}: FocusEvent) => {
    const cell = target as Element;
    // The index of a line of the foot has the prefix "b-".
    const index = cell.closest("[row-index]")?.getAttribute("row-index") ?? "";
    const line = index.startsWith("b-") ? lines + Number(index.slice(2)) : Number(index);
    const id = cell.getAttribute("col-id");
    const focus = selection?.focus;
    if (id && (focus?.line !== line || columns[focus.column]?.id !== id)) select(line, id, extending.current);
  };
  const headings = HEADER_HEIGHT + (columns.some(({group}) => group) ? 28 : 0);
  const heightOf = (count: number) => `${headings + (count + foot) * ROW_HEIGHT + 20}px`;
  const most = `max(${heightOf(FEWEST_VISIBLE_ROWS)}, 100svh - ${ROOM_AROUND}px)`;
  return (
    <div
      ref={box}
      class="sheet"
      style={{height: `min(${heightOf(Math.max(5, lines))}, ${most})`}}
      onFocusIn={followFocus}
      onKeyDownCapture={watchShift}
      onPointerDownCapture={watchShift}
    />
  );
}
