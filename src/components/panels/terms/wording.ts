import type {Channel, Currency, Fund, Ladder, RunningFee} from "fundcost";
import {laddersOf, shiftDate} from "fundcost";
import {accounts, speeds} from "../../../i18n/common.js";
import {date, dateParts, list, money, percent, toDate, unitCount} from "../../../i18n/format.js";
import {terms} from "../../../i18n/terms.js";

type Tier = {from: string | number; to?: string | number | undefined; percent: string};
type Lag = Fund["dealing"]["buy"]["fastest"]["price"];

const sum = (value: string, currency: Currency) => money(value, currency, Number.isInteger(+value) ? 0 : 2);

export function perCurrency<T>(values: {RUB?: T | undefined; USD?: T | undefined}): [Currency, T][] {
  return (["RUB", "USD"] as const).flatMap((currency) => (values[currency] ? [[currency, values[currency]]] : []));
}

export function minimumLines({minimum}: Channel): string[] {
  return perCurrency(minimum.amounts).map(([currency, {first, later}]) => {
    const sums = {first: sum(first, currency), later: sum(later, currency)};
    return first === later ? sums.first : Number(later) ? terms.firstAndLater(sums) : terms.firstOnly(sums);
  });
}

export function entryLines({entry}: Channel): string[] {
  const inclusive = entry.boundary === "same-tier";
  return perCurrency(entry.tiers).flatMap(([currency, tiers]) =>
    tiers.map(({from, to, percent: rate}) => {
      const bounds = {from: sum(from, currency), to: sum(to ?? "0", currency)};
      const range =
        tiers.length === 1
          ? terms.always()
          : to === undefined
            ? (inclusive ? terms.above : terms.from)(bounds)
            : (inclusive ? terms.through : terms.under)(bounds);
      return `${range}: ${percent(rate)}`;
    }),
  );
}

export function exitLines(exit: Ladder): string[] {
  const [closed, open] = exit.unit === "days" ? [terms.days, terms.fromDay] : [terms.throughYear, terms.afterYear];
  return exit.tiers.map(
    ({from, to, percent: rate}) =>
      `${exit.tiers.length === 1 ? terms.always() : to === undefined ? open({from}) : closed({from, to})}: ${percent(rate)}`,
  );
}

/** Rates of a ladder, after whom it is for unless it is the ordinary one. */
export function ladderLine({boughtBefore, from}: Ladder, rates: string, currency: Currency): string {
  if (boughtBefore) return terms.boughtBefore({date: date(boughtBefore), rates});
  return from ? terms.largeSale({amount: sum(from, currency), rates}) : rates;
}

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
        terms.fromSize({amount: sum(from, fund.currency), value: feeText(fund, fee, rate)}),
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
