import {type Day, toIso} from "../basics/day.js";
import {Dec, round, ZERO} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import {type Conversion, exchange, merge, shareOut} from "../dealing/conversion.js";
import type {Position} from "../dealing/position.js";
import {type Refusal, refuse, unpriced} from "../dealing/refusal.js";
import type {Timing} from "../dealing/timing.js";
import type {Quote} from "../dealing/unit-prices.js";
import type {TimedOrder} from "./agenda.js";
import {type Done, notesOn, type Records, size} from "./deals.js";

interface Move {
  readonly from: Position;
  readonly to: Position;
  readonly units: Dec;
  readonly out: Quote;
  readonly conversion: Conversion;
  /** `paid` is the day on which the new units are entered. */
  readonly timing: Timing;
  readonly keepsClock: boolean;
  readonly steps: Step[];
}

/** Moves units to the other fund, lot by lot. Each lot keeps its cost and date for tax. */
function transfer({journal}: Records, {from, to, units, out, conversion, timing, keepsClock, steps}: Move): Done {
  const entryDay: Day = timing.paid;
  const carried = journal.transfer(from, to, from.debit(units), {out: out.day, into: conversion.quote.day}, conversion);
  const arriving = shareOut(carried, units, conversion.units, to).map((lot) => ({
    ...lot,
    netPaid: ZERO,
    entryDay,
    clockDay: keepsClock ? lot.clockDay : entryDay,
  }));
  to.receive(arriving, entryDay, (keepsClock && from.firstEntry) || entryDay);
  return {
    status: "done",
    acceptedDate: toIso(timing.accepted),
    priceDate: toIso(out.day),
    entryDate: toIso(timing.entry),
    price: out.text,
    units: from.unitsText(units),
    charge: "0.00",
    tax: "0.00",
    cash: "0.00",
    balance: from.unitsText(from.lots.units),
    into: {
      priceDate: toIso(conversion.quote.day),
      entryDate: toIso(entryDay),
      price: conversion.quote.text,
      units: to.unitsText(conversion.units),
      balance: to.unitsText(to.lots.units),
    },
    notes: [],
    steps: [...steps, ...conversion.steps],
  };
}

export function exchangeUnits(records: Records, timed: TimedOrder, units: string): Done | Refusal {
  const {position: from, timing, into} = timed;
  const sized = size(timed, {units});
  if (sized.status === "refused") return sized;
  if (!into?.position.hasPrice(into.priceDay)) return unpriced(into?.position ?? from);
  const to = into.position;
  const conversion = exchange(from, to, sized.units, sized.quote, into.priceDay);
  if (conversion.units.isZero()) return refuse("below-minimum", {kind: "none"}, to.fund.rounding.units.clause);
  const rules = to.fund.dealing.exchange ?? from.fund.dealing.exchange;
  const keepsClock = !!rules?.keepsClock;
  const steps = [
    ...from.timetable.explain("exchange", timing).slice(0, -1),
    step("entryDate", keepsClock ? "clock-kept" : "clock-restarted", {}, toIso(timing.paid), rules),
    sized.step,
  ];
  return {
    ...transfer(records, {from, to, units: sized.units, out: sized.quote, conversion, timing, keepsClock, steps}),
    notes: notesOn(timing, sized.short),
  };
}

export function mergeUnits(
  records: Records,
  from: Position,
  to: Position,
  timing: Timing,
  steps: Step[],
): Done | Refusal {
  const out = from.quote(timing.price);
  const conversion = merge(from, to, out);
  if (conversion.units.isZero()) return refuse("no-price", {kind: "positive-price"});
  from.lots.arrange(Infinity);
  return transfer(records, {from, to, units: from.lots.units, out, conversion, timing, keepsClock: true, steps});
}

/** Multiplies the units held. What a ratio leaves beyond the fund's decimals is lost, and shows as rounding. */
export function splitUnits({journal}: Records, position: Position, given: string): Step | Refusal {
  const {lots, fund} = position;
  const [ratio, before] = [new Dec(given), lots.units];
  const exact = before.times(ratio);
  const after = round(exact, {...fund.rounding.units, mode: "down"});
  if (after.isZero() && !before.isZero()) return refuse("below-minimum", {kind: "none"}, fund.rounding.units.clause);
  position.split(ratio, shareOut(lots.all(), before, after, position));
  if (!after.eq(exact)) journal.writeOff(position, exact.minus(after));
  const operands = {units: position.unitsText(before), ratio: given};
  return ratio.lt(1)
    ? step("units", "reverse-split", operands, position.unitsText(after))
    : step("units", "split", operands, position.unitsText(after), fund.events?.split);
}
