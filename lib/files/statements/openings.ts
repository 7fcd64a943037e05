import {toDay, toIso} from "../../basics/day.js";
import {problem} from "../../basics/problems.js";
import type {Order} from "../../scenario/order-schema.js";
import {normalized} from "../formats/sheet.js";
import type {StatementHolding, StatementOptions, StatementReading} from "./reading.js";
import type {Entry} from "./rows.js";

export const OPENING = /входящ|на начало|начальный остаток|opening|brought forward/;
export const CLOSING = /исходящ|на конец|конечный остаток|closing|carried forward/;

/** Whether a row is an opening or closing balance, and not, say, an incoming transfer. */
export function isBalance({line}: Entry): boolean {
  const words = normalized(line.cells.join(" "));
  return (
    /остат|сальдо|баланс|balance|forward|на начало|на конец|opening lot/.test(words) &&
    (OPENING.test(words) || CLOSING.test(words))
  );
}

/** The units held before the first deal, from the one row among `entries` that gives them. */
export function openingIn(entries: readonly Entry[]): Pick<StatementHolding, "opening" | "openingRow"> {
  const unitsOf = ({figures}: Entry) => figures.units ?? figures.unitsIn;
  const [first] = entries.filter(
    (entry) =>
      entry.reason &&
      !entry.side &&
      unitsOf(entry)?.gt(0) &&
      isBalance(entry) &&
      OPENING.test(normalized(entry.line.cells.join(" "))),
  );
  return first ? {opening: unitsOf(first)?.toFixed(), openingRow: {row: first.line.row, date: first.date}} : {};
}

/** The holding whose orders a reading gives, if units of it were held before them. */
function openedHolding({holdings, orders}: StatementReading): StatementHolding | undefined {
  const [own, another] = holdings.filter((one) => JSON.stringify(one.orders) === JSON.stringify(orders));
  return orders.length && !another && Number(own?.opening) > 0 ? own : undefined;
}

/**
 * A reading with its opening balance as an opening lot. No statement says what those units cost, so that is asked for.
 * A broker's report in a known layout is read without it, as its deals are certain and its lot is only offered.
 */
export function withOpening(reading: StatementReading, options: StatementOptions): StatementReading {
  const holding = openedHolding(reading);
  const [first] = reading.orders;
  if (!holding?.opening || !first) return reading;
  const {opening: units, openingRow} = holding;
  const offered = {...reading, opening: units};
  if (options.openingCost === undefined)
    return reading.layout ? offered : {...offered, orders: [], problem: problem("file", "which-opening-cost", {units})};

  const eve = toIso(toDay(first.date) - 1);
  const date = options.openingDate ?? (openingRow?.date && openingRow.date < eve ? openingRow.date : eve);
  if (date > eve)
    return {...offered, orders: [], problem: problem("openingDate", "opening-too-late", {date: first.date})};
  const lot: Order = {type: "opening", date, units, amount: options.openingCost};
  const orders = [lot, ...reading.orders];
  return {
    ...offered,
    orders,
    holdings: reading.holdings.map((one) => (one === holding ? {...one, orders} : one)),
    rows: reading.rows.map((one) => (one.row === openingRow?.row ? {row: one.row, text: one.text, order: lot} : one)),
  };
}
