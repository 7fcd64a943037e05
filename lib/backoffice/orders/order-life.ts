import {at} from "../../basics/arrays.js";
import {toDay} from "../../basics/day.js";
import {Dec} from "../../basics/decimal.js";
import type {Operation, Source, Step} from "../../basics/step.js";
import type {Course} from "../../dealing/course-schema.js";
import {getFund} from "../../funds/built-in.js";
import type {Fund} from "../../funds/schema.js";
import type {Deal} from "../../ledger/deal.js";
import {simulate} from "../../report/simulate.js";
import type {Order} from "../../scenario/order-schema.js";
import type {Holding} from "../../scenario/schema.js";
import {parseWholeScenario, type WholeScenario} from "../whole-scenario.js";
import {CASES, caseOf, type OrderCase} from "./order-cases.js";

/** One dated thing that happens to an order. Its figures are in its `deal`. */
export interface Moment extends Source {
  readonly date: string;
  readonly kind:
    | "appraised"
    | "filed"
    | "found"
    | "money-arrives"
    | "accepted"
    | "priced"
    | "entered"
    | "details"
    | "paid"
    | "refused"
    | "returned"
    | "notary"
    | "suspended"
    | "resumed"
    | "transferred";
  readonly deal: Deal;
}

export interface OrderLife {
  /** The example as a scenario: the slowest processing that the rules allow, modelled prices and no tax. */
  readonly scenario: WholeScenario;
  readonly date: string;
  readonly amount: string;
  readonly deals: readonly Deal[];
  /** The investor's last order, whose end is the answer. */
  readonly outcome: Deal;
  readonly moments: readonly Moment[];
}

export const ORDER_CASES = Object.keys(CASES) as readonly OrderCase[];
const EXAMPLE = {date: "2024-03-01", amount: {RUB: "100000", USD: "1000"}, percent: "10", usdRub: "90"};
const EXAMPLE_SECURITIES = [{name: "A-1", price: "1012.40", quantity: "10000"}];

type Chosen = Pick<Holding, "fund" | "channel" | "exitChannel" | "broker">;

/** The least first payment in the channel that takes an order filed that way. */
function minimumOf({fund, channel: own}: Chosen, via?: Course["via"]): string {
  const {channels, payment, handling} = getFund(fund);
  const named = via && handling?.filing?.find(({means, buy}) => buy && means.includes(via))?.channel;
  const channel = channels.find(({id}) => id === named)?.id ?? own;
  return channels.find(({id}) => id === channel)?.minimum.amounts[payment.currency]?.first ?? "0";
}

/** Whether a holding's rules say anything of a case. */
export const hasOrderCase = (holding: Chosen, name: OrderCase): boolean =>
  !!(caseOf(name).isIn ?? (() => true))(getFund(holding.fund), minimumOf(holding));

function momentsOf(deal: Deal, order: Order, {dealing, handling}: Fund): Moment[] {
  const stepOf = (...operations: Operation[]) => deal.steps?.find(({operation}) => operations.includes(operation));
  const lastFor = (figure: Step["figure"]) => deal.steps?.filter((one) => one.figure === figure).at(-1);
  const on = (date: string | undefined, kind: Moment["kind"], source?: Source): Moment[] =>
    date ? [{date, kind, deal, clause: source?.clause}] : [];
  if (order.type === "suspension")
    return [...on(order.date, "suspended", deal.steps?.[0]), ...on(order.until, "resumed")];
  if (order.type === "transfer")
    return deal.status === "refused" ? on(deal.date, "refused", deal) : on(deal.date, "transferred", deal.steps[0]);
  if (order.type !== "buy" && order.type !== "sell") return [];
  const found = stepOf("found-unqualified");
  const purchase = order.type === "buy" ? order.course : undefined;
  const begun = [
    ...on(purchase?.appraisedOn, "appraised"),
    ...on(order.date, found ? "found" : "filed", found ?? stepOf("counts-on-receipt")),
    ...on(purchase?.paidOn, "money-arrives", handling?.latePayment),
    ...on(order.course?.detailsOn, "details"),
  ];
  if (deal.status === "noted") return begun;
  if (deal.status === "refused")
    return [
      ...begun,
      ...on(deal.returned?.known ?? deal.date, "refused", deal),
      ...on(deal.returned?.by, "returned", stepOf("returned", "certificates-returned")),
      ...on(stepOf("notary")?.result, "notary", stepOf("notary")),
    ];
  const waited = !found && deal.acceptedDate > (purchase?.paidOn ?? order.date);
  return [
    ...begun,
    ...on(waited ? deal.acceptedDate : undefined, "accepted", dealing.schedule),
    ...on(deal.priceDate, "priced", dealing[order.type]),
    ...on(deal.entryDate, "entered", dealing[order.type]),
    ...on(deal.paidDate, "paid", lastFor("paidDate")),
  ];
}

/** A worked example of what becomes of an order in one holding, run on the ledger. */
export function orderLife(
  holding: Chosen,
  name: OrderCase,
  {journey, securities}: Pick<WholeScenario, "journey" | "securities"> = {},
): OrderLife {
  const fund = getFund(holding.fund);
  const {currency} = fund.payment;
  const minimum = minimumOf(holding, caseOf(name).via);
  const date = journey?.date ?? EXAMPLE.date;
  const amount = journey?.amounts?.[currency] ?? Dec.max(EXAMPLE.amount[currency], minimum).toFixed();
  const orders = caseOf(name).orders({fund, day: toDay(date), amount, minimum});
  const {channel, exitChannel, broker} = holding;
  const isForSecurities = orders.some((order) => order.type === "sell" && order.inSecurities);
  const scenario = parseWholeScenario({
    version: 1,
    currency,
    investor: {qualified: true},
    processing: "slowest",
    orders,
    market: {kind: "growth", percent: EXAMPLE.percent},
    usdRub: {kind: "growth", percent: "0", start: EXAMPLE.usdRub},
    holdings: [{fund: holding.fund, channel, exitChannel, broker}],
    ...(isForSecurities && {securities: securities?.length ? securities : EXAMPLE_SECURITIES}),
  });
  const {deals} = at(simulate(scenario).holdings, 0);
  const moments = deals
    .flatMap((deal) => momentsOf(deal, at(scenario.orders, deal.order), fund))
    .sort((a, b) => a.date.localeCompare(b.date));
  const dealt = deals.filter(({type}) => type === "buy" || type === "sell");
  const outcome = dealt.find(({status}) => status === "refused") ?? at(dealt, dealt.length - 1);
  return {scenario, date, amount, deals, outcome, moments};
}
