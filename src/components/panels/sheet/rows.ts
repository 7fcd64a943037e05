import {computed} from "@preact/signals";
import {funds, type Order, type Problem, parseScenario} from "fundcost";
import type {OrderCells} from "fundcost/files";
import {notebook} from "../../../i18n/notebook.js";
import {causeText, typing} from "../../../i18n/problems.js";
import {attempt, type Objection} from "../../document/attempt.js";
import {notebook as openNotebook} from "../../document/open.js";
import {edit, scenario} from "../../document/scenario.js";
import {BLANK, readCell} from "./cells.js";
import {fieldOf, toCells, toOrder} from "./kinds.js";
import {ALL_FIELDS, isStated, type TypedField, textIn} from "./typed-fields.js";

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

export const isBlank = ({cells}: Row): boolean => ALL_FIELDS.every((field) => !cells[field]);

function isAbout({field: path}: Problem, cells: OrderCells, field: TypedField): boolean {
  const name = path.replace(/^(orders\[\d+\])?\./, "").replace(/^rise$/, "every");
  return name === fieldOf(cells, field) || (name === "stated" && isStated(field) && !!cells[field]);
}

/** What is wrong with a cell, if anything. */
export function faultOf(row: Row, field: TypedField): Objection {
  const {cells, problems} = row;
  if (cells.unread.includes(field))
    return (
      readCell(field, textIn(cells, field)).error ??
      (field === "date" || field === "until" ? typing.date() : typing.number())
    );
  const problem = isBlank(row) ? undefined : problems?.find((one) => isAbout(one, cells, field));
  return problem && (problem.code === "unknown-field" ? notebook.notForType() : causeText(problem));
}

const drafts = computed(() => openNotebook.value.drafts);

/** The scenario's orders, with the unfinished rows in their places. */
export const currentRows = computed((): readonly Row[] => {
  const valid = scenario.value.orders.map((order): Row => ({order, cells: toCells(order)}));
  const rows: Row[] = [];
  let taken = 0;
  for (const {at, cells} of drafts.value ?? []) {
    while (rows.length < at && valid[taken]) rows.push(valid[taken++] as Row);
    rows.push({...rowOf(cells), order: undefined});
  }
  return rows.concat(valid.slice(taken));
});

export function setRows(rows: readonly Row[]): Objection {
  const kept = (cells: OrderCells) => ({
    ...BLANK,
    ...Object.fromEntries(ALL_FIELDS.flatMap((field) => (cells[field] ? [[field, cells[field]]] : []))),
    unread: cells.unread,
  });
  const unfinished = rows.flatMap(({order, cells}, at) => (order ? [] : [{at, cells: kept(cells)}]));
  return edit({orders: rows.flatMap(({order}) => order ?? [])}, {drafts: unfinished.length ? unfinished : undefined});
}
