import {writeDelimited} from "fundcost/files";
import {useLayoutEffect, useMemo, useRef, useState} from "preact/hooks";
import {explain} from "../../../i18n/explain.js";
import {date} from "../../../i18n/format.js";
import {language} from "../../../i18n/language.js";
import {notebook, typedColumns} from "../../../i18n/notebook.js";
import {fieldNames} from "../../../i18n/problems.js";
import {LotsSold} from "../../kit/explain/steps.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {lazy} from "../../kit/ui/lazy.js";
import {receiveFile} from "../import/receive.js";
import {addRow, clearCells, deleteRows, duplicateRows, paste} from "./actions.js";
import {cellOutput, sheetColumns} from "./columns.js";
import {FormulaBar} from "./formula.js";
import type {GridProps} from "./grid.js";
import {bounds, type Selection, type SheetView} from "./grid-columns.js";
import {type Computed, dealsOf, linesOf} from "./lines.js";
import {faultOf} from "./rows.js";
import {ALL_FIELDS} from "./typed-fields.js";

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
      if (event.type === "paste") paste(pasted, lines[0].at, view.columns.slice(left));
      else event.clipboardData.setData("text/plain", text.current);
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
    row.order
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
  const all = useMemo(() => sheetColumns(computed, lines, sideBySide), [lines, sideBySide]);
  const view: SheetView = {computed, lines, columns: all, opened, selection};
  const {places, columns} = selected(view);

  const clear = () =>
    clearCells(
      places,
      columns.flatMap(({typed}) => typed ?? []),
    );
  const add = () => {
    const after = places.at(-1) ?? computed.rows.length - 1;
    addRow(after);
    setOpened(new Set());
    setGoTo({line: after + 1, column: "date"});
  };
  const toggle = (at: number) =>
    computed.rows[at]?.order?.every &&
    setOpened(new Set(opened.has(at) ? [...opened].filter((other) => other !== at) : [...opened, at]));
  useClipboard(view, clear);

  const onKeyDown = (event: KeyboardEvent) => {
    if (!isInSheet()) return;
    const erase = () => (selection?.focus.column === -1 ? deleteRows(places) : clear());
    const withControl: Record<string, () => void> = {
      KeyD: () => duplicateRows(places),
      KeyA: () =>
        selection && select({anchor: {line: Math.max(0, lines.length - 2), column: -1}, focus: {line: 0, column: 0}}),
    };
    const alone: Record<string, () => void> = {Delete: erase, Backspace: erase, Escape: () => exit.current?.focus()};
    const action = event.ctrlKey || event.metaKey ? withControl[event.code] : alone[event.key];
    if (!action) return;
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
      </div>
      <FormulaBar {...view} />
      <div class="sheet-frame" onKeyDownCapture={onKeyDown}>
        <Grid view={view} grouped={sideBySide} onSelect={select} onToggle={toggle} goTo={goTo} />
      </div>
      <p ref={exit} tabIndex={-1} class="note screen-only keys">
        {notebook.keys()}
      </p>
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
