import {type Dec, round, ZERO} from "../basics/decimal.js";
import {unitDiscounts} from "../dealing/discount.js";
import {redeem, type SoldLot} from "../dealing/redemption.js";
import type {Quote} from "../dealing/unit-prices.js";
import {openChannels} from "../funds/investor.js";
import {ladderFor} from "../funds/ladders.js";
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

/** Reads `cash` as what `units` bring before tax, if the rules, another tier or channel, or a round rate give exactly that. */
export function readBeforeTax(timed: TimedOrder, units: Dec, quote: Quote, cash: Dec): Untaxed | undefined {
  const {position, timing} = timed;
  const {fund, setting} = position;
  const {sold, gross, proceeds} = redeem(position, units, quote, timing.entry);
  const discount = unitDiscounts(position, quote.price);
  const proceedsAt = (percentOf: (part: SoldLot) => string) => {
    const charge = sold.reduce((sum, part) => sum.plus(part.lot.units.times(discount(percentOf(part)))), ZERO);
    return gross.minus(round(charge, fund.rounding.money));
  };
  const atRate = (percent: string): Untaxed => ({terms: {code: "tier", percent}, proceeds: proceedsAt(() => percent)});
  const atTiers = ({exit: {tiers, earlier = [], largeSales = []}}: typeof position.terms.exitChannel): Untaxed[] =>
    [{tiers}, ...earlier, ...largeSales].flatMap((ladder) => ladder.tiers).map(({percent}) => atRate(percent));
  const channels = openChannels(fund, setting.investor);
  const atChannels = channels.map(
    ({id, exit}): Untaxed => ({
      terms: {code: "channel", channel: id},
      proceeds: proceedsAt(({lot: {clockDay}}) => {
        const start = exit.clock === "first-entry" ? (position.firstEntry ?? clockDay) : clockDay;
        return exitPercent(ladderFor(exit, clockDay, gross), start, timing.entry);
      }),
    }),
  );
  const readings: Untaxed[] = [
    {terms: {code: "before-tax"}, proceeds},
    ...atTiers(position.terms.exitChannel),
    ...atChannels,
    ...channels.flatMap(atTiers),
    ...ROUND_RATES.map(atRate),
  ];
  return readings.find((one) =>
    setting.rates.convert(one.proceeds, fund.currency, setting.currency, timing.paid).eq(cash),
  );
}
