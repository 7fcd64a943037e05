import {at} from "../basics/arrays.js";
import {calendarOf} from "../basics/calendar.js";
import {addMonths, type Day, LAST_DATE, toDay, toIso} from "../basics/day.js";
import {constant, type Dec, divide, ZERO} from "../basics/decimal.js";
import {fail} from "../basics/problems.js";
import type {Fund} from "../funds/schema.js";
import {BranchingLedger} from "../ledger/branching.js";
import {openingTiming} from "../ledger/deal-prices.js";
import {enterPurchase} from "../ledger/deals.js";
import {type Flow, type Journal, type Movement, NO_WORTH, type Worth} from "../ledger/journal.js";
import {settingOf} from "../ledger/positions.js";
import type {UnitValues} from "../market/unit-values.js";
import type {Order} from "../scenario/order-schema.js";
import {datedOrders} from "../scenario/orders.js";
import type {Scenario} from "../scenario/schema.js";
import {OrdinaryAccount} from "../tax/account.js";
import {afterYears, type Clients, type Segment} from "./clients.js";
import {type Schedule, servingChannel} from "./schedule.js";

/** A purchase, a top-up on the same day of each later month, and a sale of everything. */
function clientOrders({amount, topUp}: Segment, joined: Day, months: number): Order[] {
  const after = (count: number) => toIso(addMonths(joined, count));
  // A repeating order keeps the day of its first date, so a top-up that a short month moves is placed by itself.
  const from = after(1).slice(-2) === after(0).slice(-2) ? 1 : 2;
  const orders: Order[] = [{type: "buy", date: after(0), amount}];
  if (Number(topUp) && months > 1 && from > 1) orders.push({type: "buy", date: after(1), amount: topUp});
  if (Number(topUp) && months > from)
    orders.push({type: "buy", date: after(from), amount: topUp, every: "month", until: after(months - 1)});
  return [...orders, {type: "sell", date: after(months), units: "all"}];
}

/** One client of a segment, who joins after `year` years. Whoever stays beyond the horizon is valued there, unsold. */
export function clientScenario(fund: Fund, clients: Clients, segment: Segment, year = 0): Scenario {
  const {years, currency, marketPercent, usdRub} = clients;
  const horizon = toIso(afterYears(clients, years));
  if (horizon > LAST_DATE) fail("start", "date-out-of-range", {value: horizon});
  const {months} = segment;
  const left = 12 * (years - year);
  const orders = clientOrders(segment, afterYears(clients, year), Math.min(months, left));
  return {
    version: 1,
    currency,
    processing: "fastest",
    tax: "none",
    investor: {person: segment.person, account: segment.account, resident: true, qualified: true},
    ...(months > left ? {orders: orders.slice(0, -1), end: horizon} : {orders}),
    market: {kind: "growth", percent: marketPercent},
    usdRub: {kind: "growth", start: usdRub, percent: "0"},
    holdings: [{fund, channel: servingChannel(fund.channels, segment.channel).id}],
  };
}

/** What a client's ledger leaves behind, from joining to selling or to the horizon. */
export interface Trail extends Pick<Journal, "entryByYear" | "exitByYear" | "taken"> {
  /** In order of day. None, if every order was refused. */
  readonly movements: readonly Movement[];
  readonly end: Day;
  readonly cost: Dec;
  /** Closed with what is still held. */
  readonly flows: () => {own: Flow[]; twin: Flow[]};
}

export interface Setup {
  readonly schedule: Schedule;
  readonly clients: Clients;
  /** Unit values by the year of joining, which all the segments share. */
  readonly values: readonly Map<string, UnitValues>[];
}

/** `held` gives what is still held on the trail's last day, which is no earlier than `until`. */
function trailOf(journal: Journal, until: Day, held: (end: Day) => Worth = () => NO_WORTH): Trail {
  const {entryByYear, exitByYear, taken} = journal;
  const movements = journal.movements.toSorted((a, b) => a.day - b.day);
  const end = Math.max(until, movements.at(-1)?.day ?? until);
  const worth = held(end);
  const flows = () => (movements.length ? journal.closedFlows(worth, end) : {own: [], twin: []});
  return {movements, end, entryByYear, exitByYear, taken, cost: journal.cost(worth), flows};
}

/** One client's ledger, under terms that may change on the way. */
export class Stay {
  readonly ledger: BranchingLedger;
  readonly joined: Day;
  private readonly schedule: Schedule;
  private readonly channel: string;

  constructor({schedule, clients, values}: Setup, segment: Segment, year: number) {
    const scenario = clientScenario(schedule.fund, clients, segment, year);
    const held = year ? undefined : segment.heldMonths;
    const orders = datedOrders(scenario.orders).slice(held === undefined ? 0 : 1);
    this.schedule = schedule;
    this.channel = segment.channel;
    this.joined = afterYears(clients, year);
    const heldFrom = held === undefined ? undefined : calendarOf(schedule.fund.calendar).onOrBefore(this.joined);
    const setting = settingOf(scenario, false);
    this.ledger = new BranchingLedger({scenario, holding: 0, orders, setting, tax: new OrdinaryAccount(), heldFrom});
    const {position} = this.ledger;
    const horizon = afterYears(clients, clients.years);
    position.extendPrices(Math.max(horizon, position.timetable.timing("sell", horizon).price));
    position.prices.shareValues(at(values, year));
    if (held !== undefined) this.enterHeld(constant(segment.amount), held);
  }

  /** Units worth `amount` on the first day, entered some months before it. No minimum or premium applies again. */
  private enterHeld(amount: Dec, months: number): void {
    const {position, journal} = this.ledger;
    const {
      fund,
      paidIn,
      setting: {rates, currency},
    } = position;
    const day = this.joined;
    const timing = {...openingTiming(position.calendar, day), entry: addMonths(day, -months)};
    const quote = position.quote(timing.price);
    if (quote.price.isZero()) return;
    const units = divide(rates.convert(amount, currency, fund.currency, day), quote.price, fund.rounding.units);
    const netPaid = rates.convert(amount, currency, paidIn, day);
    this.ledger.payUntil(timing.price);
    enterPurchase(journal, {position, timing, day, index: 0, barred: undefined}, amount, {
      status: "done",
      quote,
      percent: "0",
      charge: ZERO,
      units,
      spent: amount,
      taxCost: ZERO,
      netPaid,
      explain: () => [],
    });
  }

  /** Takes the orders filed before a day, each on the terms of its own, and leaves that day's terms in force. */
  private advanceTo(day: Day): void {
    const {fund, earlier = []} = this.schedule;
    const {ledger} = this;
    if (earlier.length)
      for (const {before, channels} of [...earlier, {before: Infinity, channels: fund.channels}]) {
        ledger.position.amend(servingChannel(channels, this.channel));
        if (day < before) break;
        ledger.advance(before - 1);
      }
    ledger.advance(day - 1);
  }

  /**
   * The trail of a client who sells everything on `day`, read without disturbing those who stay.
   * There is none where the sale would leave units behind, or change what was done before it.
   */
  leavingOn(day: Day): Trail | undefined {
    this.advanceTo(day);
    const {ledger} = this;
    if (!ledger.journal.movements.length) return trailOf(ledger.journal.copy(), day);
    const journal = ledger.journalIfSold(day);
    return journal && trailOf(journal, this.joined);
  }

  /** Takes all the orders that are left. */
  finish(): Trail {
    const {scenario, journal, position} = this.ledger;
    const end = scenario.end ? toDay(scenario.end) : undefined;
    this.advanceTo(Infinity);
    if (end !== undefined) this.ledger.payUntil(end);
    return trailOf(journal, end ?? this.joined, (day) => journal.worthOn(position, day));
  }
}
