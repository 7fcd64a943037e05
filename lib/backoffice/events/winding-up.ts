import {Dec, divide, fixed, fraction, moneyText, round, ZERO} from "../../basics/decimal.js";
import {validate} from "../../basics/validate.js";
import type {Fund} from "../../funds/schema.js";
import {eventRulesOf} from "./rules.js";
import {CASES, type Case} from "./schema.js";

export interface Claim {
  readonly to: "creditors" | "redemptions" | "windUpFee" | "accruedFees" | "holders";
  /** Its place in the queue, from 1. Claims of one rank share a shortfall in proportion. */
  readonly rank: number;
  readonly due: string;
  readonly paid: string;
  readonly unpaid: string;
}

export interface Distribution {
  /** What the winding-up fee is a percent of. It is never below zero. */
  readonly base: string;
  readonly feePercent: string;
  readonly fee: string;
  /** In the order of payment. What is paid adds up to the proceeds. */
  readonly claims: readonly Claim[];
  readonly holders: string;
  readonly perUnit: string;
  /** What the proceeds lack to meet the claims ahead of the holders. */
  readonly shortfall: string;
}

const priceText = ({rounding}: Fund, money: Dec, units: string): string =>
  fixed(divide(money, new Dec(units), rounding.price), rounding.price.decimals);

/** Who is paid what from a wound-up fund's proceeds. The order is our reading: the rules leave it to the law. */
export function shareProceeds(fund: Fund, input: Case<"windUp">): Distribution | undefined {
  const given = validate(CASES.windUp, input);
  const feePercent = fund.events?.windUp?.feePercent;
  if (feePercent === undefined) return undefined;
  const [proceeds, creditors] = [new Dec(given.proceeds), new Dec(given.creditors)];
  const firstRank = creditors.plus(given.redemptions);
  const net = proceeds.minus(firstRank).minus(given.accruedFees);
  const base = Dec.max(net, ZERO);
  const fee = Dec.min(base, round(base.times(fraction(feePercent)), fund.rounding.money));
  const holders = base.minus(fee);
  const toFirstRank = Dec.min(proceeds, firstRank);
  const toCreditors = firstRank.isZero() ? ZERO : divide(toFirstRank.times(creditors), firstRank);
  const claim = (to: Claim["to"], rank: number, due: Dec, paid = due): Claim => ({
    to,
    rank,
    due: moneyText(due),
    paid: moneyText(paid),
    unpaid: moneyText(due.minus(paid)),
  });
  return {
    base: moneyText(base),
    feePercent,
    fee: moneyText(fee),
    claims: [
      claim("creditors", 1, creditors, toCreditors),
      claim("redemptions", 1, new Dec(given.redemptions), toFirstRank.minus(toCreditors)),
      claim("windUpFee", 2, fee),
      claim("accruedFees", 3, new Dec(given.accruedFees), proceeds.minus(toFirstRank).minus(base)),
      claim("holders", 4, holders),
    ],
    holders: moneyText(holders),
    perUnit: priceText(fund, holders, given.units),
    shortfall: moneyText(base.minus(net)),
  };
}

/** The price when all holders leave at once, and what a unit brings at each rate of the exit charge that they bear. */
export function leaveAtOnce(
  fund: Fund,
  input: Case<"allLeave">,
): {price: string; afterCharge: {percent: string; price: string}[]} | undefined {
  const {proceeds, units} = validate(CASES.allLeave, input);
  if (!eventRulesOf(fund).allLeave) return undefined;
  const price = priceText(fund, new Dec(proceeds), units);
  const tiers = fund.events?.windUp?.trigger?.exitCharge ? fund.channels.flatMap(({exit}) => exit.tiers) : [];
  const afterCharge = [...new Set(tiers.map(({percent}) => percent))].map((percent) => ({
    percent,
    price: priceText(fund, new Dec(price).minus(fraction(percent).times(price)), "1"),
  }));
  return {price, afterCharge};
}
