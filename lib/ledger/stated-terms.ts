import {constant} from "../basics/decimal.js";
import type {DealingTerms} from "../dealing/desk.js";
import {type Broker, FREE_BROKER, tradedExit} from "../dealing/exchange-traded.js";
import type {Position} from "../dealing/position.js";
import {purchase} from "../dealing/purchase.js";
import {redeem} from "../dealing/redemption.js";
import {statedOf} from "../scenario/order-schema.js";
import type {TimedOrder} from "./agenda.js";
import {type Records, size} from "./deals.js";
import {settle} from "./settlement.js";
import {changeReturned, statedPrice} from "./stated.js";

/** What `work` gives while the position deals on other terms. */
export function onTerms<Value>(position: Position, terms: Partial<DealingTerms>, work: () => Value): Value {
  const own = position.terms;
  position.terms = {...own, ...terms};
  try {
    return work();
  } finally {
    position.terms = own;
  }
}

export const onBrokersTerms = <Value>(position: Position, broker: Broker, work: () => Value): Value =>
  onTerms(position, {broker, exitChannel: {...position.terms.exitChannel, exit: tradedExit(broker)}}, work);

/**
 * What a statement's sums may hold besides units at its price, the likeliest first. A price that was dealt has the
 * spread in it, so they hold the commission alone; or nothing, if that is billed apart; or both, if the price is the day's.
 */
export function brokersBehind(broker: Broker): Broker[] {
  const all = [{...broker, spread: "0"}, FREE_BROKER, broker];
  const isSame = (a: Broker, b: Broker) => constant(a.percent).eq(b.percent) && constant(a.spread).eq(b.spread);
  return all.filter((one, i) => all.findIndex((other) => isSame(one, other)) === i);
}

/** Whether the position's terms give a deal's stated units or cash at its stated `price`. It changes nothing. */
export function givesStated(records: Records, timed: TimedOrder, price: string): boolean {
  const {position, timing, order} = timed;
  const {units, cash, tax} = statedOf(order) ?? {};
  const {quote} = statedPrice(timed, price);
  if (order.type === "buy" && units) {
    const bought = purchase(position, constant(order.amount), timing, records.journal.waiting.cash(position), quote);
    return bought.status === "done" && bought.units.eq(units);
  }
  const sized = order.type === "sell" && size(timed, order, quote);
  if (!cash || !sized || sized.status === "refused") return false;
  const sale = settle(
    position,
    redeem(position, sized.units, quote, timing.entry),
    timing,
    records.tax,
    records.regime,
  );
  const change = changeReturned(records, timed, sized.units);
  return [sale.cash, sale.cash.plus(sale.tax).minus(tax ?? 0)].some((sum) => sum.eq(cash) || sum.plus(change).eq(cash));
}
