import {at} from "../basics/arrays.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import {getFund} from "../funds/built-in.js";
import type {Fund} from "../funds/schema.js";
import type {RefusedDeal} from "../ledger/deal.js";
import {Ledger} from "../ledger/ledger.js";
import {dealPricesOf} from "../ledger/open.js";
import {openDesk, settingOf} from "../ledger/positions.js";
import {givesPrice, type Order} from "../scenario/order-schema.js";
import {datedOrders} from "../scenario/orders.js";
import type {Holding, Scenario} from "../scenario/schema.js";
import {OrdinaryAccount} from "../tax/account.js";
import type {Outlook} from "./outlook.js";
import {once} from "./row-orders.js";
import type {MyRow} from "./schema.js";

const FINEST = {decimals: 8, mode: "half-up"} as const;
const NO_MINIMUM = {first: "0", later: "0"};

export const scenarioOf = ({shared}: Outlook, holding: Holding, orders: Order[]): Scenario => ({
  ...shared,
  tax: "auto",
  holdings: [holding],
  orders,
});

/** A row's ledger by itself, after its past orders. A sale that is still to come makes its prices go on from the real ones. */
export function runPast(outlook: Outlook, holding: Holding, past: readonly Order[]): Ledger {
  const {today} = outlook;
  const sale: Order = {type: "sell", date: toIso(today + 1), units: "all"};
  const scenario = {...scenarioOf(outlook, holding, [...past, sale]), account: 0};
  const ledger = new Ledger({
    scenario,
    holding: 0,
    orders: datedOrders(scenario.orders),
    setting: settingOf(scenario, false),
    tax: new OrdinaryAccount(),
    dealPrices: dealPricesOf(scenario, 0),
  });
  ledger.advance(today);
  return ledger;
}

/**
 * The fund with prices fine enough to reach any value to the kopeck. Where no real price is known, its units are as
 * fine, and no minimum refuses a purchase that the user says was made.
 */
function finer(fund: Fund, hasRealPrices: boolean): Fund {
  const rounding = {...fund.rounding, price: FINEST};
  if (hasRealPrices) return {...fund, rounding};
  return {
    ...fund,
    rounding: {...rounding, units: {...FINEST, mode: "down"}, dealingPrice: undefined},
    ...(fund.kind === "exchange-traded" && {startPrice: {value: "1000", invented: true}}),
    channels: fund.channels.map((one) => ({...one, minimum: {amounts: {RUB: NO_MINIMUM, USD: NO_MINIMUM}}})),
  };
}

/** A rough first purchase. One of the last few days is moved back, so that its price can change before it is valued. */
export function roughPurchase(outlook: Outlook, holding: Holding, {bought, value}: MyRow): Order[] {
  if (!bought) return [];
  let day = toDay(bought.date);
  if (value) {
    const scenario = scenarioOf(outlook, holding, []);
    const {timetable, calendar} = openDesk(scenario, holding, settingOf(scenario, false), "holdings[0]");
    const valued = calendar.onOrBefore(toDay(value.date));
    while (day >= valued || timetable.planned("buy", day).price >= valued) day--;
  }
  return [{type: "buy", date: toIso(day), amount: bought.amount}];
}

export const refusedIn = ({deals}: Ledger): RefusedDeal[] => deals.filter((deal) => deal.status === "refused");

/** A row's past with no table of prices, which would end and leave later orders without one. */
export interface Past {
  readonly holding: Holding;
  /** Each that a published price served now states it. */
  readonly orders: Order[];
  /** Those that were refused at published prices, and are left out. */
  readonly refused: RefusedDeal[];
  /** The latest published price, for a unit as it is today. */
  readonly published?: {readonly day: Day; readonly price: string};
}

export function pastOf(outlook: Outlook, given: Holding, orders: Order[]): Past {
  const {prices, market, startPrice, ...terms} = given;
  const points = prices?.points.filter(([date]) => toDay(date) <= outlook.today) ?? [];
  const holding = (past: Order[]) => ({...terms, fund: finer(getFund(given.fund), past.some(givesPrice))});
  if (!prices || !points.length) return {holding: holding(orders), orders, refused: []};

  const ledger = runPast(outlook, {...terms, prices: {...prices, points}}, orders);
  const refused = refusedIn(ledger).filter(({reason}) => reason !== "no-price");
  const restated = ledger.deals.flatMap((deal, i): Order[] => {
    const {order: turn, day, index} = at(ledger.items, i);
    if (at(orders, index).type === "opening") return [at(orders, index)];
    const order = once(turn, day);
    if (deal.status === "refused") return refused.includes(deal) ? [] : [order];
    if (deal.status === "noted" || deal.in || (order.type !== "buy" && order.type !== "sell")) return [order];
    const date = deal.notes.includes("waited-for-price") ? deal.acceptedDate : order.date;
    return [{...order, date, stated: {...order.stated, price: deal.price}}];
  });
  const day = ledger.position.calendar.onOrBefore(toDay(at(points, points.length - 1)[0]));
  const published = {day, price: ledger.position.quote(day).text};
  return {holding: holding(restated), orders: restated, refused, published};
}
