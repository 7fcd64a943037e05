import type {LocalText} from "../basics/fields.js";
import type {EntryCharge, ExitCharge} from "../funds/terms-schema.js";
import {buildLadder, covers, type Ladder, type Step} from "./ladder.js";
import {dateOf, EVERYTHING, roubles, YEAR} from "./ranges.js";
import {type Label, READINGS} from "./readings.js";
import {agentKey, type Dimension, type Route, type Rule} from "./sentence.js";

/** A premium or discount for one route. Its sources are keyed by their path within it. */
export interface Charge<T> {
  readonly terms: T;
  readonly sources: Record<string, string[]>;
  readonly readings: LocalText[];
}

type Ranked = Rule & {rank: number};
const RANK = {named: 0, parent: 1, general: 2, weak: 3};

export const moneyLabel: Label = (kopecks) => {
  const sum = roubles(kopecks).replace(/\B(?=(\d{3})+(?!\d))/g, "\u00a0");
  return {en: `${sum}\u00a0₽`, ru: `${sum.replace(".", ",")}\u00a0₽`};
};
const dayLabel: Label = (day) => ({en: `day ${day}`, ru: `${day}-й день`});

export const isOrdinary = ({special, accounts, excluded}: Rule): boolean =>
  !special && !excluded.includes("owner") && (!accounts.length || accounts.includes("owner"));

function rankFor({routes, excluded, weak}: Rule, route: Route): number | undefined {
  const key = agentKey(route);
  const parent = route.startsWith("agent:") ? "agent" : ["online", "branch"].includes(route) ? "manager" : undefined;
  // «Кроме филиала УК» and «кроме агента X» leave the manager and the other agents in.
  if (excluded.includes(key) || (parent === "agent" && excluded.includes(parent))) return undefined;
  if (!routes.length) return weak ? RANK.weak : RANK.general;
  if (routes.some((other) => agentKey(other) === key)) return RANK.named;
  return parent && routes.includes(parent) ? RANK.parent : undefined;
}

/** The rules for an ordinary individual who applies by a route. */
export function rulesFor(rules: readonly Rule[], route: Route): Ranked[] {
  return rules.flatMap((rule) => {
    const rank = isOrdinary(rule) && !rule.marks.includes("holder") ? rankFor(rule, route) : undefined;
    return rank === undefined ? [] : [{...rule, rank}];
  });
}

function waivers(rules: readonly Rule[], route: Route): EntryCharge["waivedFor"] {
  return (["nominee", "trustee"] as const).filter((account) => {
    const own = rules.filter((rule) => !rule.special && rule.accounts.includes(account));
    const here = own.filter((rule) => rankFor(rule, route) !== undefined);
    const isAlways = (rule: Rule) =>
      Object.keys(rule.ranges).every((dimension) => dimension === "date") ||
      rules.some(({weak, line}) => weak && line === rule.line);
    return here.some(isAlways) && here.every(({percent}) => percent === "0");
  });
}

function ladderOf(own: Ranked[], all: readonly Rule[], dimension: "money" | "held"): Ladder | undefined {
  if (all.every((rule) => !isOrdinary(rule) || rule.percent === "0") && !own.some(({ranges}) => ranges[dimension]))
    return {
      steps: [{from: 0, percent: "0", lines: [...new Set(own.map(({line}) => line))]}],
      readings: own.length ? [] : [READINGS.unlisted],
    };
  // Below a premium's first sum there may be no purchase at all, but a sale before a discount's first day is real.
  if (dimension === "held" && own.every(({ranges}) => (ranges.held?.from ?? 0) > 1)) return undefined;
  // Lines for everyone that only lower the charge from some sum or day on are exceptions to a route's own lines.
  const general = own.filter(({rank}) => rank === RANK.general);
  const rangeOf = (rule: Rule) => rule.ranges[dimension] ?? EVERYTHING;
  const areExceptions = general.every((rule) => rangeOf(rule).from > (rule.percent === "0" ? 0 : 1));
  const best = Math.min(...own.map(({rank}) => rank));
  const lowers = (rule: Rule) =>
    !own.some(
      (other) =>
        other.rank === best &&
        covers(rangeOf(other), rangeOf(rule).from + 1) &&
        Number(other.percent) < Number(rule.percent),
    );
  const rungs = own.map((rule) => ({
    ...rule,
    rank: areExceptions && general.includes(rule) && lowers(rule) ? best : rule.rank,
    range: rangeOf(rule),
  }));
  // Where another route is told that the charge ends, and this one is not, it does not.
  const endsFree = (from: number) =>
    !all.some((rule) => isOrdinary(rule) && rule.ranges[dimension] && covers(rule.ranges[dimension], from + 1));
  const ladder = buildLadder(rungs, dimension === "money" ? moneyLabel : dayLabel, endsFree);
  const used = own.filter(({line}) => ladder?.steps.some(({lines}) => lines.includes(line)));
  if (used.some(({weak}) => weak)) ladder?.readings.push(READINGS.list);
  if (used.some(({ceiling}) => ceiling)) ladder?.readings.push(READINGS.ceiling);
  for (const mark of ["newcomer", "amended"] as const)
    if (used.some(({marks}) => marks.includes(mark))) ladder?.readings.push(READINGS[mark]);
  return ladder;
}

const sourcesOf = (path: string, steps: Step[]) =>
  Object.fromEntries(steps.map(({lines}, i) => [`${path}.${i}`, lines]));

export function entryCharge(rules: readonly Rule[], route: Route): Charge<EntryCharge> | undefined {
  const ladder = ladderOf(rulesFor(rules, route), rules, "money");
  if (!ladder) return undefined;
  const {steps, readings} = ladder;
  const endsOnRoundSums = steps.length > 1 && steps.slice(1).every(({from}) => from % 100 === 1);
  const sum = (kopecks: number) => roubles(endsOnRoundSums && kopecks ? kopecks - 1 : kopecks);
  const RUB = steps.map(({from, percent}, i) => {
    const next = steps[i + 1];
    return {from: sum(from), ...(next && {to: sum(next.from)}), percent};
  });
  const boundary = endsOnRoundSums ? "same-tier" : "next-tier";
  return {
    terms: {method: "premium", basis: "payment", boundary, tiers: {RUB}, waivedFor: waivers(rules, route)},
    sources: sourcesOf("tiers.RUB", steps),
    readings,
  };
}

/** The places at which some rule starts or stops to apply, from zero up. */
function cutsOf(rules: Ranked[], dimension: Dimension): number[] {
  const ends = rules.flatMap(({ranges}) => [ranges[dimension]?.from ?? 0, ranges[dimension]?.to ?? 0]);
  return [...new Set([0, ...ends])].filter(Number.isFinite).sort((a, b) => a - b);
}

const holdsAt = ({ranges}: Rule, dimension: Dimension, place: number) => covers(ranges[dimension] ?? EVERYTHING, place);
const ratesOf = ({steps}: Ladder) => steps.map(({from, percent}) => `${from} ${percent}`).join();
const MOST_LADDERS = 10;

/** The ladder for units bought on a day and sold for a sum. A line that names the day or the sum outranks one that does not. */
function exitLadder(own: Ranked[], all: readonly Rule[], bought: number, sum: number): Ladder | undefined {
  const holds = (rule: Rule) => holdsAt(rule, "bought", bought) && holdsAt(rule, "money", sum);
  const ranked = own.filter(holds).map((rule) => {
    const lead = (rule.ranges.money?.from ? 10 : 0) + (rule.ranges.bought || rule.marks.includes("amended") ? 0.5 : 0);
    return {...rule, rank: rule.rank - lead};
  });
  return ladderOf(ranked, ranked.length ? all.filter(holds) : all, "held");
}

/** A bare «до» gives up its last kopeck to a line that starts there. */
function yielding(own: Ranked[]): Ranked[] {
  return own.map((rule) => {
    const {money} = rule.ranges;
    const gives = money?.loose && own.some(({ranges}) => ranges.money?.from === money.to - 1);
    return gives ? {...rule, ranges: {...rule.ranges, money: {...money, to: money.to - 1}}} : rule;
  });
}

export function exitCharge(rules: readonly Rule[], route: Route): Charge<ExitCharge> | undefined {
  const applying = yielding(rulesFor(rules, route));
  const isNamed = applying.some(({rank}) => rank === RANK.named);
  const kept = applying.filter(({rank, ranges}) => !(isNamed && rank === RANK.parent && ranges.units));
  const bulk = kept.filter(({ranges}) => ranges.units?.from);
  const own = kept.filter((rule) => !bulk.includes(rule));
  const fromUnits = Math.min(...bulk.map(({ranges}) => ranges.units?.from ?? 0));
  const isWaiver = ({percent, ranges}: Rule) =>
    percent === "0" && ranges.units?.to === Infinity && Object.keys(ranges).length === 1;
  if (!bulk.every(isWaiver) || own.some(({ranges}) => ranges.units && ranges.units.to < fromUnits)) return undefined;

  const readings: LocalText[] = [];
  const cuts = cutsOf(own, "bought");
  // «До» and «после» one date leave that day out.
  const isLoneDay = (day: number) =>
    day > 0 &&
    cuts.includes(day) &&
    cuts.includes(day + 1) &&
    !own.some(({ranges}) => ranges.bought && covers(ranges.bought, day));
  const periods = cuts.filter((day) => !isLoneDay(day - 1));
  readings.push(...cuts.filter(isLoneDay).map((day) => READINGS.boundaryDay(dateOf(day))));
  const sums = cutsOf(own, "money");
  const grid = sums.map((sum) => periods.map((day) => exitLadder(own, rules, isLoneDay(day) ? day + 1 : day, sum)));
  const [byPeriod = [], ...bySum] = grid.map((row) => row.filter((ladder) => ladder !== undefined));
  const current = byPeriod.at(-1);
  const ladders = grid.flat();
  if (!current || ladders.includes(undefined) || Math.max(sums.length, periods.length) > MOST_LADDERS) return undefined;
  // A large sale has one ladder for all its lots.
  if (bySum.some((row) => new Set(row.map(ratesOf)).size > 1)) return undefined;

  const isCalendar = own.some(({ranges}) => ranges.held?.calendar);
  const inYears = isCalendar && ladders.every((each) => each?.steps.every(({from}) => !from || from % YEAR === 1));
  if (isCalendar && !inYears) readings.push(READINGS.months);
  const sources: Record<string, string[]> = {};
  const tiersAt = (path: string, ladder: Ladder) => {
    Object.assign(sources, sourcesOf(path, ladder.steps));
    readings.push(...ladder.readings);
    return ladder.steps.map(({from, percent}, i) => {
      const next = ladder.steps[i + 1];
      const start = inYears ? Math.floor(from / YEAR) : from;
      return {from: start, ...(next && {to: (next.from - 1) / (inYears ? YEAR : 1)}), percent};
    });
  };
  const tiers = tiersAt("tiers", current);
  const terms: ExitCharge = {unit: inYears ? "years" : "days", clock: "lot", tiers, waivedFor: waivers(rules, route)};
  if (byPeriod.some((ladder) => ratesOf(ladder) !== ratesOf(current)))
    terms.earlier = byPeriod.slice(0, -1).map((ladder, i) => ({
      boughtBefore: dateOf(periods[i + 1] ?? 0),
      tiers: tiersAt(`earlier.${i}.tiers`, ladder),
    }));
  if (bySum.length)
    terms.largeSales = bySum.map(([ladder = current], i) => ({
      from: roubles(sums[i + 1] ?? 0),
      tiers: tiersAt(`largeSales.${i}.tiers`, ladder),
    }));
  if (bulk.length) {
    terms.waivedFromUnits = String(fromUnits);
    sources.waivedFromUnits = bulk.map(({line}) => line);
  }
  return {terms, sources, readings};
}
