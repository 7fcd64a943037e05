import {type Day, toDay, toIso} from "../../basics/day.js";
import {Dec} from "../../basics/decimal.js";
import type {DoneDeal} from "../../ledger/deal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {moneyBackOf} from "../../report/if-sold.js";
import {refundsLost} from "../../report/iis.js";
import {report} from "../../report/report.js";
import type {Scenario} from "../../scenario/schema.js";
import {holdsUnits, isRefusedOrder, readLedgers} from "../ledgers.js";
import type {Deflator} from "./deflator.js";
import type {ExitPoint} from "./exit-point.js";
import {exitOn} from "./exit-scenario.js";

const total = (deals: readonly DoneDeal[], figure: (deal: DoneDeal) => number) =>
  deals.reduce((sum, deal) => sum + figure(deal), 0);

/** A deal's entry charge or exit discount in the scenario's currency. */
export function chargeOf(ledger: Ledger, deal: DoneDeal): Dec {
  const {fund, setting} = (deal.in && ledger.sister) || ledger.position;
  return setting.rates.convert(new Dec(deal.charge), fund.currency, setting.currency, toDay(deal.priceDate));
}

/** `planned` is the number of orders before the exit's own. */
function pointOf(ledger: Ledger, holding: number, date: string, planned: number, deflate?: Deflator): ExitPoint[] {
  const earlier = ledger.deals.filter(({order}) => order < planned);
  const exit = ledger.deals.filter(({order}) => order >= planned);
  const sales = exit.filter((deal) => deal.status === "done");
  const entryDate = sales
    .map((deal) => deal.entryDate)
    .sort()
    .at(-1);
  // Of two sales, one may find nothing to sell.
  if (!entryDate || exit.some((deal) => deal.status === "refused" && deal.reason !== "no-units")) return [];
  // A sale that leaves units behind cannot close an ИИС.
  if (ledger.iis && holdsUnits(ledger)) return [];
  const result = report(ledger);
  const {paid, iis, costs, reductionInYield} = result;
  const real = deflate && result.real;
  const worth = (deal: DoneDeal) => deflate?.(toDay(deal.paidDate ?? deal.date)) ?? 1;
  return [
    {
      holding,
      date,
      entryDate,
      paidIn: Number(real?.paid ?? paid),
      moneyBack: Number(real?.moneyBack ?? moneyBackOf(result)),
      exitCharge: total(sales, (deal) => Number(chargeOf(ledger, deal)) * worth(deal)),
      tax: total(sales, (deal) => Number(deal.tax) * worth(deal)),
      ...(iis && {refundsLost: refundsLost(ledger, iis, !!real).toNumber()}),
      cost: Number(real?.cost ?? costs.total),
      rounding: Number(costs.rounding) * (deflate?.(toDay(entryDate)) ?? 1),
      yearlyCost: reductionInYield ?? Number.NaN,
      complete: !earlier.some(isRefusedOrder),
      comparable: true,
    },
  ];
}

/** A sale of everything filed on one day, on the exact ledger: a point for each holding that takes it. */
export function exactExits(scenario: Scenario, day: Day, deflate?: Deflator): ExitPoint[] {
  const date = toIso(day);
  const {plan, sales} = exitOn(scenario, date);
  const exiting = {...plan, orders: [...plan.orders, ...sales]};
  return readLedgers(exiting, (ledger, holding) => pointOf(ledger, holding, date, plan.orders.length, deflate)).flat();
}
