import {at} from "../basics/arrays.js";
import {type Day, FIRST_DATE, toDay} from "../basics/day.js";
import {fail} from "../basics/problems.js";
import {Desk, type Setting} from "../dealing/desk.js";
import {asTraded, FREE_BROKER} from "../dealing/exchange-traded.js";
import type {PayoutTerms} from "../dealing/payout-days.js";
import {getFund} from "../funds/built-in.js";
import {withCharges} from "../funds/charges.js";
import {feeSchedule, periodOn} from "../funds/fee-schedule.js";
import type {Fund} from "../funds/schema.js";
import {openPath, Table} from "../market/path.js";
import {Rates} from "../market/rates.js";
import type {PriceSource} from "../market/unit-values.js";
import type {Holding, Scenario} from "../scenario/schema.js";
import {type Regime, regimeFor} from "../tax/regime.js";
import {type DealPrices, statedSource} from "./deal-prices.js";

/** The earliest order's date, from which growth is counted. */
export function originOf({orders}: Scenario): Day {
  return toDay(orders.map(({date}) => date).sort()[0] ?? FIRST_DATE);
}

/** A scenario that is one holding of a portfolio has its paths start with the whole portfolio's, on `pathsFrom`. */
export type HoldingScenario = Scenario & {readonly pathsFrom?: Day};

const pathsFrom = (scenario: HoldingScenario): Day => scenario.pathsFrom ?? originOf(scenario);

export function settingOf(scenario: Scenario, explains: boolean): Setting {
  const {investor, currency, processing, usdRub} = scenario;
  return {investor, currency, processing, explains, rates: Rates.open(usdRub, pathsFrom(scenario))};
}

export function regimeOf(scenario: Scenario, fund: Fund): Regime | undefined {
  return scenario.tax === "auto" ? regimeFor(fund, scenario.investor, scenario.taxRates) : undefined;
}

function priceSource(scenario: Scenario, holding: Holding, fund: Fund, field: string): PriceSource {
  const {prices} = holding;
  if (prices) return {kind: "published", path: new Table(prices.points, `${field}.prices`), adjusted: prices.adjusted};
  const market = holding.market ?? scenario.market ?? fail("market", "required");
  return {
    kind: "modelled",
    path: openPath(market, pathsFrom(scenario), holding.market ? `${field}.market` : "market"),
    currency: market.currency ?? scenario.currency,
    startPrice: Number(holding.startPrice ?? fund.startPrice.value),
  };
}

function modelledPayouts({payouts}: Fund, holding: Holding): PayoutTerms | undefined {
  if (!payouts) return undefined;
  const {percent = payouts.percent, use = "reinvest"} = holding.payouts ?? {};
  return Number(percent) ? {every: payouts.every, percent, use} : undefined;
}

/** A holding's terms and days. `field` is its place in the scenario, for messages. */
export function openDesk(
  scenario: Scenario,
  holding: Holding,
  setting: Setting,
  field: string,
  {taxedAs, dealPrices}: {taxedAs?: Desk; dealPrices?: DealPrices | undefined} = {},
): Desk {
  const defined = withCharges(getFund(holding.fund), holding.charges);
  const broker = defined.kind === "exchange-traded" ? (holding.broker ?? FREE_BROKER) : undefined;
  const isPriceKnown = !defined.startPrice.invented || !!(holding.prices ?? holding.startPrice ?? dealPrices?.size);
  const fund = broker ? asTraded(defined, broker, !isPriceKnown) : defined;
  const channel = (id: string) =>
    at(
      fund.channels,
      fund.channels.findIndex((one) => one.id === id),
    );
  const fees = feeSchedule(fund, scenario.fees, holding.running);
  const given = () => priceSource(scenario, holding, fund, field);
  const source = dealPrices ? statedSource(scenario, holding, fund, dealPrices, given) : given();
  const isReal = source.kind === "published" || !!source.anchors;
  const hasPayoutRows = !!dealPrices && scenario.orders.some(({type}) => type === "payout");
  return new Desk(
    {
      fund,
      channel: channel(holding.channel),
      exitChannel: channel(holding.exitChannel ?? holding.channel),
      fees,
      running: periodOn(fees, originOf(scenario)).rates,
      source,
      broker,
      payouts: isReal || hasPayoutRows ? undefined : modelledPayouts(fund, holding),
      taxCurrency: regimeOf(scenario, taxedAs?.fund ?? fund)?.currency,
    },
    setting,
  );
}

/** The sister fund as a holding. Whatever it does not state is as in the holding itself; a fund of its own starts afresh. */
export function sisterOf({sister = {}, ...holding}: Holding): Holding {
  const given = Object.fromEntries(Object.entries(sister).filter(([, value]) => value !== undefined));
  const base = sister.fund ? {market: holding.market, channel: getFund(sister.fund).channels[0]?.id ?? ""} : holding;
  const ownPath = sister.market || sister.startPrice ? {prices: undefined} : {};
  return {
    fund: holding.fund,
    ...base,
    ...ownPath,
    ...given,
    running: {...("running" in base && base.running), ...JSON.parse(JSON.stringify(sister.running ?? {}))},
  };
}
