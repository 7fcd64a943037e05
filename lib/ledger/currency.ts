import {toDay} from "../basics/day.js";
import {Dec, moneyText} from "../basics/decimal.js";
import {type Currency, currency as currencyField} from "../basics/fields.js";
import {validate} from "../basics/validate.js";
import {Rates} from "../market/rates.js";
import {type Order, statedOf} from "../scenario/order-schema.js";
import {parseScenario, type Scenario} from "../scenario/schema.js";
import {runRealHolding} from "./open.js";

const ROUND_SUMS = [1000, 100, 10, 1];

/** The days on which the account's sales were paid, by their orders' places. */
function paymentDates(scenario: Scenario): Map<number, string | undefined> {
  const deals = runRealHolding(scenario)?.deals ?? [];
  return new Map(deals.map((deal) => [deal.order, deal.status === "done" ? deal.paidDate : undefined]));
}

/** The scenario with its sums in the other currency, each at the rate of its order's date, or of its payment if it is stated. */
export function inCurrency(input: unknown, to: Currency): Scenario {
  const scenario = parseScenario(input);
  const from = scenario.currency;
  if (validate(currencyField, to, "currency") === from) return scenario;
  const dates = scenario.orders.map(({date}) => date).sort();
  const [first] = dates;
  if (!first) return {...scenario, currency: to};
  const rates = Rates.open(scenario.usdRub, toDay(first));
  const convert = (amount: string, date: string) => {
    const day = toDay(date);
    const exact = rates.convert(new Dec(amount), from, to, day);
    // A cent is many kopecks, so of the sums that it stands for the roundest is taken: there and back changes nothing.
    const candidates = to === "RUB" ? ROUND_SUMS.map((step) => exact.toNearest(step, Dec.ROUND_HALF_UP)) : [];
    const round = candidates.find((sum) => rates.convert(sum, to, from, day).eq(amount));
    return round?.toFixed() ?? moneyText(Dec.max(exact, "0.01"));
  };
  const paidOn = paymentDates(scenario);
  const converted = (order: Order, place: number): Order => {
    const paid = "amount" in order && order.amount ? {amount: convert(order.amount, order.date)} : {};
    if (order.type === "formation" && order.others && Number(order.others))
      return {...order, others: convert(order.others, order.until)};
    const stated = statedOf(order);
    const date = paidOn.get(place) ?? order.date;
    const sums = (["cash", "tax", "charge"] as const).flatMap((field) => {
      const sum = stated?.[field];
      return sum && Number(sum) ? [[field, convert(sum, date)]] : [];
    });
    return {...order, ...paid, ...(stated && {stated: {...stated, ...Object.fromEntries(sums)}})};
  };
  return parseScenario({
    ...scenario,
    currency: to,
    orders: scenario.orders.map(converted),
    target: scenario.target && convert(scenario.target, first),
  });
}
