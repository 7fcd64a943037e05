import {float} from "../basics/arrays.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import type {RefusedDeal} from "../ledger/deal.js";
import type {Ledger} from "../ledger/ledger.js";
import type {MarketPath, Points} from "../market/path-schema.js";
import type {Order} from "../scenario/order-schema.js";
import type {Holding} from "../scenario/schema.js";
import type {CountedRow, UncountedRow} from "./answers.js";
import {type Outlook, pointOf} from "./outlook.js";
import {type Past, refusedIn, runPast} from "./past.js";
import {splitOn} from "./row-orders.js";
import type {MyRow} from "./schema.js";

/** A price serves for longer than the New Year holidays, and the user's own value for a month. */
const FRESH_DAYS = {published: 14, deal: 14, value: 31, none: 0};
const LONGEST_STANDSTILL = 60;
const MOST_TRIALS = 30;
/** The logarithm of the greatest rise or fall that a value may imply. */
const MOST_CHANGE = Math.log(1e5);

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

/** The factor at which a sum that rises with it comes to `goal`, by secants on the logarithms. Undefined if none does. */
function factorFor(sumAt: (factor: number) => number, goal: number, within: number): number | undefined {
  let [x, slope] = [0, 1];
  let before: {x: number; gap: number} | undefined;
  let best = {x, miss: Infinity};
  for (let trial = 0; trial < MOST_TRIALS && Math.abs(x) <= MOST_CHANGE; trial++) {
    const sum = sumAt(Math.exp(x));
    const [gap, miss] = [Math.log(sum / goal), Math.abs(sum - goal)];
    if (miss < best.miss) best = {x, miss};
    if (miss <= within) break;
    const secant = before ? (gap - before.gap) / (x - before.x) : 0;
    // Near the answer the sum moves in steps, which say nothing of its slope.
    if (secant > 0 && miss > 1000 * within) slope = secant;
    before = {x, gap};
    x -= Math.max(-2, Math.min(2, gap / slope));
  }
  // Whole units and rounded prices can leave a value just out of reach.
  return best.miss <= Math.max(within, goal * 1e-4) ? Math.exp(best.x) : undefined;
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
  const runAt = (factor: number, taken = orders) => runPast(outlook, {...holding, market: marketAt(factor)}, taken);
  let factor: number | undefined = 1;
  if (by === "value" && value) {
    const counted = splitOn(orders, toDay(date)).past;
    const worth = (ledger: Ledger) => ledger.journal.worthOn(ledger.position, valuationDay(ledger, toDay(date))).value;
    factor = factorFor((tried) => worth(runAt(tried, counted)).toNumber(), Number(value.amount), 0.004);
  } else if (by === "published" && published) {
    const goal = Number(published.price);
    factor = factorFor((tried) => runAt(tried).position.quote(day).price.toNumber(), goal, 4e-9);
  }
  if (isHeld && factor === undefined) return lacking;
  const ledger = runAt(factor ?? 1);
  const priced = {...holding, market: marketAt(factor ?? 1)};
  return {holding: priced, past: orders, ledger, valued: isHeld ? {by, date} : nothingHeld, refused};
}
