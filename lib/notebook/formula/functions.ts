import {at} from "../../basics/arrays.js";
import {calendarOf} from "../../basics/calendar.js";
import {addMonths, dayOf, FIRST_DATE, LAST_DATE, toIso} from "../../basics/day.js";
import {Dec, ONE, ZERO} from "../../basics/decimal.js";
import {fail, quoted} from "../../basics/problems.js";
import {xirr} from "../../report/xirr.js";
import {type Annuity, periodsOf, rateOf} from "./annuity.js";
import {formatted} from "./formats.js";
import {added, compare, noAnswer, power, quotient, type Spend} from "./operators.js";
import type {FunctionName, ResultFunction} from "./signatures.js";
import {asDay, asNumber, asTruth, asWhole, isDate, onDay, settled, type Value, writeValue} from "./values.js";

type Args = readonly Value[];
type Compute = (args: Args, spend: Spend) => Value;
type Mode = Parameters<Dec["toNearest"]>[1];

const number = (args: Args, i: number): Dec => asNumber(args[i] ?? ZERO);
const whole = (args: Args, i: number): number => asWhole(args[i] ?? ZERO);
const firstDay = (args: Args) => asDay(at(args, 0));
const total = (args: Args): Dec => args.map(asNumber).reduce(added, ZERO);
const datePart = (args: Args, part: number) => new Dec(at(toIso(firstDay(args)).split("-"), part));

function extreme(args: Args, sign: number): Value {
  const values = args.some(isDate) ? args.map((arg) => onDay(asDay(arg))) : args.map(asNumber);
  return values.reduce<Value>((best, value) => (compare(value, best) * sign > 0 ? value : best), at<Value>(values, 0));
}

function toDigits(args: Args, mode: Mode): Dec {
  const digits = Math.max(-40, Math.min(60, whole(args, 1)));
  return settled(number(args, 0)).toNearest(`1e${-digits}`, mode);
}

function toStep(name: FunctionName, args: Args, mode: Mode): Dec {
  const [value, step] = [number(args, 0), number(args, 1)];
  if (value.isZero() || (step.isZero() && name !== "FLOOR")) return ZERO;
  if (value.s !== step.s && (name === "MROUND" || step.isNeg())) noAnswer(name);
  return settled(quotient(value, step)).toNearest(1, mode).times(step);
}

function monthsLater(day: number, months: number): number {
  return onDay(Math.abs(months) > 4000 ? Number.NaN : addMonths(day, months)).day;
}

function date(args: Args): Value {
  const year = whole(args, 0);
  const january = onDay(year < 1900 ? Number.NaN : dayOf(year, 1, 1)).day;
  return onDay(monthsLater(january, whole(args, 1) - 1) + whole(args, 2) - 1);
}

function endOfMonth(args: Args): Value {
  const monthStart = firstDay(args) - datePart(args, 2).toNumber() + 1;
  return onDay(addMonths(monthsLater(monthStart, whole(args, 1)), 1) - 1);
}

function workday(args: Args): Value {
  const given = writeValue(args[2] ?? ZERO).toUpperCase();
  const country = given === "0" ? "RU" : given;
  if (country !== "RU" && country !== "BY") fail("", "not-one-of", {value: quoted(country), known: "RU, BY"});
  const covered = (day: number | undefined) =>
    day !== undefined && day >= dayOf(1990, 1, 1) && day <= dayOf(2100, 12, 31)
      ? day
      : fail("", "formula-date-range", {from: FIRST_DATE, to: LAST_DATE});
  const [start, count, calendar] = [covered(firstDay(args)), whole(args, 1), calendarOf(country)];
  if (count === 0) return onDay(start);
  const from = count > 0 ? start : calendar.onOrAfter(start);
  return onDay(covered(calendar.days[calendar.rank(from) + count]));
}

/** What a sum of 1 and a payment of 1 each period come to by the end. */
function annuity(args: Args, spend: Spend): {growth: Dec; payments: Dec} {
  const [rate, periods] = [number(args, 0), number(args, 1)];
  if (rate.abs().lt("1e-24")) return {growth: ONE, payments: periods};
  const growth = power(rate.plus(1), periods, spend);
  const inAdvance = number(args, 4).isZero() ? ONE : rate.plus(1);
  return {growth, payments: growth.minus(1).div(rate).times(inAdvance)};
}

/** The arguments that NPER and RATE share, from the second on. */
export const annuityIn = (args: Args): Annuity => ({
  payment: number(args, 1),
  present: number(args, 2),
  future: number(args, 3),
  inAdvance: !number(args, 4).isZero(),
});

/** Takes amounts and dates in turn, and then perhaps a guess, which chooses among several rates. */
function rateOfReturn(args: Args, spend: Spend): Value {
  spend(100 * args.length);
  const growth = 1 + (args.length % 2 ? number(args, args.length - 1).toNumber() : 0);
  if (growth <= 0) noAnswer("XIRR");
  // Once the flows are discounted at the guess, the rate nearest to it is the one nearest to zero.
  const flows = Array.from({length: Math.floor(args.length / 2)}, (_, i) => {
    const day = asDay(at(args, 2 * i + 1));
    const factor = growth ** ((asDay(at(args, 1)) - day) / 365);
    if (!(factor > 1e-200 && factor < 1e200)) noAnswer("XIRR");
    return [toIso(day), number(args, 2 * i).toNumber() * factor] as const;
  });
  const rate = new Dec(xirr(flows) ?? noAnswer("XIRR")).plus(1).times(growth).minus(1);
  return rate.toDecimalPlaces(12, Dec.ROUND_HALF_UP);
}

/** The functions that need only their arguments' values. */
export const FUNCTIONS: Record<
  Exclude<FunctionName, ResultFunction | "IF" | "IFERROR" | "ABOVE" | "TODAY">,
  Compute
> = {
  AND: (args) => args.map(asTruth).every(Boolean),
  OR: (args) => args.map(asTruth).some(Boolean),
  NOT: (args) => !asTruth(at(args, 0)),
  SUM: total,
  MIN: (args) => extreme(args, -1),
  MAX: (args) => extreme(args, 1),
  AVERAGE: (args) => total(args).div(args.length),
  ROUND: (args) => toDigits(args, Dec.ROUND_HALF_UP),
  ROUNDUP: (args) => toDigits(args, Dec.ROUND_UP),
  ROUNDDOWN: (args) => toDigits(args, Dec.ROUND_DOWN),
  TRUNC: (args) => toDigits(args, Dec.ROUND_DOWN),
  INT: (args) => toDigits(args, Dec.ROUND_FLOOR),
  MROUND: (args) => toStep("MROUND", args, Dec.ROUND_HALF_UP),
  CEILING: (args) => toStep("CEILING", args, Dec.ROUND_CEIL),
  FLOOR: (args) => toStep("FLOOR", args, Dec.ROUND_FLOOR),
  ABS: (args) => number(args, 0).abs(),
  SQRT(args, spend) {
    spend(50);
    return number(args, 0).lt(0) ? noAnswer("SQRT") : number(args, 0).sqrt();
  },
  MOD(args) {
    const [value, divisor] = [number(args, 0), number(args, 1)];
    return added(value, settled(quotient(value, divisor)).floor().times(divisor).neg());
  },
  POWER: (args, spend) => power(number(args, 0), number(args, 1), spend),
  TEXT: (args) => formatted(at(args, 0), writeValue(at(args, 1))),
  DATE: date,
  YEAR: (args) => datePart(args, 0),
  MONTH: (args) => datePart(args, 1),
  DAY: (args) => datePart(args, 2),
  EDATE: (args) => onDay(monthsLater(firstDay(args), whole(args, 1))),
  EOMONTH: endOfMonth,
  WORKDAY: workday,
  FV(args, spend) {
    const {growth, payments} = annuity(args, spend);
    return added(number(args, 3).times(growth), number(args, 2).times(payments)).neg();
  },
  PV(args, spend) {
    const {growth, payments} = annuity(args, spend);
    return quotient(added(number(args, 3), number(args, 2).times(payments)), growth).neg();
  },
  PMT(args, spend) {
    const {growth, payments} = annuity(args, spend);
    return quotient(added(number(args, 2).times(growth), number(args, 3)), payments).neg();
  },
  NPER: (args, spend) => periodsOf(annuityIn(args), number(args, 0), spend),
  RATE: (args, spend) => rateOf(annuityIn(args), +number(args, 0), args.length > 5 ? +number(args, 5) : 0.1, spend),
  XIRR: rateOfReturn,
};
