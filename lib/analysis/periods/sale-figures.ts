import {type Day, toDay} from "../../basics/day.js";
import {Dec, moneyText, sum, ZERO} from "../../basics/decimal.js";
import type {Step} from "../../basics/step.js";
import {grossOf} from "../../dealing/discount.js";
import type {Deal, DoneDeal} from "../../ledger/deal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {cashedOut, ifSold} from "../../report/if-sold.js";
import {owedOnClosing} from "../../report/iis.js";
import {report} from "../../report/report.js";
import type {Costs} from "../../report/result.js";
import {valueOpenLots} from "../../report/still-held.js";
import type {Order} from "../../scenario/order-schema.js";
import {deflatorOf} from "../exits/deflator.js";
import {chargeOf} from "../exits/exact-exits.js";
import {isRefusedOrder} from "../ledgers.js";

export const PERIOD_MEASURES = ["price", "value", "fees", "discount", "received"] as const;
export type PeriodMeasure = (typeof PERIOD_MEASURES)[number];

/** A fund in one row. Sums are in the scenario's currency, and in today's money if it has inflation. */
export interface PeriodFigures {
  /** NAV per unit, in the fund's currency and never in today's money. Left out while no units are held. */
  readonly price?: string | undefined;
  /** What is held, before any exit discount and tax. */
  readonly value?: string | undefined;
  /** The entry charges and running fees so far. */
  readonly fees?: string | undefined;
  readonly discount?: string | undefined;
  /** Earlier withdrawals and the sale of everything, after exit discounts and tax. */
  readonly received?: string | undefined;
  /** The fund has refused an order by then, so it did not take the same money as the others. */
  readonly refused?: boolean | undefined;
}

/** A row's figures with what they are made of. The parts are in the money of their own days. */
export interface PeriodSale {
  readonly figures: PeriodFigures;
  readonly priceSteps: readonly Step[];
  /** Each sale's worth before its charge, and that charge, both in the scenario's currency. */
  readonly sales: readonly {readonly deal: DoneDeal; readonly worth: string; readonly discount: string}[];
  /** What no sale took, such as units that are entered too late for it, and what selling it would bring. */
  readonly rest: {readonly value: string; readonly discount: string; readonly ifSold: string};
  /** All that was received before the sales. */
  readonly earlier: string;
  /** On an ИИС: the refunds, less their repayment and penalty, which `received` also counts. */
  readonly refunds?: string | undefined;
  readonly costs: Costs;
  /** The figures before they are put into today's money. */
  readonly nominal: Readonly<Record<Exclude<PeriodMeasure, "price">, string>>;
}

/** A sale that finds nothing to sell is no refusal by the fund. */
export const isTurnedDown = (deal: Deal): boolean =>
  deal.status === "refused" && isRefusedOrder(deal) && deal.reason !== "no-units";

function worthOf(ledger: Ledger, {in: sister, units, price, priceDate, returned}: DoneDeal): Dec {
  const position = (sister && ledger.sister) || ledger.position;
  const {rates, currency} = position.setting;
  const gross = grossOf(position, new Dec(units), new Dec(price));
  return rates.convert(gross, position.fund.currency, currency, toDay(priceDate)).plus(returned ?? 0);
}

/** The fund's own price in the sale, or else on the day that its units are valued. */
function priceOf({position}: Ledger, sales: readonly DoneDeal[], end: Day): {price?: string; steps: Step[]} {
  const sale = sales.find((deal) => !deal.in);
  if (sale) return {price: sale.price, steps: sale.steps.filter(({figure}) => figure === "price")};
  if (position.lots.isEmpty) return {steps: []};
  const quote = position.quote(position.calendar.onOrBefore(end));
  return {price: quote.text, steps: [position.explainPrice(quote)]};
}

/** Reads a ledger that has taken all its orders, of which `exit` sell everything on `day`. Undefined if it did none. */
export function saleFigures(ledger: Ledger, exit: readonly Order[], day: Day): PeriodSale | undefined {
  const result = report(ledger);
  if (!result.end) return undefined;
  const {scenario, journal, deals} = ledger;
  const end = toDay(result.end);
  const isExit = ({order}: {order: number}) => exit.some((sale) => sale === scenario.orders[order]);
  const done = deals.filter((deal): deal is DoneDeal => deal.status === "done" && isExit(deal));
  const sales = done.map((deal) => ({deal, worth: worthOf(ledger, deal), discount: chargeOf(ledger, deal)}));
  const held = valueOpenLots(ledger, end);
  const rest = {worth: new Dec(result.value), discount: held.discount};
  const fees = new Dec(result.costs.entry).plus(result.costs.running);
  const deflator = deflatorOf(scenario) ?? (() => 1);
  const total = (part: "worth" | "discount", deflate: (day: Day) => number = () => 1) =>
    moneyText(
      sum(sales.map((sale) => sale[part].times(deflate(toDay(sale.deal.paidDate ?? sale.deal.date))))).plus(
        rest[part].times(deflate(Math.max(end, journal.lastPayment))),
      ),
    );
  const {price, steps} = priceOf(ledger, done, end);
  const planned = deals.filter((deal) => !isExit(deal));
  return {
    figures: {
      price,
      value: total("worth", deflator),
      fees: moneyText(fees.times(deflator(day))),
      discount: total("discount", deflator),
      received: ifSold(result).back,
      refused: planned.some(isTurnedDown),
    },
    priceSteps: steps,
    sales: sales.map(({deal, worth, discount}) => ({deal, worth: moneyText(worth), discount: moneyText(discount)})),
    rest: {
      value: result.value,
      discount: moneyText(held.discount),
      ifSold: moneyText(owedOnClosing(result.iis).plus(result.valueIfSold)),
    },
    earlier: moneyText(done.reduce((left, {cash}) => left.minus(cash), ZERO.plus(result.received))),
    ...(result.iis && {refunds: (result.iis.ifClosed ?? result.iis).net}),
    costs: result.costs,
    nominal: {
      value: total("worth"),
      fees: moneyText(fees),
      discount: total("discount"),
      received: moneyText(cashedOut(result)),
    },
  };
}
