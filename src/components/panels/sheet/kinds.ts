import type {Order} from "fundcost";
import {courseText, type OrderCells, readCourse} from "fundcost/files";
import type {orderTypes} from "../../../i18n/order-types.js";
import {BLANK} from "./cells.js";
import {isStated, STATED, STATED_FIELDS, TYPED_FIELDS, type TypedField} from "./typed-fields.js";

type Fields = Readonly<Record<string, unknown>>;

/** What each kind of row means in the scenario format. A later kind is a special case of an earlier one. */
const KINDS: Record<keyof typeof orderTypes, Fields> = {
  buy: {type: "buy"},
  sell: {type: "sell"},
  exchange: {type: "exchange"},
  payout: {type: "payout"},
  "buy-sister": {type: "buy", in: "sister"},
  "sell-sister": {type: "sell", in: "sister"},
  "exchange-back": {type: "exchange", in: "sister"},
  "sell-in-securities": {type: "sell", inSecurities: true},
  opening: {type: "opening"},
  split: {type: "split"},
  merger: {type: "merger"},
  suspension: {type: "suspension"},
  "stop-purchases": {type: "suspension", scope: "purchases"},
  "stop-contracts": {type: "suspension", scope: "new-contracts"},
  formation: {type: "formation"},
  "wind-up": {type: "wind-up"},
  "wind-up-buyers": {type: "wind-up", purchasesDue: true},
  "buy-in-securities": {type: "buy", inSecurities: true},
  "sell-unqualified": {type: "sell", unqualified: true, units: "all"},
  "sell-unqualified-securities": {type: "sell", unqualified: true, units: "all", inSecurities: true},
  transfer: {type: "transfer", by: "gift"},
  inheritance: {type: "transfer", by: "inheritance"},
  "transfer-sale": {type: "transfer", by: "sale"},
  "transfer-own": {type: "transfer", by: "own-account"},
};
const KIND_LIST = Object.entries(KINDS);

export const typeOf = (kind: string): string => String(KINDS[kind as keyof typeof KINDS]?.type ?? kind);

/** The order's field that a column fills. The column of units also takes a split's ratio, and a share with its `%`. */
export function fieldOf({type: kind, units}: Pick<OrderCells, "type" | "units">, column: TypedField): string {
  if (isStated(column)) return `stated.${STATED[column]}`;
  if (column === "amount" && kind === "formation") return "others";
  if (column !== "units") return column;
  if (typeOf(kind) === "wind-up") return "redeemedPercent";
  return units.endsWith("%") ? "share" : typeOf(kind) === "split" ? "ratio" : column;
}

/** A file writes a yearly rise in the cell of the repeat, as `month+5`. The sheet gives it a column. */
export function withRiseApart(cells: OrderCells): OrderCells {
  const [every = "", rise] = cells.every.split("+");
  if (!rise || cells.unread.includes("every")) return cells;
  return {...cells, every, rise, unread: cells.unread.filter((field) => field !== "rise")};
}

export function toOrder(cells: OrderCells): Fields {
  const typed = TYPED_FIELDS.filter((column) => cells[column]).map((column) => [
    fieldOf(cells, column),
    (cells[column] ?? "").replace(/%$/, ""),
  ]);
  const [every, rise] = cells.every.split("+");
  const stated = STATED_FIELDS.filter((column) => cells[column]).map((column) => [STATED[column], cells[column]]);
  return {
    ...Object.fromEntries(typed),
    ...(stated.length && {stated: Object.fromEntries(stated)}),
    ...(rise && {every, rise}),
    ...(cells.day && every && typeOf(cells.type) === "sell" && {day: cells.day}),
    ...(cells.course && {course: readCourse(cells.course)}),
    ...KINDS[cells.type as keyof typeof KINDS],
  };
}

export function toCells(order: Order): OrderCells {
  const fields: Fields = order;
  const [type = ""] =
    KIND_LIST.findLast(
      ([, kind]) => kind.type === order.type && Object.keys(kind).every((key) => fields[key] === kind[key]),
    ) ?? [];
  const stated: Fields = ("stated" in order && order.stated) || {};
  const text = (column: TypedField) => String(fields[fieldOf({type, units: ""}, column)] ?? "");
  return {
    date: order.date,
    type,
    amount: text("amount"),
    units: order.type === "sell" && order.share ? `${order.share}%` : text("units"),
    every: text("every") + (fields.rise ? `+${fields.rise}` : ""),
    until: text("until"),
    ...Object.fromEntries(
      STATED_FIELDS.flatMap((column) => (stated[STATED[column]] ? [[column, stated[STATED[column]]]] : [])),
    ),
    ...("course" in order && order.course && {course: courseText(order.course)}),
    ...(order.type === "sell" && order.day && {day: order.day}),
    unread: BLANK.unread,
  };
}
