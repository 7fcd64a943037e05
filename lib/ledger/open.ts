import {at} from "../basics/arrays.js";
import {toIso} from "../basics/day.js";
import {Dec, moneyText, sum} from "../basics/decimal.js";
import {givesPrice, statedOf} from "../scenario/order-schema.js";
import {type DatedOrder, datedOrders} from "../scenario/orders.js";
import type {Scenario} from "../scenario/schema.js";
import type {Deal} from "./deal.js";
import {type DealPrices, latestRealDay} from "./deal-prices.js";
import {accountFor} from "./iis.js";
import {Ledger} from "./ledger.js";
import {settingOf} from "./positions.js";

function trial(scenario: Scenario, holding: number, prices: DealPrices): Ledger {
  const [orders, setting] = [datedOrders(scenario.orders), settingOf(scenario, false)];
  const account = accountFor(scenario, at(scenario.holdings, holding));
  const ledger = new Ledger({scenario, holding, orders, setting, ...account, dealPrices: prices});
  ledger.advance();
  return ledger;
}

/** The prices that a real holding's orders name. Those at the `implied` places only stand in until a first run. */
export function namedPrices(scenario: Scenario): {prices: DealPrices; implied: ReadonlySet<number>} {
  const prices = new Map<number, string>();
  const implied = new Set<number>();
  for (const [place, order] of scenario.orders.entries()) {
    if (!givesPrice(order) || ("in" in order && order.in)) continue;
    const price = statedOf(order)?.price;
    prices.set(place, price ?? "1");
    if (!price) implied.add(place);
  }
  return {prices, implied};
}

/** A price that only follows from a deal's units and money depends on its charge, so it is read from a first run's deals. */
export function withImpliedPrices(named: ReturnType<typeof namedPrices>, deals: readonly Deal[]): DealPrices {
  const {implied} = named;
  const prices = new Map(named.prices);
  for (const deal of deals) {
    if (!implied.has(deal.order)) continue;
    if (deal.status === "done") prices.set(deal.order, deal.price);
    else prices.delete(deal.order);
  }
  return prices;
}

export function dealPricesOf(scenario: Scenario, holding: number): DealPrices {
  const named = namedPrices(scenario);
  return named.implied.size ? withImpliedPrices(named, trial(scenario, holding, named.prices).deals) : named.prices;
}

/** The real holding's ledger with all its orders taken, if the scenario has one. */
export function runRealHolding(scenario: Scenario): Ledger | undefined {
  const {account} = scenario;
  return account === undefined ? undefined : trial(scenario, account, dealPricesOf(scenario, account));
}

/** The scenario's `end`; or else, while the real holding holds units, the day of a real price that is later than its deals. */
export function endOf({scenario, position, journal}: Ledger): string | undefined {
  const latest = latestRealDay(position);
  if (scenario.end || latest === undefined || position.lots.isEmpty) return scenario.end;
  return journal.movements.every(({day}) => day < latest) ? toIso(latest) : undefined;
}

function asOthersTake(dated: DatedOrder, deal: Deal | undefined): DatedOrder {
  const {order} = dated;
  if (order.type !== "sell" || !order.units || order.units === "all" || !deal || deal.status === "noted") return dated;
  if (deal.status === "refused") {
    const {status, reason, remedy} = deal;
    return {...dated, refusal: {status, reason, remedy}};
  }
  const paid = sum([deal.cash, deal.tax, deal.inSecurities].map((part) => new Dec(part ?? 0)));
  const {units, ...rest} = order;
  return {...dated, order: {...rest, amount: moneyText(Dec.max(paid, "0.01"))}};
}

/** The orders as the other holdings take them: a sale by units is one for the money that it paid before tax. */
export function othersOrders({scenario, deals}: Ledger): DatedOrder[] {
  const byOrder = new Map(deals.map((deal) => [`${deal.order} ${deal.date}`, deal]));
  return datedOrders(scenario.orders).map((dated) =>
    asOthersTake(dated, byOrder.get(`${dated.index} ${toIso(dated.day)}`)),
  );
}

/** A ledger for each holding, with no order taken yet. The holdings are alternatives, so each has its own tax account. */
export function openLedgers(given: Scenario, {explains = false} = {}): Ledger[] {
  const {account, holdings} = given;
  const orders = datedOrders(given.orders);
  const setting = settingOf(given, explains);
  const open = (scenario: Scenario, holding: number, orders: readonly DatedOrder[], dealPrices?: DealPrices) =>
    new Ledger({scenario, holding, orders, setting, ...accountFor(scenario, at(holdings, holding)), dealPrices});
  if (account === undefined) return holdings.map((_, holding) => open(given, holding, orders));
  const prices = dealPricesOf(given, account);
  const real = trial(given, account, prices);
  const scenario = {...given, end: endOf(real)};
  const others = othersOrders(real);
  return holdings.map((_, holding) =>
    holding === account ? open(scenario, holding, orders, prices) : open(scenario, holding, others),
  );
}
