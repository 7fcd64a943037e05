import {useLayoutEffect, useMemo, useState} from "preact/hooks";
import {explain} from "../../../i18n/explain.js";
import {date} from "../../../i18n/format.js";
import {notebook, typedColumns} from "../../../i18n/notebook.js";
import {fieldNames} from "../../../i18n/problems.js";
import {selected as selectedFund} from "../../document/plan.js";
import {LotsSold} from "../../kit/explain/steps.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {receiveFile} from "../import/receive.js";
import {addRow, clearCells, deleteRows, duplicateRows, paste, typeInto, typeOver} from "./actions.js";
import {type Measure, sheetColumns} from "./columns.js";
import {dateIn, fillDates, fillDown, sortBy} from "./fill.js";
import {FormulaBar} from "./formula.js";
import {Grid} from "./grid.js";
import {gridColumns, rowNumber, type SheetView, sideBySideColumns} from "./grid-columns.js";
import {bounds, type GridProps, type Selection} from "./grid-model.js";
import {type Computed, dealsOf, linesOf} from "./lines.js";
import {faultOf} from "./rows.js";
import {useTotalDialog} from "./total-dialog.js";
import {TOTALS} from "./totals.js";
import {ALL_FIELDS, isDate} from "./typed-fields.js";

const MOST_FAULTS = 5;

function selected({selection, lines, columns, computed}: SheetView) {
  const box = selection && bounds(selection, columns.length);
  const chosen = box ? lines.slice(box.top, box.bottom + 1) : [];
  const places = chosen
    .filter(({at, repetition}) => repetition === undefined && at < computed.rows.length)
    .map(({at}) => at);
  return {lines: chosen, places, columns: box ? columns.slice(box.left, box.right + 1) : [], left: box?.left ?? 0};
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
  /** Given when the funds stand side by side. */
  measure: Measure | undefined;
  onOpenFund: (holding: number) => void;
  /** Told the row whose figures are selected, if any are. */
  onFocusRow: (at: number | undefined) => void;
}

export function Sheet({computed, measure, onOpenFund, onFocusRow}: Props) {
  const [selection, select] = useState<Selection>();
  const [opened, setOpened] = useState<ReadonlySet<number>>(new Set());
  const [goTo, setGoTo] = useState<GridProps["goTo"]>();
  const lines = useMemo(() => linesOf(computed, opened), [computed, opened]);
  const [asksCourse, askCourse] = useState(false);
  const all = useMemo(() => sheetColumns(computed, lines, measure, asksCourse), [lines, measure, asksCourse]);
  const view: SheetView = {computed, lines, columns: all, opened, selection};
  const {places, columns, lines: chosen, left} = selected(view);
  const fields = columns.flatMap(({typed}) => typed ?? []);
  // Filling reaches the empty line at the end too.
  const filled = chosen.filter(({repetition}) => repetition === undefined).map(({at}) => at);
  const dates = columns.length === 1 && filled.length > 1 ? fields.find(isDate) : undefined;
  const [dialog, openTotal] = useTotalDialog(computed);
  const actions = {selected: selectedFund.value, openFund: onOpenFund, openTotal};
  const drawn = useMemo(
    () => (measure ? sideBySideColumns(view, actions) : gridColumns(view)),
    [all, actions.selected],
  );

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
  const pasteHere: GridProps["onPaste"] = (text, _, table) => {
    if (!chosen[0]) return;
    if (table) typeOver(table, chosen[0].at, all.slice(left));
    else paste(text, chosen[0].at, all.slice(left));
  };
  const type: GridProps["onType"] = (edits) => {
    for (const {line, column, text} of edits) {
      const [at, field] = [lines[line]?.at, all.find(({id}) => id === column)?.typed];
      if (at !== undefined && field) typeInto(at, field, text);
    }
  };
  // An opened order is not counted again in its deals.
  const whole = new Set(places);
  const isSummed = (i: number) =>
    lines[i] ? lines[i].repetition === undefined || !whole.has(lines[i].at) : !chosen.length;

  const [line, column] = [lines[selection?.focus.line ?? -1], view.columns[selection?.focus.column ?? -1]];
  const focused = column?.typed ? undefined : line?.at;
  useLayoutEffect(() => void (column && onFocusRow(focused)), [focused]);
  const [deal, another] = line ? dealsOf(computed, line, column && !column.typed ? column.outcome : 0) : [];
  return (
    <>
      <FormulaBar {...view} />
      <Grid
        label={notebook.sheet()}
        lines={lines.length}
        foot={measure && computed.outcomes.some(({result}) => result.end) ? TOTALS.length : 0}
        lastFilled={Math.max(0, lines.length - 2)}
        columns={drawn}
        side={{
          heading: notebook.row(),
          width: computed.rows.length < 10 ? 34 : 46,
          text: (i) => rowNumber(view, i),
          open: (i) => toggle(lines[i]?.at ?? -1),
        }}
        selection={selection}
        onSelect={select}
        onType={type}
        onPaste={pasteHere}
        onClear={() => clearCells(places, fields)}
        onFillDown={() => filled.length && fillDown(filled, fields)}
        onDeleteLines={() => deleteRows(places)}
        onSort={sort}
        isSummed={isSummed}
        goTo={goTo}
      />
      <div class="actions sheet-actions">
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
        {!all.some(({id}) => id === "course") && (
          <button type="button" onClick={addCourse}>
            {notebook.addCourse()}
          </button>
        )}
      </div>
      {dialog}
      <Faults {...computed} />
      {!measure && deal?.status === "done" && deal.lots && !another && (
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
