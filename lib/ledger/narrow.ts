import {toIso} from "../basics/day.js";
import {fail} from "../basics/problems.js";
import type {Order} from "../scenario/order-schema.js";
import type {Scenario} from "../scenario/schema.js";
import {endOf, othersOrders, runRealHolding} from "./open.js";

function unstated(order: Order): Order {
  if (order.type === "opening") return {type: "buy", date: order.date, amount: order.amount};
  if (order.type !== "buy" && order.type !== "sell") return order;
  const {stated, ...rest} = order;
  return rest;
}

/** The scenario as the holdings other than the real holding take it. It has no payout rows, as those are the real holding's. */
export function withoutRealHolding(scenario: Scenario): Scenario {
  const ledger = runRealHolding(scenario);
  if (!ledger) return scenario;
  const taken = othersOrders(ledger);
  const salesOf = (place: number) =>
    taken.flatMap(({order, day, index, refusal}): Order[] => {
      if (index !== place || refusal || order.type !== "sell") return [];
      const {every, until, stated, ...once} = order;
      return [{...once, date: toIso(day)}];
    });
  const orders = scenario.orders.flatMap((order, place) => {
    if (order.type === "payout") return [];
    return order.type === "sell" && order.units && order.units !== "all" ? salesOf(place) : [unstated(order)];
  });
  const {account, ...rest} = scenario;
  const end = endOf(ledger);
  return {...rest, orders, ...(end && {end})};
}

/**
 * A valid scenario with only the holdings at `places`, in that order, each with the figures that it had.
 * If the real holding is left out, the orders become what the others take, and may change their places.
 */
export function withHoldings(scenario: Scenario, places: readonly number[]): Scenario {
  const limit = scenario.holdings.length - 1;
  const holdings = places.map((place) => scenario.holdings[place] ?? fail("places", "too-large", {limit}));
  const account = places.indexOf(scenario.account ?? -1);
  return account < 0 ? {...withoutRealHolding(scenario), holdings} : {...scenario, holdings, account};
}
