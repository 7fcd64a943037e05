import {useMemo, useRef} from "preact/hooks";
import {number} from "../../../i18n/format.js";
import {notebook} from "../../../i18n/notebook.js";
import {sumOf} from "../../kit/sum.js";
import {lazy} from "../../kit/ui/lazy.js";
import {clear, fillDown, useClipboard} from "./grid-edits.js";
import {type GridProps, outputOf, rangeOf} from "./grid-model.js";

const AgGrid = lazy(() => import("./ag-grid.js"));

/** The sum of the selected numbers, if there are several. */
function selectionSum(grid: GridProps): string | undefined {
  const {lines, columns} = rangeOf(grid);
  const numbers = lines
    .filter((line) => grid.isSummed?.(line) ?? true)
    .flatMap((line) => columns.map((column) => outputOf(column, line)))
    .flatMap((cell) => (typeof cell === "object" && "number" in cell ? String(cell.number) : []))
    .filter((text) => /^-?\d+(\.\d+)?$/.test(text));
  return numbers.length > 1 ? sumOf(numbers) : undefined;
}

/**
 * A spreadsheet's grid, with ranges, the clipboard, an editor that completes formulas, fill down and the keyboard.
 * It holds no data. Give it the number of `lines` and memoised `columns`, each of which reads its cell from a line's
 * number, and keep the `selection` in your own state, from which a formula bar can read it too. A column with `edited`
 * can be typed into: typing, pasting, clearing and filling all end in one call of `onType`. See grid-model.ts for the rest.
 *
 *     const [selection, select] = useState<Selection>();
 *     const columns = useMemo(() => [{id: "nav", heading, width: 80, text: shownAt, edited: enteredAt}], [rows]);
 *     <Grid label={name} lines={rows.length} columns={columns} side={{heading, width: 46, text: (line) => `${line + 1}`}}
 *       selection={selection} onSelect={select} onType={(edits) => store(edits)} />
 */
export function Grid(grid: GridProps) {
  const {selection, columns, lines, lastFilled = lines - 1, onSelect, onDeleteLines, onSort} = grid;
  const frame = useRef<HTMLDivElement>(null);
  const exit = useRef<HTMLParagraphElement>(null);
  const hasFocus = () =>
    !!frame.current?.contains(document.activeElement) && !document.activeElement?.matches("input, button");
  const sum = useMemo(() => selectionSum(grid), [selection, columns]);
  useClipboard(grid, hasFocus);

  const onKeyDown = (event: KeyboardEvent) => {
    if (!hasFocus() || !selection) return;
    const erase = () => (selection.focus.column === -1 && onDeleteLines ? onDeleteLines(rangeOf(grid)) : clear(grid));
    const withControl: Record<string, () => void> = {
      KeyD: () => fillDown(grid),
      KeyA: () => onSelect({anchor: {line: lastFilled, column: -1}, focus: {line: 0, column: 0}}),
    };
    const alone: Record<string, () => void> = {Delete: erase, Backspace: erase, Escape: () => exit.current?.focus()};
    const withAlt: Record<string, () => void> = {KeyS: () => onSort?.(columns[selection.focus.column]?.id ?? "")};
    const action =
      event.ctrlKey || event.metaKey ? withControl[event.code] : event.altKey ? withAlt[event.code] : alone[event.key];
    if (!action) return;
    // On a Mac this is a letter, with which the grid would start an edit.
    if (event.altKey) event.stopPropagation();
    event.preventDefault();
    action();
  };

  return (
    <>
      <div ref={frame} class="sheet-frame" onKeyDownCapture={onKeyDown}>
        <AgGrid {...grid} />
      </div>
      <p ref={exit} tabIndex={-1} class="selection-sum screen-only" aria-live="polite">
        {sum && notebook.selectionSum({sum: number(sum)})}
      </p>
    </>
  );
}
