import {type Dec, round, sum} from "../basics/decimal.js";
import {unitDiscounts} from "../dealing/discount.js";
import {redeem} from "../dealing/redemption.js";
import type {Quote} from "../dealing/unit-prices.js";
import {openChannels} from "../funds/investor.js";
import {ladderFor} from "../funds/ladders.js";
import type {Channel} from "../funds/terms-schema.js";
import {exitPercent} from "../funds/tiers.js";
import type {TimedOrder} from "./agenda.js";

/** The terms under which a sum is a sale's proceeds before tax. `before-tax` stands for the holding's own. */
export type UntaxedTerms =
  | {readonly code: "before-tax"}
  | {readonly code: "tier"; readonly percent: string}
  | {readonly code: "channel"; readonly channel: string};

export interface Untaxed {
  readonly terms: UntaxedTerms;
  /** In the fund's currency. */
  readonly proceeds: Dec;
}

const ROUND_RATES = ["0.5", "1", "1.5", "2", "2.5", "3"];

/** Every rate in a channel's ladders of discount. */
export const exitPercents = ({exit: {tiers, earlier = [], largeSales = []}}: Channel): string[] =>
  [{tiers}, ...earlier, ...largeSales].flatMap((ladder) => ladder.tiers).map(({percent}) => percent);

/** Reads `cash` as what `units` bring before tax, if the rules, another tier or channel, or a round rate give exactly that. */
export function readBeforeTax(timed: TimedOrder, units: Dec, quote: Quote, cash: Dec): Untaxed | undefined {
  const {position, timing} = timed;
  const {fund, setting} = position;
  const {sold, gross, proceeds} = redeem(position, units, quote, timing.entry);
  const discount = unitDiscounts(position, quote.price);
  const gives = (money: Dec) => setting.rates.convert(money, fund.currency, setting.currency, timing.paid).eq(cash);
  if (gives(proceeds)) return {terms: {code: "before-tax"}, proceeds};
  const less = (charge: Dec) => gross.minus(round(charge, fund.rounding.money));
  const atRates = (percents: readonly string[]): Untaxed | undefined => {
    const at = (percent: string) => less(units.times(discount(percent)));
    const percent = [...new Set(percents)].find((one) => gives(at(one)));
    return percent === undefined ? undefined : {terms: {code: "tier", percent}, proceeds: at(percent)};
  };
  const atChannel = ({exit}: Channel) => {
    const charges = sold.map(({lot: {clockDay, units: part}}) => {
      const start = exit.clock === "first-entry" ? (position.firstEntry ?? clockDay) : clockDay;
      return part.times(discount(exitPercent(ladderFor(exit, clockDay, gross), start, timing.entry)));
    });
    return less(sum(charges));
  };
  const ownTier = atRates(exitPercents(position.terms.exitChannel));
  if (ownTier) return ownTier;
  const channels = openChannels(fund, setting.investor);
  const channel = channels.find((one) => gives(atChannel(one)));
  if (channel) return {terms: {code: "channel", channel: channel.id}, proceeds: atChannel(channel)};
  return atRates([...channels.flatMap(exitPercents), ...ROUND_RATES]);
}
