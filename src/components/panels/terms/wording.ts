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

/** The ordinary ladder a line for each tier, then a line for each other ladder. */
export function ladderLines({exit}: Channel, currency: Currency): string[] {
  return laddersOf(exit).flatMap((ladder) => {
    const rates = exitLines(ladder).join("; ");
    if (ladder.boughtBefore) return terms.boughtBefore({date: date(ladder.boughtBefore), rates});
    return ladder.from ? terms.largeSale({amount: sum(ladder.from, currency), rates}) : exitLines(ladder);
  });
}

/** A running fee's rates after its first. */
export function feeStepLines({running, currency}: Fund, fee: RunningFee): string[] {
  const {changes = [], bySize = [], ceiling} = running[fee];
  const value = (rate: string) => (ceiling ? terms.upTo({value: percent(rate)}) : percent(rate));
  return [
    ...changes.map((step) => terms.fromDate({date: date(step.from), value: value(step.percent)})),
    ...bySize.map((step) => terms.fromSize({amount: sum(step.from, currency), value: value(step.percent)})),
  ];
}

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
