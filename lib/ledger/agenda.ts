import {lastAtMost} from "../basics/arrays.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import {constant} from "../basics/decimal.js";
import type {Step} from "../basics/step.js";
import {afterWindow, followCourse} from "../dealing/course.js";
import type {Desk} from "../dealing/desk.js";
import type {FundEvent} from "../dealing/event-schema.js";
import {filingOf} from "../dealing/filing.js";
import {formationTiming} from "../dealing/formation.js";
import {FundLife, type Scheduled} from "../dealing/fund-life.js";
import {inclusionDay} from "../dealing/gates.js";
import {Position} from "../dealing/position.js";
import {type Refusal, refuse} from "../dealing/refusal.js";
import type {Timing} from "../dealing/timing.js";
import type {Channel} from "../funds/terms-schema.js";
import {courseOf, type InvestorOrder, isEvent, statedOf} from "../scenario/order-schema.js";
import type {DatedOrder} from "../scenario/orders.js";
import {openingTiming, statedTiming} from "./deal-prices.js";

/** An investor's order with its fund and its days. */
export interface TimedOrder<Place = Position> extends DatedOrder {
  readonly order: InvestorOrder;
  readonly position: Place;
  readonly timing: Timing;
  /** Set when the fund takes no such order on those days. */
  readonly barred: Refusal | undefined;
  /** Set when the fund takes this purchase only from one who holds units. */
  readonly barredIfNew?: Refusal | undefined;
  /** The channel that takes the order, where the way in which it is filed leads to another than the holding's. */
  readonly channel?: Channel | undefined;
  /** For an exchange: the fund that it goes into, and the day of that fund's price. */
  readonly into: {readonly position: Place; readonly priceDay: Day} | undefined;
  /** What the order's circumstances did to it, if it has any. */
  readonly courseSteps?: readonly Step[] | undefined;
}

export interface TimedEvent extends DatedOrder {
  readonly order: FundEvent;
  readonly plan: Scheduled | Refusal;
}

export type Item = TimedOrder | TimedEvent;

/** An event, and the winding up that it leads to, if any. */
function withSequel(event: TimedEvent): TimedEvent[] {
  const plan = event.plan.status === "scheduled" && event.plan.windsUp;
  if (!plan) return [event];
  const day = plan.timing.accepted;
  return [event, {day, order: {type: "wind-up", date: toIso(day)}, index: event.index, plan}];
}

/** The days for which a fund's prices are wanted: from its first purchase to its last deal. */
class Span {
  first = Infinity;
  last = -Infinity;

  cover(day: Day, mayStart: boolean): void {
    if (mayStart) this.first = Math.min(this.first, day);
    this.last = Math.max(this.last, day);
  }
}

/** What is known of a holding besides its orders. */
interface Bounds {
  readonly isRealHolding: boolean;
  /** The price date of units that are held without any order. */
  readonly heldFrom: Day | undefined;
  readonly end: Day | undefined;
}

/** Gives every order its fund and days. Only then does it open the positions, as their prices depend on all the days. */
export class Agenda {
  readonly items: readonly Item[];
  readonly position: Position;
  /** The position in the sister fund, if any order or event involves it. */
  readonly sister: Position | undefined;
  private readonly own: Desk;
  private readonly isRealHolding: boolean;
  private readonly life: FundLife;
  private readonly openSister: () => Desk;
  private readonly spans = {own: new Span(), sister: new Span()};
  /** Set once the holder is found not to be qualified. */
  private disqualified: Refusal | undefined;

  constructor(orders: readonly DatedOrder[], own: Desk, sisterDesk: () => Desk, bounds: Bounds) {
    this.isRealHolding = bounds.isRealHolding;
    this.own = own;
    let sister: Desk | undefined;
    const openSister = () => (sister ??= sisterDesk());
    const payments = () =>
      orders.flatMap(({day, order}) => {
        if (order.type !== "buy" || order.in || order.course?.obstacle) return [];
        const {isTaken = true, channel = own.terms.channel} = filingOf(own, "buy", order.course) ?? {};
        return isTaken ? {day, amount: constant(order.amount), channel} : [];
      });
    this.life = new FundLife(own, orders.map(({order}) => order).filter(isEvent), payments);
    this.openSister = openSister;
    const events = orders.flatMap(({day, order, index}) =>
      isEvent(order) ? withSequel({day, order, index, plan: this.life.schedule(order, openSister)}) : [],
    );
    const timed = orders.flatMap((dated) => (isEvent(dated.order) ? [] : [this.time(dated, dated.order)]));
    for (const {order, plan} of events) {
      if (plan.status === "refused") continue;
      // The event may be priced before a first purchase that is still pending.
      if (order.type === "merger" || order.type === "wind-up") this.spans.own.cover(plan.timing.price, true);
      if (order.type === "merger") this.spans.sister.cover(plan.timing.price, true);
    }
    [this.position, this.sister] = this.openPositions(sister, bounds);
    const positionAt = (desk: Desk) => (desk !== own && this.sister) || this.position;
    const placed = timed.map(
      (order): TimedOrder => ({
        ...order,
        position: positionAt(order.position),
        into: order.into && {...order.into, position: positionAt(order.into.position)},
      }),
    );
    this.items = events.length ? interleave(events, placed, this.position) : placed;
  }

  private spanOf(desk: Desk): Span {
    return desk === this.own ? this.spans.own : this.spans.sister;
  }

  private openPositions(sister: Desk | undefined, {heldFrom, end}: Bounds): [Position, Position | undefined] {
    const {own, life, spans} = this;
    if (heldFrom !== undefined) spans.own.cover(heldFrom, true);
    let formedAt: number | undefined;
    if (life.formation) {
      const {until, rules} = life.formation;
      const day = own.calendar.onOrBefore(until);
      formedAt = Number(rules.price) * own.setting.rates.factor(rules.currency, own.fund.currency, day);
      spans.own.cover(day, true);
    }
    const last = Math.max(spans.own.last, spans.sister.last, end ?? -Infinity);
    // Both funds start on one day, so that a modelled copy of a fund has that fund's own prices.
    const first = Math.min(spans.sister.first, sister?.terms.source.kind === "modelled" ? spans.own.first : Infinity);
    return [
      new Position(own, {first: spans.own.first, last, splits: life.splits, formedAt}),
      sister && new Position(sister, {first, last, splits: []}),
    ];
  }

  /** Whether the fund's events bar a purchase on these days. */
  barsPurchase(position: Position, timing: Timing): boolean {
    return position === this.position && !!this.life.gate("buy", timing);
  }

  /** When the manager knows that a purchase is refused: on acceptance, or on the day of inclusion if an event overtakes it. */
  refusedOn({position, timing, barred, day}: TimedOrder): Day {
    if (barred?.reason === "outside-window") return position.calendar.onOrAfter(day);
    const {accepted} = timing;
    const atOnce = {...timing, dealing: accepted, price: accepted, entry: accepted};
    const isOvertaken =
      position === this.position &&
      barred?.reason === this.life.gate("buy", timing)?.reason &&
      !!barred &&
      !this.barsPurchase(position, atOnce);
    return isOvertaken ? inclusionDay(position, timing) : accepted;
  }

  private time({day, index, opening, refusal}: DatedOrder, order: InvestorOrder): TimedOrder<Desk> {
    const {own, life, isRealHolding} = this;
    if (opening && isRealHolding) {
      const timing = openingTiming(own.calendar, day);
      this.spans.own.cover(timing.price, true);
      return {day, order, index, opening, position: own, timing, barred: undefined, into: undefined};
    }
    const merged = day > (life.merger?.conversion ?? Infinity);
    const position = merged || order.in === "sister" ? this.openSister() : own;
    if (order.type === "payout") {
      const price = position.calendar.onOrBefore(day);
      this.spanOf(position).cover(price, false);
      const timing = {filed: day, accepted: day, dealing: day, price, entry: day, paid: day};
      return {day, order, index, position, timing, barred: undefined, into: undefined};
    }
    if (order.type === "transfer") {
      const timing = {filed: day, accepted: day, dealing: day, price: day, entry: day, paid: day};
      const closed = position === own ? life.gate("sell", timing) : undefined;
      const barred =
        closed?.reason === "forming" ? {...closed, clause: own.fund.handling?.transfer?.clause} : undefined;
      return {day, order, index, position, timing, barred, into: undefined};
    }
    const isForced = order.type === "sell" && order.unqualified;
    const from = isForced ? afterWindow(position, day) : day;
    const isOwnPurchase = position === own && order.type === "buy";
    const forming = isOwnPurchase && life.formation ? formationTiming(own, life.formation, day) : undefined;
    let timing =
      forming ?? (isRealHolding ? statedTiming(position, order, from) : position.timetable.timing(order.type, from));
    const paused = life.merger && timing.accepted >= life.merger.pause && !merged;
    let barred = position === own || paused ? life.gate(order.type, timing) : undefined;
    barred ??= refusal;
    if (isOwnPurchase) {
      if (order.course?.paidOn) barred ??= this.refusalOnFiling(toDay(order.date));
      barred ??= this.disqualified;
    }
    if (isForced && position === own && own.fund.handling?.unqualified)
      this.disqualified = refuse("qualified-only", {kind: "qualified-investor"}, own.fund.access.clause);
    let into: TimedOrder<Desk>["into"];
    if (order.type === "exchange") {
      const other = position === own ? this.openSister() : own;
      const credit = (other.fund.dealing.exchange ? other : position).timetable.creditDay(timing);
      timing = {...timing, paid: credit};
      into = {position: other, priceDay: other.calendar.add(credit - 1, 0)};
      if (!position.fund.dealing.exchange) barred = refuse("not-provided", {kind: "none"});
      else if (merged) barred = refuse("fund-closed", {kind: "none"});
      else if (other === own) barred ??= life.gate("exchange", timing) ?? life.gate("buy", {...timing, entry: credit});
      if (!barred && other.hasPrice(into.priceDay)) this.spanOf(other).cover(into.priceDay, true);
    }
    if (order.type === "sell" && order.inSecurities && !order.course?.declined) {
      const rules = position.fund.events?.inSecurities;
      if (!rules) barred = refuse("not-provided", {kind: "none"});
      else if (position.setting.processing === "slowest")
        timing = {...timing, paid: position.calendar.onOrAfter(timing.entry + rules.deliveryDays)};
    }
    const isUnusual = isForced || courseOf(order) || (order.type === "buy" && order.inSecurities);
    const course = isUnusual ? followCourse(position, order, timing) : undefined;
    if (course) [timing, barred] = [course.timing, course.refusal ?? barred];
    // A purchase filed before the fund exists must not move the day of its start price.
    if (!timing.unpriced && (barred?.reason !== "forming" || (isRealHolding && statedOf(order))))
      this.spanOf(position).cover(timing.price, order.type === "buy");
    const barredIfNew = isOwnPurchase ? life.gateForNewcomer(timing) : undefined;
    const channel = course && filingOf(position, order.type, order.course)?.channel;
    return {day, order, index, position, timing, barred, barredIfNew, channel, into, courseSteps: course?.steps};
  }

  /** A purchase whose money comes later must still have been open on the day of its order. */
  private refusalOnFiling(day: Day): Refusal | undefined {
    const accepted = this.own.calendar.onOrAfter(day);
    return this.life.gate("buy", {
      filed: day,
      accepted,
      dealing: accepted,
      price: accepted,
      entry: accepted,
      paid: accepted,
    });
  }
}

/** An event comes before the orders of its day. A split also comes before any earlier order that it overtakes. */
function interleave(events: readonly TimedEvent[], orders: readonly TimedOrder[], own: Position): Item[] {
  // For each order, the latest day on which it or an earlier order takes the fund's own price, or takes units off the account.
  let latest = -Infinity;
  const pricedUntil = orders.map(({order, position, timing, into}) => {
    const debits = order.type === "sell" || order.type === "exchange";
    if (position === own) latest = Math.max(latest, debits ? timing.entry : timing.price);
    if (into?.position === own) latest = Math.max(latest, into.priceDay);
    return latest;
  });
  const dayOf = ({order, plan}: TimedEvent): Day => {
    const day = plan.status === "refused" ? toDay(order.date) : plan.timing.accepted;
    if (order.type !== "split" || plan.status === "refused") return day;
    const overtaken = orders[lastAtMost(pricedUntil, day - 1) + 1];
    return Math.min(day, overtaken?.day ?? day);
  };
  return [
    ...events.map((event) => ({item: event, day: dayOf(event)})),
    ...orders.map((order) => ({item: order, day: order.day})),
  ]
    .sort((a, b) => a.day - b.day)
    .map(({item}) => item);
}
