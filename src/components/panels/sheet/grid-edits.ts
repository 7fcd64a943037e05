import {openSheets, writeDelimited} from "fundcost/files";
import {useLayoutEffect, useRef} from "preact/hooks";
import {language} from "../../../i18n/language.js";
import {isFormula} from "../../kit/ui/typed.js";
import {opening} from "../import/receive.js";
import {type GridColumn, type GridProps, outputOf, type Range, rangeOf} from "./grid-model.js";

type Table = readonly (readonly string[])[];

/** Types into those of the cells that can be typed into and are given a text. */
function typeIn(
  {onType, lines: count}: GridProps,
  {lines, columns}: Omit<Range, "left">,
  textOf: (column: GridColumn, down: number, across: number) => string | undefined,
): void {
  const edits = lines.flatMap((line, down) =>
    columns.flatMap((column, across) => {
      const text = line < count && column.edited?.(line) !== undefined ? textOf(column, down, across) : undefined;
      return text === undefined ? [] : [{line, column: column.id, text}];
    }),
  );
  if (edits.length) onType(edits);
}

export function clear(grid: GridProps): void {
  if (grid.onClear) grid.onClear(rangeOf(grid));
  else typeIn(grid, rangeOf(grid), () => "");
}

/** Copies the first line's cells to the others. One line alone takes them from the line above. */
export function fillDown(grid: GridProps): void {
  const range = rangeOf(grid);
  const [top = 0, ...below] = range.lines;
  const source = below.length ? top : top - 1;
  if (grid.onFillDown) grid.onFillDown(range);
  else if (source >= 0) typeIn(grid, {...range, lines: below.length ? below : [top]}, ({edited}) => edited?.(source));
}

/** One cell fills the whole selection, and a table starts at its corner. */
function pasteTable(grid: GridProps, table: Table): void {
  const range = rangeOf(grid);
  const [top = 0] = range.lines;
  const [only, another] = table.flat();
  const covered = {lines: table.map((_, down) => top + down), columns: grid.columns.slice(range.left)};
  if (another === undefined) typeIn(grid, range, () => only);
  else typeIn(grid, covered, (_, down, across) => table[down]?.[across]);
}

/** The clipboard takes values. If the same text is pasted back, these cells are typed instead, to keep their formulas. */
let copied: {text: string; table: Table} | undefined;

function paste(grid: GridProps, text: string): void {
  const table = copied?.text === text.replaceAll("\r", "") ? copied.table : undefined;
  if (grid.onPaste) grid.onPaste(text, rangeOf(grid), table);
  else if (table) pasteTable(grid, table);
  else
    opening(async () => {
      const [sheet] = await openSheets(text.replace(/\r?\n$/, ""), "\t");
      pasteTable(grid, sheet?.rows.map((cells) => cells.map(String)) ?? []);
    });
}

function withFormulas({lines, columns}: Range, text: string): typeof copied {
  if (!lines.some((line) => columns.some(({edited}) => isFormula(edited?.(line) ?? "")))) return undefined;
  const table = lines.map((line) => columns.map((column) => column.edited?.(line) ?? column.text(line)));
  return {text: text.replaceAll("\r", ""), table};
}

/** Copy, cut and paste, as tab-separated text that spreadsheets understand. */
export function useClipboard(grid: GridProps, hasFocus: () => boolean): void {
  const text = useRef("");
  const latest = useRef(grid);
  latest.current = grid;
  useLayoutEffect(() => {
    const range = rangeOf(grid);
    if (!range.lines.length) return;
    // The copy event cannot wait, so the text is made when the selection is.
    const cells = range.lines.map((line) => range.columns.map((column) => outputOf(column, line)));
    writeDelimited(cells, {separator: "\t", decimalMark: language.value === "ru" ? "," : "."}).then((written) => {
      text.current = written;
    });
    const handle = (event: ClipboardEvent) => {
      if (!hasFocus() || !event.clipboardData) return;
      const pasted = event.clipboardData.getData("text/plain");
      if (event.type === "paste" && !pasted) return;
      event.preventDefault();
      if (event.type === "paste") return paste(latest.current, pasted);
      event.clipboardData.setData("text/plain", text.current);
      copied = withFormulas(range, text.current);
      if (event.type === "cut") clear(latest.current);
    };
    const types = ["copy", "cut", "paste"] as const;
    for (const type of types) document.addEventListener(type, handle);
    return () => {
      for (const type of types) document.removeEventListener(type, handle);
    };
  }, [grid.selection, grid.columns]);
}
