import type {Currency, LocalText} from "../basics/fields.js";
import {type Ladder, laddersOf} from "./ladders.js";
import {type Fund, paymentCurrencies} from "./schema.js";
import type {Channel} from "./terms-schema.js";

/** Rates to try in place of a fund's own, in percent, by the id of a `ChargeRate`. */
export type TriedCharges = Readonly<Record<string, string>>;

/** A table of tiers in one channel: the entry charge in a currency, or a ladder of the exit discount. */
type Table = {readonly variant: readonly (string | number)[]; readonly tiers: readonly {percent: string}[]} & (
  | {readonly term: "entry"; readonly currency: Currency}
  | {readonly term: "exit"; readonly ladder: Ladder}
);

/** One tier's rate. As with the designer's levers, the channels that have the same table share its ids. */
export type ChargeRate = Table & {
  readonly id: string;
  readonly channel: Channel;
  readonly tier: number;
  readonly percent: string;
};

const tablesOf = (fund: Fund, {entry, exit}: Channel): Table[] => [
  ...paymentCurrencies(fund).map(
    (currency): Table => ({term: "entry", currency, variant: [currency], tiers: entry.tiers[currency] ?? []}),
  ),
  ...laddersOf(exit).map(
    ({path, ...ladder}): Table => ({term: "exit", ladder, variant: path.slice(0, -1), tiers: ladder.tiers}),
  ),
];

/** Every rate of a fund's entry charges and exit discounts, channel by channel. Units on an exchange bear none. */
export function chargeRates(fund: Fund): ChargeRate[] {
  if (fund.kind === "exchange-traded") return [];
  const firstWith = new Map<string, string>();
  return fund.channels.flatMap((channel) =>
    tablesOf(fund, channel).flatMap((table) => {
      const text = JSON.stringify(table);
      const owner = firstWith.get(text) ?? channel.id;
      firstWith.set(text, owner);
      const idOf = (tier: number) => [table.term, owner, ...table.variant, tier].join(":");
      return table.tiers.map(({percent}, tier) => ({...table, id: idOf(tier), channel, tier, percent}));
    }),
  );
}

const CHANGED: LocalText = {
  en: "The rates of this charge were changed in this document, and are not the fund's rule.",
  ru: "Эти ставки изменены в документе и отличаются от правил фонда.",
};

/** What a step cites for a charge: its clause, or else that it was changed. */
export const citationOf = ({clause, reading}: Channel["entry" | "exit"]) =>
  reading === CHANGED ? {reading} : {clause};

/** The fund with the tried rates. A charge that has one cites no clause, and its reading says that it was changed. */
export function withCharges(fund: Fund, tried: TriedCharges | undefined): Fund {
  if (!tried) return fund;
  const copy: Fund = {...fund, channels: JSON.parse(JSON.stringify(fund.channels))};
  for (const {id, channel, term, tiers, tier} of chargeRates(copy)) {
    const [percent, rate] = [tried[id], tiers[tier]];
    if (percent === undefined || !rate) continue;
    rate.percent = percent;
    delete channel[term].clause;
    channel[term].reading = CHANGED;
  }
  return copy;
}

/** The tried rates that still stand for the same tier once a fund's definition has been edited. */
export function chargesKept(before: Fund, after: Fund, tried: TriedCharges = {}): TriedCharges | undefined {
  const boundsOf = (fund: Fund, id: string) => {
    const rate = chargeRates(fund).find((one) => one.id === id);
    return rate && JSON.stringify({...rate.tiers[rate.tier], percent: undefined});
  };
  const kept = Object.entries(tried).filter(([id]) => boundsOf(before, id) === boundsOf(after, id));
  return kept.length ? Object.fromEntries(kept) : undefined;
}
