import {float} from "../basics/arrays.js";
import {type Calendar, calendarOf} from "../basics/calendar.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import {constant} from "../basics/decimal.js";
import type {Desk} from "../dealing/desk.js";
import {Timetable, type Timing} from "../dealing/timing.js";
import type {Fund} from "../funds/schema.js";
import {Table} from "../market/path.js";
import {type PriceSource, publishedPrices} from "../market/unit-values.js";
import {givesPrice, type InvestorOrder, type Order, statedOf} from "../scenario/order-schema.js";
import type {Holding, Scenario} from "../scenario/schema.js";

/** The prices that the real holding's orders name or imply, by the orders' places. */
export type DealPrices = ReadonlyMap<number, string>;

export function openingTiming(calendar: Calendar, day: Day): Timing {
  return {filed: day, accepted: day, dealing: day, price: calendar.onOrBefore(day), entry: day, paid: day};
}

/** Whether the published prices serve an order: on its own day, or after a wait that ends at the price stated. */
function isServed(published: Table | undefined, timing: Timing, order: Order): boolean {
  if (!published || timing.unpriced) return false;
  const price = statedOf(order)?.price;
  return timing.waitedFrom === undefined || (!!price && constant(price).eq(published.text(timing.price)));
}

/** An order that brings its own price waits for no published one. */
export function statedTiming(
  {timetable, terms}: Desk,
  order: Exclude<InvestorOrder, {type: "payout" | "transfer"}>,
  day: Day,
): Timing {
  const {source} = terms;
  const timing = timetable.timing(order.type, day);
  if (source.kind === "modelled" || !source.stated) return timing;
  const {published, days} = source.stated;
  if (isServed(published, timing, order)) return timing;
  const planned = timetable.planned(order.type, day);
  if (days.has(planned.price)) return planned;
  return published ? timing : {...planned, unpriced: true};
}

/**
 * The real holding's prices: the published ones, with those of its deals where none is published. Without published prices,
 * the deals' are all that there is, unless some order needs a modelled price, which then starts from them.
 */
export function statedSource(
  scenario: Scenario,
  holding: Holding,
  fund: Fund,
  dealPrices: DealPrices,
  given: () => PriceSource,
): PriceSource {
  const field = `holdings[${scenario.account}].prices`;
  const published = holding.prices && publishedPrices(given());
  const calendar = calendarOf(fund.calendar);
  const timetable = new Timetable(fund.dealing, calendar, scenario.processing, published);
  const own = new Map<Day, string>();
  for (const [place, order] of scenario.orders.entries()) {
    const price = dealPrices.get(place);
    if (!price) continue;
    const filed = toDay(order.date);
    if (order.type === "opening") {
      const day = openingTiming(calendar, filed).price;
      if (!own.has(day) && (!published || day < float(published.days, 0))) own.set(day, price);
    } else if (order.type === "buy" || order.type === "sell") {
      if (isServed(published, timetable.timing(order.type, filed), order)) continue;
      const day = timetable.planned(order.type, filed).price;
      if (!own.has(day) || statedOf(order)?.price) own.set(day, price);
    }
  }
  if (!own.size) return given();
  const points = [...own].map(([day, price]): [string, string] => [toIso(day), price]);
  const path = new Table(
    [...points, ...(holding.prices?.points ?? [])].sort(([a], [b]) => (a < b ? -1 : 1)),
    field,
  );
  const lacksPrice = (order: Order) => ["buy", "sell", "exchange"].includes(order.type) && !givesPrice(order);
  if (!published && (holding.market ?? scenario.market) && scenario.orders.some(lacksPrice)) {
    const modelled = given();
    if (modelled.kind === "modelled") return {...modelled, anchors: path};
  }
  return {kind: "published", path, adjusted: holding.prices?.adjusted, stated: {days: new Set(own.keys()), published}};
}

/** The day of the latest price that is published or stated. */
export function latestRealDay({terms: {source}}: Desk): Day | undefined {
  return source.kind === "published" ? source.path.lastDay : source.anchors?.lastDay;
}
