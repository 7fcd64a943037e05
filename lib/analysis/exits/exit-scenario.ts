import {at, greatest} from "../../basics/arrays.js";
import {type Day, FIRST_DATE, toDay, toIso} from "../../basics/day.js";
import {date as dateField} from "../../basics/fields.js";
import {record, validate} from "../../basics/validate.js";
import {originOf} from "../../ledger/positions.js";
import {effectiveDate, isEvent, type Order, type SaleOrder, statedOf} from "../../scenario/order-schema.js";
import {datedOrders} from "../../scenario/orders.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import {fundsHeld, holdsUnits, isRefusedOrder, readLedgers} from "../ledgers.js";

export const checkedDate = (date: string): string => validate(record({date: dateField}), {date}).date;

const isPlain = (order: Order) =>
  (order.type === "buy" || order.type === "sell" || order.type === "opening") && !order.in;

/** The scenario with only its purchases and sales, all in cash and in the holdings' own funds. */
export function plainPlan(input: unknown): Scenario {
  const {securities, ...scenario} = parseScenario(input);
  return {
    ...scenario,
    orders: scenario.orders
      .map((order) =>
        order.type === "buy" || order.type === "sell"
          ? {
              ...order,
              inSecurities: undefined,
              course: undefined,
              ...("unqualified" in order && {unqualified: undefined}),
            }
          : order,
      )
      .filter(isPlain),
  };
}

const investorsOrders = ({orders}: Scenario) => orders.filter((order) => !isEvent(order));

export const firstOrderDay = (scenario: Scenario): Day => {
  const orders = investorsOrders(scenario);
  return originOf(orders.length ? {...scenario, orders} : scenario);
};

export const lastOrderDate = (scenario: Scenario): string =>
  investorsOrders(scenario)
    .map((order) => order.until ?? effectiveDate(order))
    .sort()
    .at(-1) ?? (scenario.orders.length ? toIso(originOf(scenario)) : FIRST_DATE);

const sellsAll = (order: Order | undefined): order is SaleOrder =>
  order?.type === "sell" &&
  !order.every &&
  !order.unqualified &&
  !statedOf(order) &&
  (order.units === "all" || Number(order.share) === 100);

/**
 * The investor's last order if it sells everything once, with its like in the other fund on the same day.
 * The analyses move these sales; the other orders are the plan.
 */
export function plannedExit(scenario: Scenario): SaleOrder[] {
  const dated = datedOrders(investorsOrders(scenario));
  const [before, last] = [dated.at(-2)?.order, dated.at(-1)?.order];
  if (!sellsAll(last)) return [];
  return sellsAll(before) && before.date === last.date && before.in !== last.in ? [before, last] : [last];
}

export function withoutExit(scenario: Scenario): Scenario {
  const exit: Order[] = plannedExit(scenario);
  return {...scenario, end: undefined, orders: scenario.orders.filter((order) => !exit.includes(order))};
}

/** The plan up to and including a day. The fund's events all stay, as they happen whatever the investor does. */
export function until(scenario: Scenario, date: string): Scenario {
  const plan = withoutExit(scenario);
  const orders = plan.orders
    .filter((order) => isEvent(order) || effectiveDate(order) <= date)
    .map((order) => (order.every && order.until && order.until > date ? {...order, until: date} : order));
  return {...plan, orders};
}

/** The sales that take a plan out: one in the holdings' own funds, one in their sisters, or both. `only` picks one holding. */
export function exitSales(plan: Scenario, date: string, only?: number): SaleOrder[] {
  const own: SaleOrder = {type: "sell", date, units: "all"};
  if (investorsOrders(plan).every(isPlain)) return [own];
  // A merger still to come would move everything into the sister.
  const past = {...plan, orders: plan.orders.filter((order) => order.date <= date)};
  const states = readLedgers(past, (ledger) => ({...fundsHeld(ledger), refused: ledger.deals.some(isRefusedOrder)}));
  const willing = states.filter(({refused}, holding) => (only === undefined ? !refused : holding === only));
  const deciding = willing.length ? willing : states;
  if (!deciding.some(({sister}) => sister)) return [own];
  const inSister: SaleOrder = {...own, in: "sister"};
  return deciding.some((state) => state.own) ? [own, inSister] : [inSister];
}

/** The means by which the plan's final sale is sent, if it names one. */
export const exitMeans = (scenario: Scenario) => plannedExit(scenario).at(-1)?.course?.via;

/** The plan up to a day, and the sales that take it out then. They are sent by the same means as its own final sale. */
export function exitOn(scenario: Scenario, date: string): {plan: Scenario; sales: SaleOrder[]} {
  const plan = until(scenario, date);
  const via = exitMeans(scenario);
  return {plan, sales: exitSales(plan, date).map((sale) => (via ? {...sale, course: {via}} : sale))};
}

/** `withExit` for a scenario that is already validated. */
export function exitingOn(scenario: Scenario, date: string): Scenario {
  const {plan, sales} = exitOn(scenario, date);
  return {...plan, orders: [...plan.orders, ...sales]};
}

/** The scenario with everything sold by an order filed on `date`, in place of its own final sale and any later orders. */
export const withExit = (input: unknown, date: string): Scenario => exitingOn(parseScenario(input), checkedDate(date));

/** The last day that matters: that of the last order, of an event that moves units, or `end` if units may then be held. */
export function lastDayOf(scenario: Scenario): Day {
  const last = toDay(lastOrderDate(scenario));
  const end = Math.max(last, scenario.end ? toDay(scenario.end) : last);
  const sellsOut = plannedExit(scenario).length > 0;
  if (!scenario.orders.some(isEvent) && (end === last || !sellsOut)) return end;
  const days = readLedgers(scenario, (ledger) => [
    sellsOut && !holdsUnits(ledger) ? last : end,
    ...ledger.deals.flatMap((deal) =>
      deal.status === "done" && isEvent(at(scenario.orders, deal.order)) ? [toDay(deal.priceDate)] : [],
    ),
  ]);
  return greatest(days.flat());
}
