import {type Day, toDay, toIso} from "../../basics/day.js";
import {Dec} from "../../basics/decimal.js";
import type {DoneDeal} from "../../ledger/deal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {report} from "../../report/report.js";
import type {Scenario} from "../../scenario/schema.js";
import {isRefusedOrder, readLedgers} from "../ledgers.js";
import type {ExitPoint} from "./exit-point.js";
import {exitSales, until} from "./exit-scenario.js";

const total = (deals: readonly DoneDeal[], figure: (deal: DoneDeal) => number) =>
  deals.reduce((sum, deal) => sum + figure(deal), 0);

/** `planned` is the number of orders before the exit's own. */
function pointOf(ledger: Ledger, holding: number, date: string, planned: number): ExitPoint[] {
  const earlier = ledger.deals.filter(({order}) => order < planned);
  const exit = ledger.deals.filter(({order}) => order >= planned);
  const sales = exit.filter((deal) => deal.status === "done");
  const entryDate = sales
    .map((deal) => deal.entryDate)
    .sort()
    .at(-1);
  // Of two sales, one may find nothing to sell.
  if (!entryDate || exit.some((deal) => deal.status === "refused" && deal.reason !== "no-units")) return [];
  const {paid, received, value, costs, reductionInYield} = report(ledger);
  const chargeOf = (deal: DoneDeal) => {
    const {fund, setting} = (deal.in && ledger.sister) || ledger.position;
    return Number(setting.rates.convert(new Dec(deal.charge), fund.currency, setting.currency, toDay(deal.priceDate)));
  };
  return [
    {
      holding,
      date,
      entryDate,
      paidIn: Number(paid),
      moneyBack: new Dec(received).plus(value).toNumber(),
      exitCharge: total(sales, chargeOf),
      tax: total(sales, ({tax}) => Number(tax)),
      cost: Number(costs.total),
      rounding: Number(costs.rounding),
      yearlyCost: reductionInYield ?? Number.NaN,
      complete: !earlier.some(isRefusedOrder),
      comparable: true,
    },
  ];
}

/** A sale of everything filed on one day, on the exact ledger: a point for each holding that takes it. */
export function exactExits(scenario: Scenario, day: Day): ExitPoint[] {
  const date = toIso(day);
  const plan = until(scenario, date);
  const exiting = {...plan, orders: [...plan.orders, ...exitSales(plan, date)]};
  return readLedgers(exiting, (ledger, holding) => pointOf(ledger, holding, date, plan.orders.length)).flat();
}
