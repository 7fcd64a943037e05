import {HALF_A_KOPECK} from "../analysis/exits/exit-point.js";
import {float} from "../basics/arrays.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import type {RefusedDeal} from "../ledger/deal.js";
import type {Ledger} from "../ledger/ledger.js";
import type {MarketPath, Points} from "../market/path-schema.js";
import type {Order} from "../scenario/order-schema.js";
import type {Holding} from "../scenario/schema.js";
import type {CountedRow, UncountedRow} from "./answers.js";
import {factorFor} from "./factor.js";
import {type Outlook, pointOf} from "./outlook.js";
import {type Past, refusedIn, runPast} from "./past.js";
import {splitOn} from "./row-orders.js";
import type {MyRow} from "./schema.js";

/** A price serves for longer than the New Year holidays, and the user's own value for a month. */
const FRESH_DAYS = {published: 14, deal: 14, value: 31, none: 0};
const LONGEST_STANDSTILL = 60;
const HALF_A_TICK = 5e-9;

/** A row's past, on a market of its own that brings it to its value today and then follows the outlook. */
export interface Priced {
  readonly needs?: undefined;
  readonly holding: Holding;
  readonly past: readonly Order[];
  /** The row by itself, after those orders. */
  readonly ledger: Ledger;
  readonly valued: CountedRow["valued"];
  readonly refused: readonly RefusedDeal[];
}

export type Unpriced = Pick<UncountedRow, "needs" | "lastKnown">;

const realPrices = ({position: {terms}}: Ledger) =>
  terms.source.kind === "modelled" ? terms.source.anchors : undefined;

/** The day on which a ledger is valued: `day`, or that of a later price that one of its orders has taken. */
export const valuationDay = ({journal}: Ledger, day: Day): Day =>
  journal.movements.reduce((latest, move) => Math.max(latest, move.day), day);

/**
 * Makes markets that pass through the real prices, change steadily by a factor from the last of them until `valued`,
 * keep the unit's price still until a sale filed today is priced, and then grow as the outlook says.
 */
function marketMaker({today, last, percent}: Outlook, trial: Ledger, valued: Day): (factor: number) => MarketPath {
  const {prices, timetable, fund} = trial.position;
  const {days, drag} = prices.values;
  const real = realPrices(trial);
  const known = Array.from(real?.days ?? [days[0] ?? valued], (day) => ({
    day,
    level: real ? real.at(day) * prices.scaleOn(day).toNumber() : 1,
  }));
  const {day: from = valued, level: base = 1} = known.at(-1) ?? {};
  const stillUntil = Math.max(valued, Math.min(valued + LONGEST_STANDSTILL, timetable.planned("sell", today).price));
  return (factor) => {
    const levels = new Map(known.map(({day, level}) => [day, level / base]));
    // A curve is straight between two points only if their neighbours lie on the same line.
    for (const day of [from + 1, valued - 1, valued])
      if (day > from && day <= valued) levels.set(day, factor ** ((day - from) / (valued - from)));
    let level = levels.get(valued) ?? 1;
    for (let day = valued + 1; day <= stillUntil; day++) {
      const i = prices.values.index(day);
      if (days[i] === day) level *= 1 + float(drag, i);
      levels.set(day, level);
    }
    for (const day of [stillUntil + 1, last])
      levels.set(day, level * (1 + Number(percent) / 100) ** ((day - stillUntil) / 365));
    const points: Points = Array.from(levels, ([day, value]) => pointOf(day, value));
    return {kind: "curve", points, currency: fund.currency};
  };
}

/** A close guess at what the trial's lots would be worth if the market changed by a factor, and so bought other units. */
function worthBy(trial: Ledger, valued: Day): (factor: number) => number {
  const {lots, prices} = trial.position;
  const from = realPrices(trial)?.lastDay ?? prices.values.days[0] ?? valued;
  const each = prices.valueOn(valued) * float(prices.values.toScenario, prices.values.index(valued));
  const parts = lots.all().map(({units, priceDay}) => ({
    worth: units.toNumber() * each,
    share: Math.max(0, Math.min(1, (valued - priceDay) / (valued - from))),
  }));
  return (factor) => parts.reduce((total, {worth, share}) => total + worth * factor ** share, 0);
}

/** The latest of a row's real prices and its stated value. On one day, a deal's price comes first. */
function latestKnown(trial: Ledger, {published}: Past, value: MyRow["value"]) {
  const {calendar, prices} = trial.position;
  const real = realPrices(trial);
  let latest: {by: Priced["valued"]["by"]; day: Day; date?: string} = real
    ? {by: "deal", day: real.lastDay}
    : {by: "none", day: prices.values.days[0] ?? 0};
  if (published && published.day > latest.day) latest = {by: "published", day: calendar.onOrBefore(published.day)};
  const day = value && calendar.onOrBefore(toDay(value.date));
  if (day && (day > latest.day || (day === latest.day && latest.by === "published")))
    latest = {by: "value", day, date: value.date};
  return {...latest, date: latest.date ?? toIso(latest.day)};
}

/** Gives a row with past orders its prices, or says what it lacks. */
export function priceRow(outlook: Outlook, past: Past, stated: MyRow["value"]): Priced | Unpriced {
  const {today} = outlook;
  const {holding, orders, published} = past;
  const value = stated && toDay(stated.date) > today ? {...stated, date: toIso(today)} : stated;
  const trial = runPast(outlook, holding, orders);
  const refused = [...past.refused, ...refusedIn(trial)];
  if (trial.sister && !trial.sister.lots.isEmpty) return {needs: "own-row"};
  const nothingHeld = {by: "none", date: toIso(today)} as const;
  if (!trial.journal.movements.length) return {holding, past: orders, ledger: trial, valued: nothingHeld, refused};

  const {by, day, date} = latestKnown(trial, past, value);
  const isHeld = !trial.position.lots.isEmpty;
  const lacking = {needs: "value", ...(by !== "none" && {lastKnown: date})} as const;
  if (isHeld && (by === "none" || today - toDay(date) > FRESH_DAYS[by])) return lacking;

  const marketAt = marketMaker(outlook, trial, day);
  let latest: {factor: number; taken: Order[]; ledger: Ledger} | undefined;
  const runAt = (factor: number, taken = orders) => {
    if (latest?.factor !== factor || latest.taken !== taken)
      latest = {factor, taken, ledger: runPast(outlook, {...holding, market: marketAt(factor)}, taken)};
    return latest.ledger;
  };
  let factor: number | undefined = 1;
  if (by === "value" && value) {
    const {past: before, later} = splitOn(orders, toDay(date));
    const counted = later.length ? before : orders;
    const worth = (ledger: Ledger) => ledger.journal.worthOn(ledger.position, valuationDay(ledger, toDay(date))).value;
    const goal = Number(value.amount);
    const guess = factorFor(worthBy(trial, day), goal, HALF_A_KOPECK);
    factor = factorFor((tried) => worth(runAt(tried, counted)).toNumber(), goal, HALF_A_KOPECK, guess)?.factor;
  } else if (by === "published" && published) {
    const priceAt = (tried: number) => runAt(tried).position.quote(day).price.toNumber();
    factor = factorFor(priceAt, Number(published.price), HALF_A_TICK)?.factor;
  }
  if (isHeld && factor === undefined) return lacking;
  const ledger = runAt(factor ?? 1);
  const priced = {...holding, market: marketAt(factor ?? 1)};
  return {holding: priced, past: orders, ledger, valued: isHeld ? {by, date} : nothingHeld, refused};
}
