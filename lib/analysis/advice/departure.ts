import * as z from "zod";
import {at} from "../../basics/arrays.js";
import {toDay, toIso} from "../../basics/day.js";
import {Dec, moneyText, sum} from "../../basics/decimal.js";
import {date as anyDay, quantity} from "../../basics/fields.js";
import {record, validate} from "../../basics/validate.js";
import {getFund} from "../../funds/built-in.js";
import type {DoneDeal, RefusedDeal} from "../../ledger/deal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {withHoldings} from "../../ledger/narrow.js";
import {ifSold} from "../../report/if-sold.js";
import {refundsLost, shownNet} from "../../report/iis.js";
import {report} from "../../report/report.js";
import type {Order} from "../../scenario/order-schema.js";
import type {Scenario} from "../../scenario/schema.js";
import type {Progress} from "../basis.js";
import {deflatorOf} from "../exits/deflator.js";
import {chargeOf} from "../exits/exact-exits.js";
import {exitingOn, exitOn, lastDayOf, lastOrderDate, plannedExit} from "../exits/exit-scenario.js";
import {readLedgers, refusalIn} from "../ledgers.js";
import {channelPairs} from "./routes.js";

export interface Channels {
  readonly channel: string;
  readonly exitChannel: string;
}

/** One way out of a plan in one fund, on the exact ledger. Money is in today's money if the plan has inflation. */
export interface Departure extends Channels {
  /** The day of the final sale; without one, the plan's last day. */
  readonly date: string;
  /** All that is paid out, and what a sale of any units that are left would pay. */
  readonly receive: string;
  readonly costs: string;
  /** What that sale would pay. */
  readonly left: string;
  /** The entry charges of all the purchases. */
  readonly entry: string;
  /** The exit discount and the tax of the final sale. */
  readonly discount: string;
  readonly tax: string;
  /** On an ИИС: the refunds that `receive` counts, and those that closing then forgoes or repays, with their penalty. */
  readonly refunds?: string | undefined;
  readonly refundsLost?: string | undefined;
  /** What the final sale pays, and when. Unset if there is none, or it was refused. */
  readonly sale?: {readonly cash: string; readonly paidDate: string} | undefined;
  /** The running fees and the rounding of the whole plan, in the money of their own days. */
  readonly running: string;
  readonly rounding: string;
  readonly runsOut?: string | undefined;
  readonly refusal?: RefusedDeal | undefined;
}

/** The plan in one of its funds. A fund for qualified investors has its figures whoever asks, as in the table of funds. */
export function inOneFund(scenario: Scenario, holding: number): Scenario {
  const plan = {...withHoldings(scenario, [holding]), deposit: undefined};
  const {qualifiedOnly} = getFund(at(plan.holdings, 0).fund).access;
  return qualifiedOnly ? {...plan, investor: {...plan.investor, qualified: true}} : plan;
}

export const through = (plan: Scenario, {channel, exitChannel}: Channels): Scenario => ({
  ...plan,
  holdings: plan.holdings.map((holding) => ({...holding, channel, exitChannel})),
});

/** The plan with the same payments, and its final sale on a day after them. A plan that has no such sale gets one. */
export function saleMovedTo(plan: Scenario, date: string): Scenario {
  const exit: Order[] = plannedExit(plan);
  if (!exit.length) return exitingOn(plan, date);
  const orders = plan.orders.map((order) => (exit.includes(order) ? {...order, date} : order));
  return {...plan, orders, end: plan.end && plan.end >= date ? plan.end : undefined};
}

function read(plan: Scenario, ledger: Ledger, exit: readonly Order[], date: string): Departure {
  const result = report(ledger);
  const {costs, iis} = result;
  const {back, cost, left} = ifSold(result);
  const deflate = deflatorOf(plan);
  const total = (deals: readonly DoneDeal[], figure: (deal: DoneDeal) => Dec) =>
    moneyText(sum(deals.map((deal) => figure(deal).times(deflate?.(toDay(deal.paidDate ?? deal.date)) ?? 1))));
  const done = ledger.deals.filter((deal) => deal.status === "done");
  const sales = done.filter(({order}) => exit.some((sale) => sale === plan.orders[order]));
  const purchases = done.filter(({type}) => type === "buy");
  const paidDate = sales.at(-1)?.paidDate;
  return {
    date,
    channel: result.channel,
    exitChannel: result.exitChannel,
    receive: back,
    costs: cost,
    left,
    entry: deflate ? total(purchases, (deal) => chargeOf(ledger, deal)) : costs.entry,
    discount: total(sales, (deal) => chargeOf(ledger, deal)),
    tax: total(sales, ({tax}) => new Dec(tax ?? 0)),
    ...(iis && {refunds: shownNet(iis.ifClosed ?? iis), refundsLost: moneyText(refundsLost(ledger, iis, true))}),
    sale: paidDate ? {cash: total(sales, ({cash}) => new Dec(cash)), paidDate} : undefined,
    running: costs.running,
    rounding: costs.rounding,
    runsOut: result.runsOut,
    refusal: refusalIn(result),
  };
}

const run = (plan: Scenario, exit: readonly Order[], date: string) =>
  at(
    readLedgers(plan, (ledger) => read(plan, ledger, exit, date)),
    0,
  );

/** A plan in one fund, just as it stands. */
export function departureOf(plan: Scenario): Departure {
  const exit = plannedExit(plan);
  return run(plan, exit, exit.length ? lastOrderDate(plan) : toIso(lastDayOf(plan)));
}

const saleSchema = record({date: anyDay, units: z.union([z.literal("all"), quantity]).default("all")});

/** A sale on any day, of everything or of some units, with the plan's orders up to that day. */
export function departureOn(scenario: Scenario, holding: number, asked: {date: string; units?: string}): Departure {
  const {date, units} = validate(saleSchema, asked);
  const whole = inOneFund(scenario, holding);
  if (units === "all" && date >= lastOrderDate(whole)) return departureOf(saleMovedTo(whole, date));
  const {plan, sales} = exitOn(whole, date);
  const exit = units === "all" ? sales : sales.slice(0, 1).map((sale) => ({...sale, units}));
  return run({...plan, orders: [...plan.orders, ...exit]}, exit, date);
}

/** What ranks a route: its costs, rounding aside. */
export const routeCost = ({costs, rounding}: Departure): Dec => new Dec(costs).minus(rounding);

/** The plan through each pair of channels open to the investor, cheapest first. One that refuses an order has no rank. */
export function planRoutes(
  scenario: Scenario,
  holding: number,
  onProgress?: Progress,
): (Departure & {readonly rank: number | null})[] {
  const plan = inOneFund(scenario, holding);
  const routes = channelPairs(plan).map((pair, i, {length}) => {
    onProgress?.(i / length);
    return departureOf(through(plan, pair));
  });
  const costs = routes.filter(({refusal}) => !refusal).map(routeCost);
  return routes
    .map((route) => ({
      ...route,
      rank: route.refusal ? null : 1 + costs.filter((cost) => cost.lt(routeCost(route))).length,
    }))
    .sort((a, b) => (a.rank ?? routes.length + 1) - (b.rank ?? routes.length + 1));
}
