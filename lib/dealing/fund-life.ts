import {type Day, toDay, toIso} from "../basics/day.js";
import {Dec, ONE} from "../basics/decimal.js";
import {type Source, type Step, step} from "../basics/step.js";
import type {FormationRules} from "../funds/events-schema.js";
import type {Desk} from "./desk.js";
import type {FundEvent} from "./event-schema.js";
import {closuresOf, type Formation, lawfulEnd, type Payment, planFormation} from "./formation.js";
import {type Closure, Gate, inclusionDay} from "./gates.js";
import {type Refusal, refuse, unpriced} from "./refusal.js";
import type {Side, Timing} from "./timing.js";
import type {Split} from "./unit-prices.js";

/** An event as this fund's rules have it: the day on which it touches the holder's units, and its dates. */
export interface Scheduled {
  readonly status: "scheduled";
  readonly timing: Timing;
  readonly steps: Step[];
  /** Set when the scenario ends the event on another day than the rules allow. It runs as the scenario has it. */
  readonly lawfulEnd?: {readonly day: Day; readonly clause: string | undefined};
  /** For a winding up: the holders asked for it, and bear the exit charge. */
  readonly bearsExitCharge?: boolean;
  /** For a winding up: the clause by which it is free. */
  readonly waivesFee?: Source | undefined;
  /** For a formation that fails: the winding up that follows it. */
  readonly windsUp?: Scheduled;
}

type Suspension = Extract<FundEvent, {type: "suspension"}>;

const EVERY_SIDE: readonly Side[] = ["buy", "sell", "exchange"];
const on = (day: Day): Timing => ({filed: day, accepted: day, dealing: day, price: day, entry: day, paid: day});

/** What happens to one fund over a scenario. All of it is known before the first order, as none of it depends on them. */
export class FundLife {
  formation: Formation | undefined;
  merger: {pause: Day; conversion: Day} | undefined;
  readonly splits: Split[] = [];
  private readonly gates: Record<Side, Gate> = {buy: new Gate(), sell: new Gate(), exchange: new Gate()};
  private readonly newContracts = new Gate();
  /** From this day the fund is no more. */
  private ends = Infinity;
  private readonly desk: Desk;
  private readonly events: readonly FundEvent[];
  /** The last date of the scenario's formation, known before its turn comes. */
  private readonly plannedFormation: string | undefined;
  private readonly payments: () => readonly Payment[];

  /** `events` are all that will be scheduled, and `payments` lists the investor's purchases in this fund, by date. */
  constructor(desk: Desk, events: readonly FundEvent[], payments: () => readonly Payment[]) {
    this.desk = desk;
    this.events = events;
    this.plannedFormation = events.find((event) => event.type === "formation")?.until;
    this.payments = payments;
  }

  /** Why an order is not taken on its days, if so. An exchange into this fund counts as a purchase. */
  gate(side: Side, timing: Timing): Refusal | undefined {
    return this.gates[side].refusal(timing);
  }

  /** Why a purchase on these days is not taken from one who holds no units, though it would be from a holder. */
  gateForNewcomer(timing: Timing): Refusal | undefined {
    return this.newContracts.refusal(timing);
  }

  private close(closure: Closure): void {
    this.gates[closure.side].add(closure);
  }

  /** Takes events in order of date. `sister` is the fund that a merger goes into. */
  schedule(event: FundEvent, sister: () => Desk): Scheduled | Refusal {
    const day = toDay(event.date);
    if (day >= this.ends || (event.type === "formation" && this.formation))
      return refuse("fund-closed", {kind: "none"});
    const scheduled =
      event.type === "split"
        ? this.split(day, event.ratio)
        : event.type === "suspension"
          ? this.suspend(day, toDay(event.until), event.scope)
          : event.type === "formation"
            ? this.form(day, toDay(event.until), event.others)
            : event.type === "merger"
              ? this.merge(day, sister)
              : this.windUp(day, event);
    return scheduled ?? refuse("not-provided", {kind: "none"});
  }

  /** Refuses an event that needs issued units, on a day when formation has yet to end. */
  private unformed(day: Day, clause?: string): Refusal | undefined {
    const planned = this.desk.fund.events?.formation && this.plannedFormation;
    const until = this.formation?.until ?? (planned ? toDay(planned) : -Infinity);
    return day <= until ? refuse("forming", {kind: "from-date", date: toIso(until + 1)}, clause) : undefined;
  }

  private split(day: Day, ratio: string): Scheduled | Refusal | undefined {
    if (!this.desk.fund.events?.split) return undefined;
    const early = this.unformed(day);
    if (early) return early;
    this.splits.push({day, ratio: new Dec(ratio), scale: (this.splits.at(-1)?.scale ?? ONE).times(ratio)});
    return {status: "scheduled", timing: on(day), steps: []};
  }

  /** No purchase is taken on these days, and no money joins the fund, in formation either. */
  private issueSuspended(from: Day, until: Day, clause: string | undefined): Closure {
    const {inclusion, formation} = this.desk.fund.events ?? {};
    const when = (timing: Timing) => {
      const day = inclusionDay(this.desk, timing);
      return day >= from && day <= until;
    };
    const overtakes = {when, clause: inclusion?.clause, formingClause: formation?.inclusion?.clause};
    return {from, until, side: "buy", reason: "suspended", clause, overtakes};
  }

  private suspend(from: Day, until: Day, scope: Suspension["scope"]): Scheduled | undefined {
    if (scope === "new-contracts") return this.stopNewContracts(from, until);
    const {fund, calendar} = this.desk;
    const rules = fund.events?.suspension;
    if (!rules) return undefined;
    const {mostWorkingDays, clause} = rules.all;
    const salesUntil = mostWorkingDays ? Math.min(until, calendar.add(from - 1, mostWorkingDays)) : until;
    const purchases = scope === "all" ? rules.all : rules.purchases;
    this.close(this.issueSuspended(from, until, purchases.clause));
    const steps = [
      step("entryDate", "purchases-suspended", {date: toIso(from)}, toIso(until), {clause: purchases.clause}),
    ];
    if (scope === "all") {
      for (const side of ["sell", "exchange"] as const)
        this.close({from, until: salesUntil, side, reason: "suspended", clause});
      steps.push(step("entryDate", "sales-suspended", {date: toIso(from)}, toIso(salesUntil), rules.all));
    }
    return {status: "scheduled", timing: on(from), steps};
  }

  private stopNewContracts(from: Day, until: Day): Scheduled | undefined {
    const rules = this.desk.fund.events?.suspension?.newContracts;
    if (!rules) return undefined;
    this.newContracts.add({from, until, side: "buy", reason: "no-new-contracts", clause: rules.clause});
    const steps = [step("entryDate", "new-contracts-stopped", {date: toIso(from)}, toIso(until), rules)];
    return {status: "scheduled", timing: on(from), steps};
  }

  /** The payments that count towards the formation's sum: not those that a suspension turns away before it ends. */
  private unsuspendedPayments({entersAtOnce}: FormationRules): readonly Payment[] {
    const {desk} = this;
    if (!desk.fund.events?.suspension) return this.payments();
    const gate = new Gate();
    for (const event of this.events)
      if (event.type === "suspension" && event.scope !== "new-contracts")
        gate.add(this.issueSuspended(toDay(event.date), toDay(event.until), undefined));
    return this.payments().filter(({day}) => {
      const accepted = desk.calendar.onOrAfter(day);
      const entry = entersAtOnce ? desk.timetable.entryAfter(accepted) : accepted;
      return !gate.refusal({...on(accepted), filed: day, entry});
    });
  }

  private form(from: Day, until: Day, others: string | undefined): Scheduled | undefined {
    const {desk} = this;
    const rules = desk.fund.events?.formation;
    if (!rules) return undefined;
    const formation = planFormation(
      desk,
      rules,
      [from, until],
      this.unsuspendedPayments(rules),
      others === undefined ? undefined : new Dec(others),
    );
    this.formation = formation;
    for (const closure of closuresOf(formation)) this.close(closure);
    if (formation.failure) {
      this.ends = formation.until + 1;
      this.closeForGood(this.ends, formation.until, formation.failure);
    } else if (rules.firstWindow) desk.timetable.openFirstWindow(formation.until, rules.firstWindow);
    const day = lawfulEnd(desk, formation);
    return {
      status: "scheduled",
      timing: on(from),
      steps: formation.steps,
      ...(formation.failure?.money === "wound-up" && {windsUp: this.windUpUnformed(formation)}),
      ...(day !== undefined && {lawfulEnd: {day, clause: rules.lasts?.clause}}),
    };
  }

  /** Units that were issued are paid out at the price of formation, as nothing has been charged to them. */
  private windUpUnformed({until, failure}: Formation): Scheduled {
    const {calendar} = this.desk;
    const paid = calendar.onOrAfter(until + 1);
    return {
      status: "scheduled",
      timing: {...on(until + 1), price: calendar.onOrBefore(until), entry: paid, paid},
      steps: [step("paidDate", "unformed-payout", {}, toIso(paid), failure)],
      waivesFee: failure,
    };
  }

  private merge(announced: Day, openSister: () => Desk): Scheduled | Refusal | undefined {
    const {fund, calendar, setting} = this.desk;
    const rules = fund.events?.merger;
    if (!rules) return undefined;
    if (this.merger) return refuse("fund-closed", {kind: "none"});
    const early = this.unformed(announced, fund.events?.formation?.refusals?.merger?.clause);
    if (early) return early;
    const pause = announced + rules.noticeDays + 1;
    const price = calendar.onOrAfter(pause);
    const lacking = [this.desk, openSister()].find((one) => !one.hasPrice(price));
    if (lacking) return unpriced(lacking);
    const days = rules.workingDays[setting.processing];
    const conversion = calendar.add(price, days);
    [this.merger, this.ends] = [{pause, conversion}, pause];
    for (const side of EVERY_SIDE)
      this.close({from: pause, until: conversion, side, reason: "suspended", clause: rules.clause});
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
    const {fund, calendar, setting} = this.desk;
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
    this.closeForGood(day, price);
    const bearsExitCharge = redeemedPercent !== undefined && !!rules.trigger?.exitCharge;
    const deadlines = redeemedPercent === undefined ? rules.deadlines : undefined;
    const boughtBack = deadlines ? calendar.add(day, deadlines.buyBack) : Infinity;
    const latest = deadlines ? calendar.add(boughtBack, deadlines.payment) : Infinity;
    const isSlow = !!deadlines && setting.processing === "slowest";
    const paid = until ? calendar.onOrAfter(toDay(until)) : isSlow ? Math.max(price, latest) : price;
    const entry = until || !isSlow ? paid : Math.max(price, boughtBack);
    const source = bearsExitCharge ? {clause: rules.trigger?.clause} : !until && isSlow ? deadlines : rules;
    steps.push(step("priceDate", "winding-up", {date: toIso(day)}, toIso(paid), source));
    return {
      status: "scheduled",
      timing: {...on(day), price, entry, paid},
      steps,
      bearsExitCharge,
      ...(paid > latest && {lawfulEnd: {day: latest, clause: deadlines?.clause}}),
    };
  }

  /** From the day of a ground for winding up, no order is taken and no money is included. */
  private closeForGood(from: Day, lastPrice: Day, source?: Source): void {
    const {windUp: rules, inclusion} = this.desk.fund.events ?? {};
    const overtaking: Partial<Record<Side, Closure["overtakes"]>> = {
      buy: {
        when: (timing) => timing.price > lastPrice || inclusionDay(this.desk, timing) >= from,
        clause: inclusion?.clause,
      },
      sell: rules?.salesLapse && {when: ({entry}) => entry >= from, reason: "lapsed", clause: rules.salesLapse.clause},
    };
    for (const side of EVERY_SIDE) {
      const clause = (source ?? rules?.refusals?.[side] ?? rules)?.clause;
      this.close({from, until: Infinity, side, reason: "fund-closed", clause, overtakes: overtaking[side]});
    }
  }
}
