import {FIRST_DATE} from "../basics/day.js";
import {date as dateField} from "../basics/fields.js";
import {fail} from "../basics/problems.js";
import {record, validate} from "../basics/validate.js";
import type {Order} from "../scenario/order-schema.js";
import {datedOrders} from "../scenario/orders.js";
import {parseScenario, type Scenario} from "../scenario/schema.js";

export const checkedDate = (date: string): string => validate(record({date: dateField}), {date}).date;

const isPlain = (order: Order) => (order.type === "buy" || (order.type === "sell" && !order.inSecurities)) && !order.in;

/** The scenario without what the analyses do not cover: exchanges, fund events, the sister fund and sales in securities. */
export function plainPlan(input: unknown): Scenario {
  const {book, portfolio, securities, ...scenario} = parseScenario(input);
  return {
    ...scenario,
    orders: scenario.orders
      .map((order) => (order.type === "sell" ? {...order, inSecurities: undefined} : order))
      .filter(isPlain),
  };
}

/** Validates a scenario for an analysis, which must be a plain plan. */
export function parsePlan(input: unknown): Scenario {
  const {book, portfolio, ...scenario} = parseScenario(input);
  const other = scenario.orders.findIndex((order) => !isPlain(order));
  return other < 0 ? scenario : fail(`orders[${other}]`, "not-a-plain-plan");
}

/** The scenario's last order, if it sells everything once. The analyses move that sale; the other orders are the plan. */
function plannedExit({orders}: Pick<Scenario, "orders">): Order | undefined {
  const last = datedOrders(orders).at(-1)?.order;
  return last?.type === "sell" && last.units === "all" && !last.every ? last : undefined;
}

export function withoutExit(scenario: Scenario): Scenario {
  const exit = plannedExit(scenario);
  return {...scenario, end: undefined, orders: scenario.orders.filter((order) => order !== exit)};
}

/** The plan up to and including a day. */
export function until(scenario: Scenario, date: string): Scenario {
  const plan = withoutExit(scenario);
  const orders = plan.orders
    .filter((order) => order.date <= date)
    .map((order) => (order.until && order.until > date ? {...order, until: date} : order));
  return {...plan, orders};
}

/** The scenario with everything sold by an order filed on `date`, in place of its own final sale and any later orders. */
export function withExit(input: unknown, date: string): Scenario {
  const plan = until(parsePlan(input), checkedDate(date));
  return {...plan, orders: [...plan.orders, {type: "sell", date, units: "all"}]};
}

export const lastOrderDate = ({orders}: Scenario): string =>
  orders
    .map(({date, until: last}) => last ?? date)
    .sort()
    .at(-1) ?? FIRST_DATE;
