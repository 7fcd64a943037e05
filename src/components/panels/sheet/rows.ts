import {batch, computed, signal} from "@preact/signals";
import {funds, type Order, type Problem, parseScenario} from "fundcost";
import type {OrderCells} from "fundcost/files";
import {notebook} from "../../../i18n/notebook.js";
import {causeText, typing} from "../../../i18n/problems.js";
import {attempt, edit, type Objection, scenario} from "../../document/scenario.js";
import {generation} from "../../document/work.js";
import {readCell} from "./cells.js";
import {fieldOf, toCells, toOrder} from "./kinds.js";
import {drafts, TYPED_FIELDS, type TypedField} from "./typed-fields.js";

/** A row of the sheet: an order, or cells that are not one yet. */
export interface Row {
  readonly cells: OrderCells;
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

export function rowOf(cells: OrderCells): Row {
  const {value, problems} = attempt(() => parseScenario({...AROUND, orders: [toOrder(cells)]}).orders[0]);
  return {cells, order: cells.unread.length ? undefined : value, problems};
}

export const isBlank = ({cells}: Row): boolean => TYPED_FIELDS.every((field) => !cells[field]);

/** What is wrong with a cell, if anything. */
export function faultOf(row: Row, field: TypedField): Objection {
  const {cells, problems} = row;
  if (cells.unread.includes(field))
    return (
      readCell(field, cells[field]).error ?? (field === "date" || field === "until" ? typing.date() : typing.number())
    );
  const problem = isBlank(row) ? undefined : problems?.find((one) => one.field.endsWith(`.${fieldOf(cells, field)}`));
  return problem && (problem.code === "unknown-field" ? notebook.notForType() : causeText(problem));
}

/** The scenario's orders, with the unfinished rows in their places. */
export const currentRows = computed((): readonly Row[] => {
  const valid = scenario.value.orders.map((order): Row => ({order, cells: toCells(order)}));
  const rows: Row[] = [];
  let taken = 0;
  for (const {at, cells} of drafts.value) {
    while (rows.length < at && valid[taken]) rows.push(valid[taken++] as Row);
    rows.push({...rowOf(cells), order: undefined});
  }
  return rows.concat(valid.slice(taken));
});

function commit(rows: readonly Row[]): Objection {
  return batch(() => {
    const objection = edit({orders: rows.flatMap(({order}) => order ?? [])});
    if (!objection) drafts.value = rows.flatMap(({order, cells}, at) => (order ? [] : [{at, cells}]));
    return objection;
  });
}

const MOST_UNDO_STEPS = 100;
export const history = signal<Record<"undo" | "redo", readonly (readonly Row[])[]>>({undo: [], redo: []});
generation.subscribe(() => {
  history.value = {undo: [], redo: []};
});

export function setRows(rows: readonly Row[]): Objection {
  const before = currentRows.peek();
  const objection = commit(rows);
  if (!objection) history.value = {undo: [...history.peek().undo.slice(1 - MOST_UNDO_STEPS), before], redo: []};
  return objection;
}

export function travel(direction: "undo" | "redo"): void {
  const back = direction === "undo" ? "redo" : "undo";
  const stacks = history.peek();
  const [now, then] = [currentRows.peek(), stacks[direction].at(-1)];
  if (then && !commit(then))
    history.value = {...stacks, [direction]: stacks[direction].slice(0, -1), [back]: [...stacks[back], now]};
}
