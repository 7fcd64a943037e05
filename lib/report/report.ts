import {type Day, toDay, toIso} from "../basics/day.js";
import {Dec, moneyText, sum, toMoney, ZERO} from "../basics/decimal.js";
import {dealsInFractions} from "../dealing/exchange-traded.js";
import {priceMoves} from "../dealing/price-moves.js";
import type {Deal} from "../ledger/deal.js";
import type {Ledger} from "../ledger/ledger.js";
import {originOf} from "../ledger/positions.js";
import {kindOfPrices} from "../market/unit-values.js";
import type {Order} from "../scenario/order-schema.js";
import {iisFlows} from "../tax/iis-refunds.js";
import {costsByYear, splitCosts} from "./costs.js";
import {iisOf, owedOnClosing} from "./iis.js";
import {inTodaysMoney} from "./real.js";
import type {History, HoldingResult, Payouts} from "./result.js";
import {type StillHeld, valueOpenLots} from "./still-held.js";
import {historyOf, yearEnds} from "./timeline.js";
import {warningsOf} from "./warnings.js";
import {yearlyRate} from "./xirr.js";

const NO_HISTORY: History = {dates: [], value: [], twin: [], invested: [], price: []};

function firstShortfall({deals, scenario}: Ledger): string | undefined {
  const isShort = (deal: Deal) =>
    deal.status === "done"
      ? deal.notes.includes("sold-all-held")
      : deal.status === "refused" && deal.reason === "no-units";
  const isForAmount = (order: Order | undefined) => order?.type === "sell" && !!order.amount;
  return deals.find((deal) => deal.type === "sell" && isShort(deal) && isForAmount(scenario.orders[deal.order]))?.date;
}

function payoutsOf({position, sister, payouts: deals}: Ledger): Payouts | undefined {
  const terms = position.terms.payouts ?? sister?.terms.payouts;
  if (!terms) return undefined;
  const paid = deals.filter(({type}) => type === "payout");
  const total = (figure: "cash" | "tax") => sum(paid.map((deal) => new Dec(deal[figure] ?? 0)));
  return {...terms, gross: moneyText(total("cash").plus(total("tax"))), tax: moneyText(total("tax")), deals};
}

/** Has a field made when it is first read, as only a chart or an opened figure does. */
function onDemand<Key extends keyof HoldingResult>(
  result: HoldingResult,
  key: Key,
  make: () => HoldingResult[Key],
): void {
  let value: HoldingResult[Key] | undefined;
  Object.defineProperty(result, key, {get: () => (value ??= make()), set: (given) => (value = given)});
}

/** Draws a holding's result from a ledger that has taken all its orders. */
export const report = (ledger: Ledger): HoldingResult => reportWithHeld(ledger).result;

/** The same without the costs by year, which a ranking of hundreds of funds does not read. */
export const reportTotals = (ledger: Ledger): HoldingResult => reportWithHeld(ledger, {byYear: false}).result;

/** A holding's result, with the valuation of what is still held that went into it. */
export function reportWithHeld(ledger: Ledger, {byYear = true} = {}): {result: HoldingResult; held: StillHeld} {
  const {position, sister, journal, scenario, regime} = ledger;
  const {fund, terms} = position;
  const movements = journal.movements.toSorted((a, b) => a.day - b.day);
  const lastDeal = movements.at(-1)?.day;
  const end: Day | undefined =
    lastDeal === undefined ? undefined : Math.max(lastDeal, scenario.end ? toDay(scenario.end) : lastDeal);
  const held = valueOpenLots(ledger, end);
  const years = end === undefined ? [] : yearEnds(movements, end);
  const {own: flows, twin: twinFlows} = end === undefined ? {own: [], twin: []} : journal.closedFlows(held, end);
  const iis = iisOf(ledger, held, end);
  // Refunds are no cost, so the twin gets them too.
  const refunds = iis ? iisFlows(iis) : [];
  const [xirr, twinXirr] = [yearlyRate([...flows, ...refunds]), yearlyRate([...twinFlows, ...refunds])];
  const [kept, twinKept] = journal.isLocked ? [journal.received, journal.sold.twin] : [ZERO, 0];
  const real = (inflation: string) => {
    const own = inTodaysMoney(flows, xirr, inflation, originOf(scenario));
    const twin = inTodaysMoney(twinFlows, twinXirr, inflation, originOf(scenario));
    const moneyBack = moneyText(new Dec(own.moneyBack).plus(iis?.realNet ?? 0));
    return {...own, moneyBack, cost: moneyText(new Dec(twin.moneyBack).minus(own.moneyBack))};
  };
  const runningChanges = terms.fees.periods
    .filter(({from}) => end !== undefined && from <= end && from > originOf(scenario))
    .map(({from, rates}) => ({from: toIso(from), ...rates}));
  const payouts = payoutsOf(ledger);
  const waiting = sum([position, sister ?? []].flat().map((held) => journal.waiting.cash(held))).plus(kept);
  const runsOut = firstShortfall(ledger);
  const costs = splitCosts(journal, held, years.at(-1));
  const taxYears = regime ? ledger.tax.statement(regime) : [];
  const result: HoldingResult = {
    fund: fund.id,
    channel: terms.channel.id,
    exitChannel: terms.exitChannel.id,
    currency: fund.currency,
    prices: kindOfPrices(terms.source),
    running: terms.running,
    ...(runningChanges.length > 0 && {runningChanges}),
    deals: ledger.deals,
    ...(terms.broker && {broker: terms.broker}),
    ...(dealsInFractions(fund) && {fractionalUnits: true}),
    ...(payouts && {payouts}),
    ...(!waiting.isZero() && {waiting: moneyText(waiting)}),
    units: position.unitsText(position.lots.units),
    lots: held.lots,
    end: end === undefined ? null : toIso(end),
    paid: moneyText(journal.paid),
    received: moneyText(journal.received.minus(kept)),
    value: moneyText(held.value.plus(kept)),
    valueIfSold: moneyText(held.ifSold.plus(kept).minus(owedOnClosing(iis))),
    twin: {
      received: moneyText(journal.sold.twin - twinKept),
      value: moneyText(toMoney(held.shadow.twin).plus(toMoney(twinKept))),
      xirr: twinXirr,
    },
    costs,
    years: byYear && !position.setting.explains ? costsByYear(journal, years) : [],
    taxYears,
    ...(iis && {iis}),
    xirr,
    reductionInYield: xirr === null || twinXirr === null ? null : twinXirr - xirr,
    ...(scenario.inflation !== undefined && {real: real(scenario.inflation)}),
    ...(runsOut && {runsOut}),
    history: NO_HISTORY,
    warnings: warningsOf(ledger, end, costs, taxYears),
    priceMoves:
      end !== undefined && movements.some((move) => move.position === position) ? priceMoves(position, end) : [],
    ...(sister && {
      sister: {fund: sister.fund.id, currency: sister.fund.currency, units: sister.unitsText(sister.lots.units)},
    }),
  };
  if (end === undefined || !position.setting.explains) return {result, held};
  onDemand(result, "years", () => costsByYear(journal, years));
  onDemand(result, "history", () => historyOf(movements, end));
  return {result, held};
}
