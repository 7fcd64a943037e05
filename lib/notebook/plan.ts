import {paymentToReach, repeatingOrder, withAmount} from "../analysis/advice/goals.js";
import {InputError} from "../basics/problems.js";
import {type Broker, FREE_BROKER} from "../dealing/exchange-traded.js";
import {getFund} from "../funds/built-in.js";
import {defaultRates} from "../funds/defaults.js";
import type {Order} from "../scenario/order-schema.js";
import {planOf} from "../scenario/plan.js";
import type {Scenario} from "../scenario/schema.js";
import type {Notebook} from "./schema.js";

/** The parts of a document that decide its figures. */
type Asked = Pick<Notebook, "scenario" | "shown" | "broker" | "formulas">;

/** The place of the selected fund: the one that the reader chose, else the real holding, else the first. */
export const selectedIn = ({scenario, shown = -1}: Pick<Asked, "scenario" | "shown">): number =>
  scenario.holdings[shown] ? shown : (scenario.account ?? 0);

/** The places of the holdings that the document's broker deals in. A real holding has the broker of its statement. */
export const tradedIn = ({holdings, account}: Scenario): number[] =>
  holdings.flatMap(({fund}, place) => (place !== account && getFund(fund).kind === "exchange-traded" ? place : []));

/** The scenario with the document's broker in each traded holding, unless a formula gives that holding's terms. */
export function withBroker({scenario, broker, formulas = {}}: Asked): Notebook["scenario"] {
  const isModelled = (place: number) =>
    Object.keys(formulas).some((path) => path.startsWith(`holdings.${place}.broker.`));
  const places = broker ? tradedIn(scenario).filter((place) => !isModelled(place)) : [];
  if (!places.length) return scenario;
  return {...scenario, holdings: scenario.holdings.map((one, i) => (places.includes(i) ? {...one, broker} : one))};
}

/** The broker of the selected fund, and of any fund that joins it. An older document may name one only in its holdings. */
export function brokerIn(notebook: Asked): Broker {
  const {holdings} = withBroker(notebook);
  const traded = tradedIn(notebook.scenario);
  const place = traded.find((one) => one === selectedIn(notebook)) ?? (notebook.broker ? undefined : traded[0]);
  const {percent, spread} =
    place === undefined ? (notebook.broker ?? defaultRates.broker) : (holdings[place]?.broker ?? FREE_BROKER);
  return {percent, spread};
}

/** The monthly purchase whose amount follows from the sum to reach, if the scenario asks for one. */
export function soughtOrder(scenario: Scenario) {
  if (!scenario.target || scenario.account !== undefined || repeatingOrder(scenario, "sell")) return undefined;
  const order = repeatingOrder(scenario, "buy");
  return order?.every === "month" ? order : undefined;
}

/** The scenario of an investor to whom every fund is open, so that a fund for qualified investors has figures too. */
export const asQualified = <Given extends Scenario>(scenario: Given): Given => ({
  ...scenario,
  investor: {...scenario.investor, qualified: true},
});

/** The least monthly payment that reaches the scenario's sum in one holding, if it asks for a sum and any payment will do. */
export function paymentIn(scenario: Scenario, place: number): string | undefined {
  if (!soughtOrder(scenario)) return undefined;
  try {
    return paymentToReach(asQualified(scenario), place) ?? undefined;
  } catch (error) {
    // Whoever runs the scenario meets the same problem, and reports it.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The scenario with that payment. If the first sum is enough, the payment is 0 and its order is left out. */
export function withPayment<Given extends Scenario>(scenario: Given, payment: string | undefined): Given {
  const order = soughtOrder(scenario);
  return order && payment ? {...scenario, orders: withAmount(scenario, order, Number(payment)).orders} : scenario;
}

/** The one function from a document to the scenario that is run for it: by a page, an export or the command line. */
export function scenarioToRun(notebook: Asked): Notebook["scenario"] {
  const scenario = withBroker(notebook);
  return withPayment(scenario, paymentIn(scenario, selectedIn(notebook)));
}

/** A sum drawn "in today's money" has to rise with prices. */
export const risingWith = (inflation: string | undefined): string | undefined =>
  Number(inflation) > 0 && Number(inflation) <= 100 ? inflation : undefined;

/** A plan's withdrawals that rose with the old inflation rise with the new one. Any other orders come back as they are. */
export function followingPrices(orders: Order[], before: string | undefined, after: string | undefined): Order[] {
  const plan = before === after ? undefined : planOf(orders);
  if (!plan?.draw || Number(plan.rise ?? 0) !== Number(risingWith(before) ?? 0)) return orders;
  const rise = risingWith(after);
  return orders.map((order) => {
    if (order.type !== "sell") return order;
    const {rise: _, ...level} = order;
    return rise ? {...level, rise} : level;
  });
}

/** The scenario that takes the place of a document's own, with its withdrawals following any change of inflation. */
export function followingInflation<Given extends Scenario>({scenario: before, formulas}: Asked, after: Given): Given {
  // A file that has a formula in place of its inflation has no earlier rate.
  if (before === after || before.inflation?.startsWith("=") || formulas?.["orders.1.rise"]) return after;
  const orders = followingPrices(after.orders, before.inflation, after.inflation);
  return orders === after.orders ? after : {...after, orders};
}
