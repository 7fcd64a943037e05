import type {Channel, Currency, Fund, Ladder, RunningFee} from "fundcost";
import {laddersOf, shiftDate} from "fundcost";
import {accounts, speeds} from "../../../i18n/common.js";
import {date, dateParts, list, percent, toDate, unitCount} from "../../../i18n/format.js";
import {terms} from "../../../i18n/terms.js";
import {entryRanges, exitRanges, ladderLine, ruleSum} from "../../kit/explain/tiers.js";

type Tier = {from: string | number; to?: string | number | undefined; percent: string};
type Lag = Fund["dealing"]["buy"]["fastest"]["price"];

export function perCurrency<T>(values: {RUB?: T | undefined; USD?: T | undefined}): [Currency, T][] {
  return (["RUB", "USD"] as const).flatMap((currency) => (values[currency] ? [[currency, values[currency]]] : []));
}

export function minimumLines({minimum}: Channel): string[] {
  return perCurrency(minimum.amounts).map(([currency, {first, later}]) => {
    const sums = {first: ruleSum(first, currency), later: ruleSum(later, currency)};
    return first === later ? sums.first : Number(later) ? terms.firstAndLater(sums) : terms.firstOnly(sums);
  });
}

const withRates = (ranges: readonly string[], tiers: readonly Tier[]) =>
  tiers.map((tier, i) => `${ranges[i]}: ${percent(tier.percent)}`);

export const entryLines = ({entry}: Channel): string[] =>
  perCurrency(entry.tiers).flatMap(([currency, tiers]) => withRates(entryRanges(entry, currency), tiers));

export const exitLines = (exit: Ladder): string[] => withRates(exitRanges(exit), exit.tiers);

/** The ordinary ladder a line for each tier, then a line for each other ladder. */
export const ladderLines = ({exit}: Channel, currency: Currency): string[] =>
  laddersOf(exit).flatMap((ladder, i) =>
    i ? ladderLine(ladder, exitLines(ladder).join("; "), currency) : exitLines(ladder),
  );

/** A rate in our words, with its path in the definition. */
export type Line = readonly [path: string, text: string];

/** A rate of a running fee, by default its first. */
export const feeText = ({running}: Fund, fee: RunningFee, rate = running[fee].percent): string =>
  running[fee].ceiling ? terms.upTo({value: percent(rate)}) : percent(rate);

/** A running fee's rates after its first. */
export function feeSteps(fund: Fund, fee: RunningFee): Line[] {
  const {changes = [], bySize = []} = fund.running[fee];
  return [
    ...changes.map(
      ({from, percent: rate}, i): Line => [
        `running.${fee}.changes.${i}`,
        terms.fromDate({date: date(from), value: feeText(fund, fee, rate)}),
      ],
    ),
    ...bySize.map(
      ({from, percent: rate}, i): Line => [
        `running.${fee}.bySize.${i}`,
        terms.fromSize({amount: ruleSum(from, fund.currency), value: feeText(fund, fee, rate)}),
      ],
    ),
  ];
}

export const feeStepLines = (fund: Fund, fee: RunningFee): string[] => feeSteps(fund, fee).map(([, text]) => text);

export const isFree = (tiers: readonly Tier[]): boolean => tiers.every((tier) => !Number(tier.percent));

export function waiverLines({
  waivedFor,
  waivedFromUnits,
}: Pick<Channel["exit"], "waivedFor" | "waivedFromUnits">): string[] {
  return [
    ...(waivedFor.length
      ? [terms.waived({accounts: list(waivedFor.map((account) => accounts[account]().toLowerCase()))})]
      : []),
    ...(waivedFromUnits ? [terms.waivedUnits({units: unitCount(waivedFromUnits, "genitive")})] : []),
  ];
}

/** 1 is Monday. */
export const weekdayName = (day: number, weekday: "short" | "long" = "short"): string =>
  dateParts(toDate(shiftDate("2023-12-31", {days: day})), {weekday});

export function timingLines({dealing}: Fund, side: "buy" | "sell"): string[] {
  const lag = ({from, days, count}: Lag) =>
    (from === "entry" ? terms.dayE() : dealing.schedule.windows.length ? terms.dayW() : terms.dayA()) +
    (days ? terms.shift({sign: days < 0 ? "−" : "+", days: Math.abs(days)}) : "") +
    (days && count === "calendar" ? terms.calendarDays() : "");
  return (["fastest", "slowest"] as const).map((speed) => {
    const {price, entry, paid}: {price: Lag; entry: Lag; paid?: Lag} = dealing[side][speed];
    return (
      terms.timing({speed: speeds[speed](), price: lag(price), entry: lag(entry)}) +
      (paid ? terms.paid({paid: lag(paid)}) : "")
    );
  });
}
