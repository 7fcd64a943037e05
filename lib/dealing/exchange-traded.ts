import {Dec, divide, fraction, moneyText, ONE, onePlus, round} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import type {Fund} from "../funds/schema.js";
import type {Channel} from "../funds/terms-schema.js";

/** A broker's commission on each deal, and the spread, both in percent. */
export interface Broker {
  readonly percent: string;
  readonly spread: string;
}

export const FREE_BROKER: Broker = {percent: "0", spread: "0"};

const WHOLE_UNITS = {decimals: 0, mode: "down"} as const;
/** Fine enough to leave no kopeck of a payment unspent. */
const FRACTIONS = {decimals: 8, mode: "down"} as const;
const workingDays = (days: number) => ({from: "dealing", days, count: "working"}) as const;
const PURCHASE_DAYS = {price: workingDays(0), entry: workingDays(1)};
const SALE_DAYS = {...PURCHASE_DAYS, paid: workingDays(1)};
const inBoth = <Value>(value: Value) => ({RUB: value, USD: value});

const halfSpread = ({spread}: Broker) => fraction(spread).div(2);

const buyingFactors = new WeakMap<Broker, Dec>();

/** What a unit costs with half the spread and the commission, over its price. */
export function buyingFactor(broker: Broker): Dec {
  const factor = buyingFactors.get(broker) ?? ONE.plus(halfSpread(broker)).times(onePlus(broker.percent));
  buyingFactors.set(broker, factor);
  return factor;
}

/** The part of a unit's price that half the spread and the commission take from a sale, in percent. */
function sellingPercent(broker: Broker): string {
  const kept = ONE.minus(halfSpread(broker)).times(ONE.minus(fraction(broker.percent)));
  return ONE.minus(kept).times(100).toFixed();
}

/** The broker's part of a sale, as an exit charge. */
export const tradedExit = (broker: Broker): Channel["exit"] => ({
  unit: "days",
  clock: "lot",
  tiers: [{from: 0, percent: sellingPercent(broker)}],
  waivedFor: [],
});

/** Whether a price that was dealt lies within half the spread of the day's price, give or take its last digit. */
export const isWithinSpread = (broker: Broker, dealt: Dec, price: Dec, decimals: number): boolean =>
  dealt
    .minus(price)
    .abs()
    .lte(price.times(halfSpread(broker)).toDecimalPlaces(decimals, Dec.ROUND_UP));

/** Whether a fund that `asTraded` gave deals in fractions of a unit. */
export const dealsInFractions = ({kind, rounding}: Fund): boolean =>
  kind === "exchange-traded" && rounding.units.decimals > 0;

/**
 * A fund as its units deal on the exchange, whatever its own terms of issue and redemption. The broker's part of a
 * sale stands as a flat exit rate, so that sales, their tax and the analyses need no second set of rules.
 * Units are whole, or `inFractions` where their real price is not known, so that an invented price decides nothing.
 */
export function asTraded(fund: Fund, broker: Broker, inFractions: boolean): Fund {
  const traded = ({id, name, individualsOnly}: Channel): Channel => ({
    id,
    name,
    individualsOnly,
    minimum: {amounts: inBoth({first: "0", later: "0"})},
    entry: {
      method: "premium",
      basis: "payment",
      boundary: "next-tier",
      tiers: inBoth([{from: "0", percent: "0"}]),
      waivedFor: [],
    },
    exit: tradedExit(broker),
  });
  return {
    ...fund,
    rounding: {
      units: inFractions ? FRACTIONS : WHOLE_UNITS,
      price: fund.rounding.price,
      money: {decimals: 2, mode: "half-up"},
    },
    dealing: {
      schedule: {windows: []},
      buy: {fastest: PURCHASE_DAYS, slowest: PURCHASE_DAYS},
      sell: {fastest: SALE_DAYS, slowest: SALE_DAYS},
    },
    minimumSale: undefined,
    lotOrder: {},
    overselling: {},
    events: fund.events && {...fund.events, formation: undefined, inSecurities: undefined},
    channels: fund.channels.map(traded),
  };
}

/** In the fund's currency. `charge` is the part of `cost` that goes on the spread and the commission. */
export interface Trade {
  readonly units: Dec;
  readonly cost: Dec;
  readonly charge: Dec;
}

/** The most units that `money` pays for, which may be none. */
export function buyUnits({rounding}: Fund, broker: Broker, money: Dec, price: Dec): Trade {
  const each = price.times(buyingFactor(broker));
  const units = divide(money, each, rounding.units);
  const cost = round(units.times(each));
  return {units, cost, charge: Dec.max(0, cost.minus(round(units.times(price))))};
}

export function explainTrade(
  fund: Fund,
  broker: Broker,
  money: Dec,
  price: string,
  {units, cost, charge}: Trade,
): Step[] {
  const count = units.toFixed(fund.rounding.units.decimals);
  return [
    step(
      "units",
      dealsInFractions(fund) ? "fractional-units" : "whole-units",
      {amount: moneyText(money), price, ...broker},
      count,
    ),
    step("charge", "broker-on-purchase", {cost: moneyText(cost), units: count, price}, moneyText(charge)),
  ];
}
