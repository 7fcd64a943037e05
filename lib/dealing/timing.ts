import type {Calendar} from "../basics/calendar.js";
import {type Day, toIso, weekday} from "../basics/day.js";
import {type Figure, type Source, type Step, step} from "../basics/step.js";
import type {Fund} from "../funds/schema.js";
import type {Offset} from "../funds/terms-schema.js";
import type {Table} from "../market/path.js";

export type Processing = "fastest" | "slowest";
export type Side = "buy" | "sell" | "exchange";

/** How long an order waits for a published price before it is refused. */
const LONGEST_WAIT_DAYS = 90;

export interface Timing {
  readonly filed: Day;
  readonly accepted: Day;
  /** The day that the fund's deadlines count from: acceptance, or the window's last day. */
  readonly dealing: Day;
  readonly price: Day;
  readonly entry: Day;
  /** For a purchase, the day of acceptance. */
  readonly paid: Day;
  /** Where the order would have been accepted, had there been a published price. */
  readonly waitedFrom?: Day;
  /** No published price came in time. */
  readonly unpriced?: true;
  /** A purchase made while the fund is being formed. */
  readonly forming?: true;
  /** The day on which a formation's fixed price was dealt at, where the units are entered before `price`. */
  readonly fixedOn?: Day;
  /** The last day of a formation that misses its sum, so that this payment is never included. */
  readonly failsOn?: Day;
  /** A purchase made during formation once its sum was reached, which waits for the first ordinary price. */
  readonly afterTarget?: true;
}

/** A fund's dealing days under one speed of processing. */
export class Timetable {
  private readonly dealing: Fund["dealing"];
  private readonly calendar: Calendar;
  private readonly processing: Processing;
  private readonly published: Table | undefined;
  private firstWindow: {formed: Day; opens: Day; closes: Day; source: Source} | undefined;

  constructor(dealing: Fund["dealing"], calendar: Calendar, processing: Processing, published?: Table) {
    this.dealing = dealing;
    this.calendar = calendar;
    this.processing = processing;
    this.published = published;
  }

  /** Puts a window of its own between the end of formation and the usual ones. */
  openFirstWindow(formed: Day, window: {from: number; to: number} & Source): void {
    let opens = formed + 1;
    while (weekday(opens) !== window.from || !this.calendar.isWorking(opens)) opens++;
    const closes = this.calendar.onOrAfter(opens + Math.max(0, window.to - window.from));
    this.firstWindow = {formed, opens, closes, source: window};
  }

  /** The dealing day for an order accepted on `day`, if orders are taken then. */
  private dealingDay(day: Day): Day | undefined {
    const {windows} = this.dealing.schedule;
    const first = this.firstWindow;
    if (first && day > first.formed && day <= first.closes)
      return day >= first.opens && this.calendar.isWorking(day) ? first.closes : undefined;
    if (!windows.length) return this.calendar.isWorking(day) ? day : undefined;
    const today = weekday(day);
    const window = windows.find(({from, to}) => from <= today && today <= to);
    if (!window) return undefined;
    if (first && day > first.formed && day + window.from - today <= first.closes) return undefined;
    for (let other = window.from; other <= window.to; other++)
      if (!this.calendar.isWorking(day + other - today)) return undefined;
    return day + window.to - today;
  }

  takesOrders(day: Day): boolean {
    return this.dealingDay(day) !== undefined;
  }

  /** An exchange that the fund does not provide is refused, and takes a sale's days meanwhile. */
  private terms(side: Side) {
    return this.dealing[side] ?? this.dealing.sell;
  }

  /** The day on which this fund credits the units of an exchange that leaves the other fund on these days. */
  creditDay({dealing, entry}: Timing): Day {
    const {paid} = (this.dealing.exchange ?? this.dealing.sell)[this.processing];
    return this.calendar.onOrAfter(Math.max(entry, this.shift(paid.from === "entry" ? entry : dealing, paid)));
  }

  private shift(day: Day, {days, count}: Offset): Day {
    if (count === "working") return this.calendar.add(day, days);
    return days < 0 ? this.calendar.onOrBefore(day + days) : this.calendar.onOrAfter(day + days);
  }

  private scheduled(side: Side, filed: Day, earliest: Day): Timing {
    let accepted = earliest;
    while (!this.takesOrders(accepted)) accepted++;
    const dealing = this.dealingDay(accepted) ?? accepted;
    const offsets: {price: Offset; entry: Offset; paid?: Offset} = this.terms(side)[this.processing];
    const entry = this.shift(dealing, offsets.entry);
    const place = (offset: Offset) => this.shift(offset.from === "entry" ? entry : dealing, offset);
    return {
      filed,
      accepted,
      dealing,
      price: place(offsets.price),
      entry,
      paid: offsets.paid ? place(offsets.paid) : accepted,
    };
  }

  /** The day on which a purchase with this dealing day is entered. */
  entryAfter(dealing: Day): Day {
    return this.shift(dealing, this.dealing.buy[this.processing].entry);
  }

  /** The days of an order by the fund's schedule alone, whether or not a price is published. */
  planned(side: Side, filed: Day): Timing {
    return this.scheduled(side, filed, filed);
  }

  /** The days of an order, which waits if its price date has no published price. */
  timing(side: Side, filed: Day): Timing {
    const planned = this.planned(side, filed);
    if (!this.published || this.published.has(planned.price)) return planned;
    for (
      let next = planned;
      next.accepted - filed <= LONGEST_WAIT_DAYS;
      next = this.scheduled(side, filed, next.accepted + 1)
    ) {
      if (this.published.has(next.price)) return {...next, waitedFrom: planned.accepted};
    }
    return {...planned, unpriced: true};
  }

  /** The first day to file a sale so that it is entered on or after `entry`. */
  firstFilingDay(entry: Day): Day {
    let filed = entry;
    while (this.planned("sell", filed - 1).entry >= entry) filed--;
    return this.planned("sell", filed).accepted;
  }

  explain(side: Side, timing: Timing): Step[] {
    const {schedule} = this.dealing;
    const window = timing.dealing === this.firstWindow?.closes ? this.firstWindow.source : schedule;
    const terms = this.terms(side);
    const offsets: {price: Offset; entry: Offset; paid?: Offset} = terms[this.processing];
    const date = toIso(timing.filed);
    const accepted = toIso(timing.accepted);
    const steps = [
      schedule.windows.length
        ? step("priceDate", "accept-in-window", {date, closes: toIso(timing.dealing)}, accepted, window)
        : step("priceDate", "accept", {date}, accepted, schedule),
    ];
    if (timing.waitedFrom !== undefined)
      steps[0] = step("priceDate", "wait-for-price", {date: toIso(timing.waitedFrom)}, accepted);
    const count = (figure: Figure, {from, days, count: kind}: Offset, result: Day) => {
      const operands = {date: toIso(from === "entry" ? timing.entry : timing.dealing), days: String(days)};
      steps.push(step(figure, kind === "working" ? "working-days" : "calendar-days", operands, toIso(result), terms));
    };
    count("priceDate", offsets.price, timing.price);
    count("entryDate", offsets.entry, timing.entry);
    if (offsets.paid) count("paidDate", offsets.paid, timing.paid);
    return steps;
  }
}
