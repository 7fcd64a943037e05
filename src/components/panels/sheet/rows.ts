import {computed} from "@preact/signals";
import {funds, type Order, type Problem, parseScenario} from "fundcost";
import type {OrderCells} from "fundcost/files";
import {notebook} from "../../../i18n/notebook.js";
import {causeText} from "../../../i18n/problems.js";
import {typing} from "../../../i18n/typing.js";
import {attempt, type Objection} from "../../document/attempt.js";
import {model} from "../../document/model.js";
import {notebook as openNotebook} from "../../document/open.js";
import {edit, scenario} from "../../document/scenario.js";
import {BLANK, readCell, shownFormula, shownText} from "./cells.js";
import {fieldOf, toCells, toOrder, withRiseApart} from "./kinds.js";
import {asEntered, byColumn, type Calculated, calculated, formulaIn, pathOf, waitingFormulas} from "./row-formulas.js";
import {ALL_FIELDS, isStated, type TypedField, textIn} from "./typed-fields.js";

/** A row of the sheet: an order, or cells that are not one yet. */
export interface Row extends Calculated {
  /** An unfinished row whose formulas have since come to compute, as when a name that they use is added. */
  readonly isMended?: boolean;
  readonly order?: Order | undefined;
  readonly problems?: readonly Problem[] | undefined;
}

const [anyFund] = funds;
const AROUND = {
  version: 1,
  currency: "RUB",
  market: {kind: "growth", percent: "0"},
  holdings: [{fund: anyFund?.id, channel: anyFund?.channels[0]?.id}],
};

export function rowOf(given: OrderCells): Row {
  const cells = withRiseApart(given);
  const {value, problems} = attempt(() => parseScenario({...AROUND, orders: [toOrder(cells)]}).orders[0]);
  return {cells, order: cells.unread.length ? undefined : value, problems};
}

export const isBlank = ({cells}: Row): boolean => ALL_FIELDS.every((field) => !cells[field]);

function isAbout({field: path}: Problem, cells: OrderCells, field: TypedField): boolean {
  const name = path.replace(/^(orders\[\d+\])?\./, "").replace(/^course\..*/, "course");
  return name === fieldOf(cells, field) || (name === "stated" && isStated(field) && !!cells[field]);
}

/** What is wrong with a cell, if anything. */
export function faultOf(row: Row, field: TypedField): Objection {
  const {cells, problems} = row;
  const ofFormula = row.faults?.[field];
  if (ofFormula) return causeText(ofFormula);
  if (cells.unread.includes(field))
    return (
      readCell(field, textIn(cells, field)).error ??
      (field === "date" || field === "until" ? typing.date() : typing.number())
    );
  const problem = isBlank(row) ? undefined : problems?.find((one) => isAbout(one, cells, field));
  return problem && (problem.code === "unknown-field" ? notebook.notForType() : causeText(problem));
}

/** The row with its new formulas computed, under the given order. */
export function settled(row: Row, above: Row | undefined): Row {
  if (!waitingFormulas(row.cells).length) return row;
  const made = calculated(row, above?.cells);
  return {...made, ...rowOf(made.cells)};
}

/** The row with other cells. The formulas of the `changed` ones go. */
export function withCells(row: Row | undefined, cells: OrderCells, changed: readonly TypedField[]): Row {
  const gone = Object.fromEntries(changed.map((field) => [field, undefined]));
  return {...rowOf(cells), formulas: {...row?.formulas, ...gone, ...(cells.every.includes("+") && {rise: undefined})}};
}

/** What a cell's editor starts with. */
export function editedText(row: Row, field: TypedField): string {
  const formula = formulaIn(row, field);
  return formula ? shownFormula(formula, field) : shownText(row.cells, field);
}

const drafts = computed(() => openNotebook.value.drafts);
const NONE: Readonly<Record<string, string>> = {};
const formulas = computed(() => openNotebook.value.formulas ?? NONE);
const isOfOrder = (path: string) => path.startsWith("orders.");

/** The scenario's orders, with the unfinished rows in their places. */
export const currentRows = computed((): readonly Row[] => {
  const hasFormulas = Object.keys(formulas.value).some(isOfOrder);
  const valid = scenario.value.orders.map((order, i): Row => {
    const cells = withRiseApart(toCells(order));
    const own = hasFormulas ? byColumn(formulas.value, i, cells) : undefined;
    return {order, cells, formulas: own, faults: own && byColumn(model.value.faults, i, cells)};
  });
  const rows: Row[] = [];
  let taken = 0;
  for (const {at, cells} of drafts.value ?? []) {
    while (rows.length < at && valid[taken]) rows.push(valid[taken++] as Row);
    const row = settled(rowOf(cells), valid[taken - 1]);
    rows.push({...row, order: undefined, isMended: !!row.order && !!row.formulas});
  }
  return rows.concat(valid.slice(taken));
});

export function setRows(given: readonly Row[]): Objection {
  let above: Row | undefined;
  const rows = given.map((one) => {
    const row = settled(one.order ? one : {...one, cells: asEntered(one)}, above);
    if (row.order) above = row;
    return row;
  });
  const kept = (cells: OrderCells) => ({
    ...BLANK,
    ...Object.fromEntries(ALL_FIELDS.flatMap((field) => (cells[field] ? [[field, cells[field]]] : []))),
    ...(cells.day && {day: cells.day}),
    unread: cells.unread,
  });
  const unfinished = rows.flatMap((row, at) => (row.order ? [] : [{at, cells: kept(asEntered(row))}]));
  const finished = rows.filter(({order}) => order);
  const ofOrders = finished.flatMap(({cells, formulas: own}, i) =>
    own ? ALL_FIELDS.flatMap((field) => (own[field] ? [[pathOf(i, cells, field), own[field]] as const] : [])) : [],
  );
  const others = Object.entries(formulas.peek()).filter(([path]) => !isOfOrder(path));
  return edit(
    {orders: finished.flatMap(({order}) => order ?? [])},
    {drafts: unfinished.length ? unfinished : undefined, formulas: Object.fromEntries([...others, ...ofOrders])},
  );
}
