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
  TextEditorModule,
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
  /** Set to move the focus to a cell, such as that of a new row. */
  goTo: {line: number; column: string} | undefined;
}

const ROW_HEIGHT = 32;
const HEADER_HEIGHT = 40;
const MOST_VISIBLE_ROWS = 13;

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
  TextEditorModule,
  CustomEditorModule,
  CellStyleModule,
  LocaleModule,
  RenderApiModule,
  RowApiModule,
  ScrollApiModule,
];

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

  useLayoutEffect(() => {
    const lineAt = (index: number | null) => latest.current.view.lines[index ?? -1];
    const toggle = (index: number | null, id: string) =>
      id === "row" && latest.current.onToggle(lineAt(index)?.at ?? -1);
    const options: GridOptions = {
      theme,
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
        suppressKeyboardEvent: ({event, editing}) => !editing && (event.key === "Delete" || event.key === "Backspace"),
      },
      getRowId: ({data}) => data.id,
      onCellFocused: ({rowIndex, column}) =>
        select(rowIndex, typeof column === "string" ? column : column?.getColId(), extending.current),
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
    return () => api.current?.destroy();
  }, []);

  const shape = JSON.stringify([grouped, view.columns, view.computed.outcomes.map(({column}) => column.name)]);
  useLayoutEffect(() => {
    api.current?.setGridOption(
      "columnDefs",
      columnDefinitions(() => latest.current.view, grouped),
    );
    api.current?.setGridAriaProperty("label", notebook.sheet());
  }, [shape]);
  useLayoutEffect(
    () =>
      api.current?.setGridOption(
        "rowData",
        view.lines.map((_, i) => ({id: String(i)})),
      ),
    [view.lines.length],
  );
  // Which cells a line has depends on its spans, and the grid looks at those only when it redraws the line.
  useLayoutEffect(() => {
    const focused = box.current?.contains(document.activeElement) ? api.current?.getFocusedCell() : undefined;
    if (api.current?.getEditingCells().length) return;
    api.current?.redrawRows();
    if (focused) api.current?.setFocusedCell(Math.min(focused.rowIndex, view.lines.length - 1), focused.column);
  }, [view.lines]);
  useLayoutEffect(() => api.current?.refreshCells({force: true}), [view.selection, view.lines]);
  useLayoutEffect(() => {
    if (!goTo) return;
    api.current?.ensureIndexVisible(goTo.line);
    api.current?.setFocusedCell(goTo.line, goTo.column);
  }, [goTo]);

  const watchShift = (event: KeyboardEvent | MouseEvent) => {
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
  const height =
    HEADER_HEIGHT + (grouped ? 28 : 0) + Math.min(MOST_VISIBLE_ROWS, Math.max(5, view.lines.length)) * ROW_HEIGHT + 20;
  return (
    <div
      ref={box}
      class="sheet"
      style={{height: `${height}px`}}
      onFocusIn={followFocus}
      onKeyDownCapture={watchShift}
      onPointerDownCapture={watchShift}
    />
  );
}
