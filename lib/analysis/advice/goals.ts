import {at} from "../../basics/arrays.js";
import {MOST_MONEY} from "../../basics/fields.js";
import {withHoldings} from "../../ledger/narrow.js";
import {runDeposit} from "../../report/deposit.js";
import {cashedOut, moneyBackOf} from "../../report/if-sold.js";
import {report} from "../../report/report.js";
import {givesPrice, type Order} from "../../scenario/order-schema.js";
import {planOf, planOrders} from "../../scenario/plan.js";
import type {Scenario} from "../../scenario/schema.js";
import {isRefusedOrder, readLedgers} from "../ledgers.js";
import {leastReaching} from "./solve.js";

/** A place in the scenario's holdings, or its deposit. */
export type Place = number | "deposit";

interface Ending {
  /** What was received, and what a sale of the rest would pay after the discount and tax. */
  readonly cashed: number;
  readonly realMoneyBack: number;
  readonly runsOut: boolean;
  /** Whether it turned down a purchase, or a sale for any reason but the lack of units. */
  readonly refuses: boolean;
}

function endingOf(scenario: Scenario, place: Place): Ending | undefined {
  if (place === "deposit") {
    const {moneyBack, real, runsOut} = runDeposit(scenario) ?? {};
    return moneyBack
      ? {cashed: +moneyBack, realMoneyBack: +(real?.moneyBack ?? moneyBack), runsOut: !!runsOut, refuses: false}
      : undefined;
  }
  const alone = withHoldings(scenario, [place]);
  const result = at(readLedgers(alone, report), 0);
  const {real, runsOut, deals} = result;
  const moneyBack = moneyBackOf(result).toNumber();
  const refuses = deals.some((deal) => isRefusedOrder(deal) && deal.status === "refused" && deal.reason !== "no-units");
  const cashed = cashedOut(result).toNumber();
  return {cashed, realMoneyBack: real ? +real.moneyBack : moneyBack, runsOut: !!runsOut, refuses};
}

type Repeating = Extract<Order, {type: "buy" | "sell"}>;

/** The one repeating order of a type with an amount, which a goal varies. With none or several there is nothing to vary. */
export function repeatingOrder({orders}: Scenario, type: "buy" | "sell"): Repeating | undefined {
  const found = orders.filter(
    (order): order is Repeating => order.type === type && !!order.every && "amount" in order && !!order.amount,
  );
  return found.length === 1 ? found[0] : undefined;
}

export const withAmount = (scenario: Scenario, varied: Repeating, amount: number): Scenario => ({
  ...scenario,
  orders: scenario.orders.flatMap((order) =>
    order !== varied ? order : amount ? {...varied, amount: String(amount)} : [],
  ),
});

/** Sums are searched up to this, which leaves room for their rise. */
const MOST_SUM = MOST_MONEY / 1e4;

/** A plan of one sum with a top-up to vary. Any other scenario comes back as it is. */
function withTopUp(scenario: Scenario): Scenario {
  const plan = planOf(scenario.orders);
  if (!plan || plan.draw || Number(plan.topUp)) return scenario;
  return {...scenario, orders: planOrders({...plan, topUp: plan.amount, fromStart: true})};
}

/** The least whole payment, in place of the repeating purchase's, that is taken every time and reaches the scenario's `target`. */
export function paymentToReach(given: Scenario, place: Place): string | null {
  const scenario = withTopUp(given);
  const order = repeatingOrder(scenario, "buy");
  if (!order || !scenario.target) return null;
  const gap = (amount: number) => {
    const ending = endingOf(withAmount(scenario, order, amount), place);
    return !ending || ending.refuses ? -Infinity : ending.realMoneyBack - Number(scenario.target) + 0.001;
  };
  return (gap(0) >= 0 ? 0 : leastReaching(gap, Number(order.amount), [1, MOST_SUM]))?.toString() ?? null;
}

/** The greatest whole sum, in place of the repeating sale's, that is paid in full every time. */
export function mostToDraw(scenario: Scenario, place: Place): string | null {
  const order = repeatingOrder(scenario, "sell");
  if (!order) return null;
  const ending = (amount: number) => endingOf(withAmount(scenario, order, amount), place);
  const most =
    (leastReaching((amount) => (ending(amount)?.runsOut === false ? -Infinity : 0), Number(order.amount), [
      1,
      MOST_SUM,
    ]) ?? 1) - 1;
  return most && !ending(most)?.refuses ? String(most) : null;
}

/** The least steady market return, in percent to two places, at which a holding gives as much back as the deposit, with both cashed. */
export function returnToMatch(scenario: Scenario, place: number): string | null {
  const holding = at(scenario.holdings, place);
  const deposit = endingOf(scenario, "deposit");
  const isStated = place === scenario.account && scenario.orders.some(givesPrice);
  if (!deposit || holding.prices || isStated) return null;
  const alone = withHoldings(scenario, [place]);
  const currency = (holding.market ?? scenario.market)?.currency;
  const endingAt = (hundredths: number) => {
    const market = {kind: "growth", percent: String(hundredths / 100), currency} as const;
    return endingOf({...alone, market, holdings: [{...holding, market}]}, 0);
  };
  const gap = (hundredths: number) => (endingAt(hundredths)?.cashed ?? 0) - deposit.cashed;
  const guess = Math.round(Number(scenario.deposit?.percent) * 100) + 200;
  if (endingAt(guess)?.refuses) return null;
  const found = leastReaching(gap, guess, [-9000, 100_000]);
  return found === undefined ? null : (found / 100).toFixed(2);
}
