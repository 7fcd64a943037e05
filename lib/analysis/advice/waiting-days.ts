import {anniversary, type Day, LAST_DATE, toDay, toIso, wholeYears} from "../../basics/day.js";
import type {Dec} from "../../basics/decimal.js";
import {clockStart, lotLadder} from "../../dealing/discount.js";
import type {Lot} from "../../dealing/lots.js";
import type {Position} from "../../dealing/position.js";
import {exitTierEnds} from "../../funds/tiers.js";
import type {TimedOrder} from "../../ledger/agenda.js";
import type {Ledger} from "../../ledger/ledger.js";
import {openLedgers} from "../../ledger/open.js";
import {isEvent} from "../../scenario/order-schema.js";
import {type Regime, reliefFrom} from "../../tax/regime.js";

/** A day to file a sale, and the day on which it would be entered. */
export interface Filing {
  readonly filed: Day;
  readonly entry: Day;
}

const LAST_DAY = toDay(LAST_DATE);
const inOrder = (days: readonly Day[]) => [...new Set(days)].filter((day) => day <= LAST_DAY).sort((a, b) => a - b);

/** The entry days on which any of the lots changes tier or earns the relief, in a sale worth `gross`. */
export function thresholds(position: Position, regime: Regime | undefined, lots: readonly Lot[], gross: Dec): Day[] {
  return inOrder(
    lots.flatMap((lot) => [
      ...exitTierEnds(lotLadder(position, lot, gross), clockStart(position, lot)).map((end) => end + 1),
      regime ? reliefFrom(regime, lot.taxDay) : Infinity,
    ]),
  );
}

/** The entry days within a span on which any of the lots turns a year older, which raises the cap on the relief. */
export function birthdays(lots: readonly Lot[], after: Day, last: Day): Day[] {
  const days = new Set<Day>();
  for (const born of new Set(lots.map(({taxDay}) => taxDay))) {
    const oldest = wholeYears(born, Math.min(last, LAST_DAY));
    for (let years = wholeYears(born, after) + 1; years <= oldest; years++) days.add(anniversary(born, years));
  }
  return [...days];
}

/** The days on which the fund's events bar the sale, or send it to another fund. The ledger itself says which. */
function barredDays({scenario, position}: Ledger, holding: number, sale: TimedOrder, days: readonly Day[]): Set<Day> {
  const events = scenario.orders.filter(isEvent);
  if (!events.length) return new Set();
  const sales = days.map((day) => ({...sale.order, date: toIso(day)}));
  const trial = openLedgers({...scenario, orders: [...events, ...sales]})[holding];
  const isElsewhere = (timed: TimedOrder) => (timed.position === trial?.position) !== (sale.position === position);
  return new Set(trial?.orders.filter((timed) => timed.barred || isElsewhere(timed)).map(({day}) => day));
}

/** For each entry day after the sale's own, the first day on which the fund would take an order entered then or later. */
export function firstFilings(
  ledger: Ledger,
  holding: number,
  sale: TimedOrder,
  entries: readonly Day[],
): Map<Day, Filing> {
  const {timetable} = sale.position;
  const wanted = inOrder(entries).filter((entry) => entry > sale.timing.entry);
  const lastEvent = Math.max(0, ...ledger.scenario.orders.filter(isEvent).map(({date, until}) => toDay(until ?? date)));
  // A year leaves room for the longest gap between dealing days.
  const last = wanted.length ? Math.min(LAST_DAY, Math.max(lastEvent, wanted.at(-1) ?? 0) + 365) : 0;
  const days: Day[] = [];
  for (let day = sale.day + 1; day <= last; day++) if (timetable.takesOrders(day)) days.push(day);
  const barred = barredDays(ledger, holding, sale, days);
  const filings = new Map<Day, Filing>();
  for (const filed of days.filter((day) => !barred.has(day))) {
    const filing = {filed, entry: timetable.planned("sell", filed).entry};
    for (let next = wanted[filings.size]; next !== undefined && next <= filing.entry; next = wanted[filings.size])
      filings.set(next, filing);
  }
  return filings;
}
