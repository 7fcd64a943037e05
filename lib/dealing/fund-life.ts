import {type Day, toDay, toIso} from "../basics/day.js";
import {Dec} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import type {FundEvent} from "./event-schema.js";
import type {Position} from "./position.js";
import {type Refusal, refuse, unpriced} from "./refusal.js";
import type {Side, Timing} from "./timing.js";

/** A stretch of days on which some orders are refused. */
interface Closure {
  readonly from: Day;
  readonly until: Day;
  /** An earlier purchase is refused too, if it would be priced after this day. */
  readonly lastPrice?: Day;
  readonly sides: readonly Side[];
  readonly reason: "suspended" | "forming" | "fund-closed";
  readonly clause: string | undefined;
}

/** An event as this fund's rules have it: the day on which it touches the holder's units, and its dates. */
export interface Scheduled {
  readonly status: "scheduled";
  readonly timing: Timing;
  readonly steps: Step[];
}

const EVERY_SIDE: readonly Side[] = ["buy", "sell", "exchange"];
const on = (day: Day): Timing => ({filed: day, accepted: day, dealing: day, price: day, entry: day, paid: day});

/** What happens to one fund over a scenario. All of it is known before the first order, as none of it depends on them. */
export class FundLife {
  formation: {from: Day; until: Day} | undefined;
  merger: {pause: Day; conversion: Day} | undefined;
  private readonly closures: Closure[] = [];
  /** From this day the fund is no more. */
  private ends = Infinity;
  private readonly position: Position;

  constructor(position: Position) {
    this.position = position;
  }

  /** Why an order is not taken on its days, if so. An exchange into this fund counts as a purchase. */
  gate(side: Side, {filed, accepted, price}: Timing): Refusal | undefined {
    const closure = this.closures.find(
      ({from, until, sides, lastPrice = Infinity}) =>
        sides.includes(side) && ((accepted >= from && filed <= until) || (side === "buy" && price > lastPrice)),
    );
    if (!closure) return undefined;
    return refuse(
      closure.reason,
      Number.isFinite(closure.until) ? {kind: "from-date", date: toIso(closure.until + 1)} : {kind: "none"},
      closure.clause,
    );
  }

  close(closure: Closure): void {
    this.closures.push(closure);
  }

  /** Takes events in order of date. `sister` is the fund that a merger goes into. */
  schedule(event: FundEvent, sister: () => Position): Scheduled | Refusal {
    const day = toDay(event.date);
    if (day >= this.ends || (event.type === "formation" && this.formation))
      return refuse("fund-closed", {kind: "none"});
    const scheduled =
      event.type === "split"
        ? this.split(day, event.ratio)
        : event.type === "suspension"
          ? this.suspend(day, toDay(event.until), event.scope)
          : event.type === "formation"
            ? this.form(day, toDay(event.until))
            : event.type === "merger"
              ? this.merge(day, sister)
              : this.windUp(day, event);
    return scheduled ?? refuse("not-provided", {kind: "none"});
  }

  private split(day: Day, ratio: string): Scheduled | undefined {
    if (!this.position.fund.events?.split) return undefined;
    this.position.splits.push({day, ratio: new Dec(ratio)});
    return {status: "scheduled", timing: on(day), steps: []};
  }

  private suspend(from: Day, until: Day, scope: "purchases" | "all"): Scheduled | undefined {
    const {fund, calendar} = this.position;
    const rules = fund.events?.suspension;
    if (!rules) return undefined;
    const {mostWorkingDays, clause} = rules.all;
    const salesUntil = mostWorkingDays ? Math.min(until, calendar.add(from - 1, mostWorkingDays)) : until;
    const purchases = scope === "all" ? rules.all : rules.purchases;
    this.close({from, until, sides: ["buy"], reason: "suspended", clause: purchases.clause});
    const steps = [step("entryDate", "purchases-suspended", {date: toIso(from)}, toIso(until), purchases)];
    if (scope === "all") {
      this.close({from, until: salesUntil, sides: ["sell", "exchange"], reason: "suspended", clause});
      steps.push(step("entryDate", "sales-suspended", {date: toIso(from)}, toIso(salesUntil), rules.all));
    }
    return {status: "scheduled", timing: on(from), steps};
  }

  private form(from: Day, until: Day): Scheduled | undefined {
    const rules = this.position.fund.events?.formation;
    if (!rules) return undefined;
    this.formation = {from, until};
    this.close({from: -Infinity, until, sides: ["sell", "exchange"], reason: "forming", clause: rules.clause});
    this.close({from: -Infinity, until: from - 1, sides: ["buy"], reason: "forming", clause: rules.clause});
    this.position.formAt(this.position.calendar.onOrBefore(until), rules);
    return {
      status: "scheduled",
      timing: on(from),
      steps: [
        step(
          "entryDate",
          "forming",
          {date: toIso(from), price: rules.price, currency: rules.currency},
          toIso(until),
          rules,
        ),
      ],
    };
  }

  /** The days of a purchase filed during formation, which is priced at its end. */
  formationTiming(filed: Day): Timing | undefined {
    const {calendar, fund} = this.position;
    const accepted = calendar.onOrAfter(filed);
    if (!this.formation || filed < this.formation.from || accepted > this.formation.until) return undefined;
    const price = calendar.onOrBefore(this.formation.until);
    return {
      filed,
      accepted,
      dealing: accepted,
      price,
      entry: fund.events?.formation?.entersAtOnce ? accepted : calendar.add(price, 1),
      paid: accepted,
      forming: true,
    };
  }

  private merge(announced: Day, openSister: () => Position): Scheduled | Refusal | undefined {
    const {fund, calendar, setting} = this.position;
    const rules = fund.events?.merger;
    if (!rules) return undefined;
    if (this.merger) return refuse("fund-closed", {kind: "none"});
    const pause = announced + rules.noticeDays + 1;
    const price = calendar.onOrAfter(pause);
    const lacking = [this.position, openSister()].find((one) => !one.hasPrice(price));
    if (lacking) return unpriced(lacking);
    const days = rules.workingDays[setting.processing];
    const conversion = calendar.add(price, days);
    [this.merger, this.ends] = [{pause, conversion}, pause];
    this.close({from: pause, until: conversion, sides: EVERY_SIDE, reason: "suspended", clause: rules.clause});
    const steps = [
      step(
        "priceDate",
        "merger-pause",
        {date: toIso(announced), notice: String(rules.noticeDays)},
        toIso(pause),
        rules,
      ),
      step("entryDate", "working-days", {date: toIso(price), days: String(days)}, toIso(conversion), {
        clause: rules.clause,
      }),
    ];
    return {status: "scheduled", timing: {...on(pause), price, entry: conversion, paid: conversion}, steps};
  }

  private windUp(
    day: Day,
    {until, redeemedPercent, purchasesDue}: Extract<FundEvent, {type: "wind-up"}>,
  ): Scheduled | Refusal | undefined {
    const {fund, calendar} = this.position;
    const rules = fund.events?.windUp;
    if (!rules || (redeemedPercent !== undefined && !rules.trigger)) return undefined;
    if (this.merger) return refuse("fund-closed", {kind: "none"});
    const steps: Step[] = [];
    if (redeemedPercent !== undefined && rules.trigger) {
      const {percent, clause} = rules.trigger;
      const share = new Dec(redeemedPercent);
      if (share.lt(100) && (share.lt(percent) || purchasesDue))
        return refuse("not-triggered", {kind: "trigger", percent}, clause);
      steps.push(
        step(
          "priceDate",
          "wind-up-trigger",
          {percent: redeemedPercent, triggerPercent: percent},
          toIso(day),
          rules.trigger,
        ),
      );
    }
    this.ends = day;
    const price = calendar.onOrAfter(day);
    this.close({
      from: day,
      until: Infinity,
      lastPrice: price,
      sides: EVERY_SIDE,
      reason: "fund-closed",
      clause: rules.clause,
    });
    const paid = until ? calendar.onOrAfter(toDay(until)) : price;
    steps.push(step("priceDate", "winding-up", {date: toIso(day)}, toIso(paid), rules));
    return {status: "scheduled", timing: {...on(day), price, entry: paid, paid}, steps};
  }
}
