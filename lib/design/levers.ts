import {LAST_DATE} from "../basics/day.js";
import {Dec} from "../basics/decimal.js";
import {type Currency, feePercent} from "../basics/fields.js";
import {fail, quoted} from "../basics/problems.js";
import {validate} from "../basics/validate.js";
import {stepInForce} from "../funds/running.js";
import {type Fund, paymentCurrencies, RUNNING_FEES, type RunningFee} from "../funds/schema.js";
import type {Channel} from "../funds/terms-schema.js";
import {legalLimit} from "./legal.js";
import {substance} from "./proposal.js";

/** One rate of a fund. A tier's rate moves together in all the `channels` that have the same tiers. */
export type Lever = {readonly id: string; readonly percent: string} & (
  | {readonly term: RunningFee}
  | {
      readonly term: "entry" | "exit";
      readonly channels: readonly string[];
      readonly tier: number;
      readonly currency?: Currency | undefined;
    }
);

const tiersOf = (channel: Channel, term: "entry" | "exit", currency?: Currency) =>
  term === "exit" ? channel.exit.tiers : (channel.entry.tiers[currency ?? "RUB"] ?? []);

/** A fee's lever is the rate that it ends up at: its last change, or its step at the fund's size. */
const lastingRate = ({running, netAssets}: Fund, fee: RunningFee) => stepInForce(running[fee], netAssets, LAST_DATE);

export function leversOf(fund: Fund): Lever[] {
  const tables =
    fund.kind === "exchange-traded"
      ? []
      : [
          ...paymentCurrencies(fund).map((currency) => ({term: "entry" as const, currency})),
          {term: "exit" as const, currency: undefined},
        ];
  return [
    ...RUNNING_FEES.map((term) => ({id: term, term, percent: lastingRate(fund, term).percent})),
    ...tables.flatMap(({term, currency}) =>
      fund.channels.flatMap((channel) => {
        const alike = fund.channels.filter(
          (other) => substance(tiersOf(other, term, currency)) === substance(tiersOf(channel, term, currency)),
        );
        if (alike[0] !== channel) return [];
        return tiersOf(channel, term, currency).map(({percent}, tier) => ({
          id: [term, channel.id, currency, tier].filter((part) => part !== undefined).join(":"),
          term,
          channels: alike.map(({id}) => id),
          tier,
          currency,
          percent,
        }));
      }),
    ),
  ];
}

export function findLever(fund: Fund, id: string): Lever {
  const levers = leversOf(fund);
  return (
    levers.find((lever) => lever.id === id) ??
    fail("lever", "not-one-of", {value: quoted(id), known: levers.map((lever) => lever.id).join(", ")})
  );
}

/** A copy of the fund with one rate changed. */
export function withLever(fund: Fund, id: string, percent: string): Fund {
  const lever = findLever(fund, id);
  const copy: Fund = JSON.parse(JSON.stringify(fund));
  const rates =
    "tier" in lever
      ? copy.channels
          .filter((channel) => lever.channels.includes(channel.id))
          .map((channel) => tiersOf(channel, lever.term, lever.currency)[lever.tier])
      : [lastingRate(copy, lever.term)];
  const checked = validate(feePercent, percent, "percent");
  for (const rate of rates) if (rate) rate.percent = checked;
  return copy;
}

/** The most that any rate of a definition may be. */
export const HIGHEST_PERCENT = 50;

/** The highest value that the law leaves for a lever. */
export function highestLegal(fund: Fund, {term}: Lever): string {
  const limit =
    term === "expenses"
      ? undefined
      : legalLimit(fund, term === "entry" ? "premium" : term === "exit" ? "discount" : "fees");
  if (limit === undefined) return String(HIGHEST_PERCENT);
  const other =
    term === "manager"
      ? lastingRate(fund, "depositary").percent
      : term === "depositary"
        ? lastingRate(fund, "manager").percent
        : 0;
  return Dec.max(0, new Dec(limit).minus(other)).toFixed();
}
