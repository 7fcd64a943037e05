import {writeDelimited} from "fundcost/files";
import {useLayoutEffect, useMemo, useRef, useState} from "preact/hooks";
import {explain} from "../../../i18n/explain.js";
import {date, number} from "../../../i18n/format.js";
import {language} from "../../../i18n/language.js";
import {notebook, typedColumns} from "../../../i18n/notebook.js";
import {fieldNames} from "../../../i18n/problems.js";
import {LotsSold} from "../../kit/explain/steps.js";
import {sumOf} from "../../kit/sum.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {lazy} from "../../kit/ui/lazy.js";
import {receiveFile} from "../import/receive.js";
import {addRow, clearCells, deleteRows, duplicateRows, paste, typeOver} from "./actions.js";
import {cellOutput, cellText, sheetColumns} from "./columns.js";
import {dateIn, fillDates, fillDown, sortBy} from "./fill.js";
import {FormulaBar} from "./formula.js";
import type {GridProps} from "./grid.js";
import {bounds, type Selection, type SheetView} from "./grid-columns.js";
import {type Computed, dealsOf, linesOf} from "./lines.js";
import {formulaIn} from "./row-formulas.js";
import {editedText, faultOf} from "./rows.js";
import {ALL_FIELDS, isDate} from "./typed-fields.js";

const Grid = lazy(() => import("./grid.js"));
const MOST_FAULTS = 5;

function selected({selection, lines, columns, computed}: SheetView) {
  const box = selection && bounds(selection, columns.length);
  const chosen = box ? lines.slice(box.top, box.bottom + 1) : [];
  const places = chosen
    .filter(({at, repetition}) => repetition === undefined && at < computed.rows.length)
    .map(({at}) => at);
  return {lines: chosen, places, columns: box ? columns.slice(box.left, box.right + 1) : [], left: box?.left ?? 0};
}

/** The sum of the selected numbers, if there are several. An opened order is not counted again in its deals. */
function selectionSum(view: SheetView): string | undefined {
  const {lines, columns, places} = selected(view);
  const whole = new Set(places);
  const numbers = lines
    .filter(({at, repetition}) => repetition === undefined || !whole.has(at))
    .flatMap((line) => columns.map((column) => cellOutput(view.computed, line, column)))
    .flatMap((cell) => (typeof cell === "object" && "number" in cell ? String(cell.number) : []))
    .filter((text) => /^-?\d+(\.\d+)?$/.test(text));
  return numbers.length > 1 ? sumOf(numbers) : undefined;
}

/** The clipboard takes values. If the same text is pasted back, these cells are typed instead, to keep their formulas. */
let copied: {text: string; table: string[][]} | undefined;

function withFormulas(view: SheetView, text: string): typeof copied {
  const {lines, columns} = selected(view);
  if (!lines.some(({row}) => columns.some(({typed}) => typed && formulaIn(row, typed)))) return undefined;
  const table = lines.map((line) =>
    columns.map((column) =>
      column.typed ? editedText(line.row, column.typed) : cellText(view.computed, line, column),
    ),
  );
  return {text: text.replaceAll("\r", ""), table};
}

const isInSheet = () => !!document.activeElement?.closest(".sheet") && !document.activeElement?.matches("input");

/** Copy, cut and paste, as tab-separated text that spreadsheets understand. */
function useClipboard(view: SheetView, clear: () => void): void {
  const text = useRef("");
  useLayoutEffect(() => {
    const {lines, columns, left} = selected(view);
    // The copy event cannot wait, so the text is made when the selection is.
    if (lines.length) {
      const cells = lines.map((line) => columns.map((column) => cellOutput(view.computed, line, column)));
      writeDelimited(cells, {separator: "\t", decimalMark: language.value === "ru" ? "," : "."}).then((written) => {
        text.current = written;
      });
    }
    const handle = (event: ClipboardEvent) => {
      if (!isInSheet() || !lines[0] || !event.clipboardData) return;
      const pasted = event.clipboardData.getData("text/plain");
      if (event.type === "paste" && !pasted) return;
      event.preventDefault();
      if (event.type !== "paste") {
        event.clipboardData.setData("text/plain", text.current);
        copied = withFormulas(view, text.current);
      } else if (copied?.text === pasted.replaceAll("\r", ""))
        typeOver(copied.table, lines[0].at, view.columns.slice(left));
      else paste(pasted, lines[0].at, view.columns.slice(left));
      if (event.type === "cut") clear();
    };
    const types = ["copy", "cut", "paste"] as const;
    for (const type of types) document.addEventListener(type, handle);
    return () => {
      for (const type of types) document.removeEventListener(type, handle);
    };
  }, [view.selection, view.lines]);
}

function Faults({rows}: Computed) {
  const faults = rows.flatMap((row, at) =>
    row.order && !row.faults
      ? []
      : ALL_FIELDS.flatMap((field) => {
          const fault = faultOf(row, field);
          return fault ? `${fieldNames.row()} ${at + 1}, ${typedColumns[field]().toLowerCase()}: ${fault}` : [];
        }),
  );
  return faults.length ? (
    <div class="notice bad" role="alert">
      <ul>
        {faults.slice(0, MOST_FAULTS).map((fault) => (
          <li key={fault}>{fault}</li>
        ))}
      </ul>
    </div>
  ) : null;
}

interface Props {
  computed: Computed;
  sideBySide: boolean;
  /** Told the row whose figures are selected, if any are. */
  onFocusRow: (at: number | undefined) => void;
}

export function Sheet({computed, sideBySide, onFocusRow}: Props) {
  const [selection, select] = useState<Selection>();
  const [opened, setOpened] = useState<ReadonlySet<number>>(new Set());
  const [goTo, setGoTo] = useState<GridProps["goTo"]>();
  const exit = useRef<HTMLParagraphElement>(null);
  const lines = useMemo(() => linesOf(computed, opened), [computed, opened]);
  const [asksCourse, askCourse] = useState(false);
  const all = useMemo(() => sheetColumns(computed, lines, sideBySide, asksCourse), [lines, sideBySide, asksCourse]);
  const view: SheetView = {computed, lines, columns: all, opened, selection};
  const {places, columns, lines: chosen} = selected(view);
  const fields = columns.flatMap(({typed}) => typed ?? []);
  // Filling reaches the empty line at the end too.
  const filled = chosen.filter(({repetition}) => repetition === undefined).map(({at}) => at);
  const dates = columns.length === 1 && filled.length > 1 ? fields.find(isDate) : undefined;
  const sum = useMemo(() => selectionSum(view), [selection, lines]);

  const clear = () => clearCells(places, fields);
  const sort = (id: string) => {
    const heading = all.find((one) => one.id === id);
    if (!heading) return;
    setOpened(new Set());
    sortBy(computed, heading);
  };
  const add = () => {
    const after = places.at(-1) ?? computed.rows.length - 1;
    addRow(after);
    setOpened(new Set());
    setGoTo({line: after + 1, column: "date"});
  };
  const addCourse = () => {
    askCourse(true);
    setGoTo({line: selection?.focus.line ?? 0, column: "course"});
  };
  const toggle = (at: number) =>
    computed.rows[at]?.order?.every &&
    setOpened(new Set(opened.has(at) ? [...opened].filter((other) => other !== at) : [...opened, at]));
  useClipboard(view, clear);

  const onKeyDown = (event: KeyboardEvent) => {
    if (!isInSheet()) return;
    const erase = () => (selection?.focus.column === -1 ? deleteRows(places) : clear());
    const withControl: Record<string, () => void> = {
      KeyD: () => filled.length && fillDown(filled, fields),
      KeyA: () =>
        selection && select({anchor: {line: Math.max(0, lines.length - 2), column: -1}, focus: {line: 0, column: 0}}),
    };
    const alone: Record<string, () => void> = {Delete: erase, Backspace: erase, Escape: () => exit.current?.focus()};
    const withAlt: Record<string, () => void> = {KeyS: () => sort(all[selection?.focus.column ?? -1]?.id ?? "")};
    const action =
      event.ctrlKey || event.metaKey ? withControl[event.code] : event.altKey ? withAlt[event.code] : alone[event.key];
    if (!action) return;
    // On a Mac this is a letter, with which the grid would start an edit.
    if (event.altKey) event.stopPropagation();
    event.preventDefault();
    action();
  };

  const [line, column] = [lines[selection?.focus.line ?? -1], view.columns[selection?.focus.column ?? -1]];
  const focused = column?.typed ? undefined : line?.at;
  useLayoutEffect(() => void (column && onFocusRow(focused)), [focused]);
  const [deal, another] = line ? dealsOf(computed, line, column && !column.typed ? column.outcome : 0) : [];
  return (
    <>
      <div class="actions">
        <button type="button" onClick={add}>
          {notebook.add()}
        </button>
        <button type="button" disabled={!places.length} onClick={() => duplicateRows(places)}>
          {notebook.duplicate()}
        </button>
        <button type="button" disabled={!places.length} onClick={() => deleteRows(places)}>
          {notebook.delete()}
        </button>
        <FileButton text={notebook.import()} onFile={receiveFile} />
        {dates && dateIn(chosen[0]?.row, dates) && (
          <button type="button" onClick={() => fillDates(filled, dates)}>
            {notebook.fillDates()}
          </button>
        )}
      </div>
      <FormulaBar {...view} />
      <div class="sheet-frame" onKeyDownCapture={onKeyDown}>
        <Grid view={view} grouped={sideBySide} onSelect={select} onToggle={toggle} onSort={sort} goTo={goTo} />
      </div>
      <p class="selection-sum screen-only" aria-live="polite">
        {sum && notebook.selectionSum({sum: number(sum)})}
      </p>
      <p ref={exit} tabIndex={-1} class="note screen-only keys">
        {notebook.keys()}
      </p>
      {!all.some(({id}) => id === "course") && (
        <p class="screen-only">
          <button type="button" onClick={addCourse}>
            {notebook.addCourse()}
          </button>
        </p>
      )}
      <Faults {...computed} />
      {deal?.status === "done" && deal.lots && !another && (
        <div class="lots-sold">
          <h2 class="minor">
            {explain.sell({date: date(deal.date)})}. {explain.lotsSold()}
          </h2>
          <LotsSold deal={deal} />
        </div>
      )}
    </>
  );
}
