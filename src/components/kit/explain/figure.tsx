import type {RunningFee} from "fundcost";
import {type DoneDeal, defaultRates, type HoldingResult, RUNNING_FEES, rateAt, totalRunning} from "fundcost";
import {useState} from "preact/hooks";
import {common, costLines, runningFees} from "../../../i18n/common.js";
import {explain, ownTaxColumns, taxColumns} from "../../../i18n/explain.js";
import {date, money, percent, rate} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {orderTypes} from "../../../i18n/order-types.js";
import {plans} from "../../../i18n/plans.js";
import {terms} from "../../../i18n/terms.js";
import {trading} from "../../../i18n/trading.js";
import {Select} from "../ui/choices.js";
import {Fold} from "../ui/layout.js";
import {Rich} from "../ui/rich.js";
import {Table} from "../ui/table.js";
import {Cited, Clause} from "./clause.js";
import {COST_LINES, doneDeals, lastSale, type Outcome} from "./outcome.js";
import {LotsSold, SizeAssumed, Steps} from "./steps.js";

/** The deals with the modelled payouts among them, by date. A payout comes before the orders of its day. */
const withPayouts = (result: HoldingResult): DoneDeal[] =>
  result.payouts
    ? [...result.payouts.deals, ...doneDeals(result)].sort((a, b) => a.date.localeCompare(b.date))
    : doneDeals(result);

function DealSteps({deal}: {deal: DoneDeal}) {
  return (
    <>
      <Steps steps={deal.steps} />
      {deal.lots && (
        <Fold title={explain.lotsSold()}>
          <LotsSold deal={deal} />
        </Fold>
      )}
    </>
  );
}

function MoneyBack({result, standing, currency}: Outcome) {
  const deals = withPayouts(result);
  const [chosen, choose] = useState(String(deals.length - 1));
  const deal = deals[+chosen];
  const values = {
    received: money(result.received, currency),
    value: money(result.value, currency),
    result: money(standing.moneyBack, currency),
  };
  const options = deals.map(
    (one, i) => [String(i), explain.dealOn({order: orderTypes[one.type](), date: date(one.date)})] as const,
  );
  return (
    <>
      <p>
        <Rich text={explain.moneyBack} values={values} />
      </p>
      {result.real && (
        <p>{plans.realHow({amount: money(result.real.moneyBack, currency), rate: rate(result.real.xirr)})}</p>
      )}
      {result.end && result.lots.length > 0 && (
        <p>{explain.ifSold({date: date(result.end), amount: money(result.valueIfSold, currency)})}</p>
      )}
      <Select label={explain.deal()} value={chosen} onChange={choose} options={options} />
      {deal && <DealSteps deal={deal} />}
    </>
  );
}

type Rates = HoldingResult["running"];

/** A running rate, or their total, as it starts and from each day on which it changes. */
export function ratesOverTime({running, runningChanges = []}: HoldingResult, of: (rates: Rates) => string): string {
  const later = runningChanges
    .filter((rates, i) => Number(of(rates)) !== Number(of(runningChanges[i - 1] ?? running)))
    .map((rates) => terms.fromDate({date: date(rates.from), value: percent(of(rates))}));
  return percent(of(running)) + (later.length ? ` (${later.join("; ")})` : "");
}

function RunningFees({column: {fund, holding}, result, currency}: Outcome) {
  const head = [
    common.year(),
    explain.averageValue(),
    ...RUNNING_FEES.map((fee) => `${runningFees[fee]()} × ${ratesOverTime(result, (rates) => rates[fee])}`),
  ];
  const origin = (fee: RunningFee) => {
    const term = fund.running[fee];
    if (holding.running?.[fee] !== undefined) return `, ${explain.yours()}`;
    const stated = [term, ...(term.changes ?? [])].map((step) =>
      term.bySize?.length ? rateAt(fund, fee) : step.percent,
    );
    const size = !!term.bySize?.length && <SizeAssumed netAssets={fund.netAssets} currency={fund.currency} />;
    if (stated.includes(result.running[fee]))
      return [term.ceiling && `, ${explain.ceiling()}`, <Cited of={term} />, size];
    const assumed = Number(result.running[fee]) ? local(defaultRates.expenses.source) : plans.leftOut();
    return <span class="assumption">{assumed}</span>;
  };
  const rows = result.years.map((year) => [
    year.year,
    ...[year.averageValue, ...RUNNING_FEES.map((fee) => year[fee])].map((value) => money(value, currency)),
  ]);
  return (
    <>
      <h3>{explain.byYear()}</h3>
      <ul class="steps">
        {RUNNING_FEES.map((fee) => (
          <li key={fee}>
            {runningFees[fee]()}: <strong>{ratesOverTime(result, (rates) => rates[fee])}</strong>
            {origin(fee)}
          </li>
        ))}
      </ul>
      <Table label={explain.byYear()} head={head} rows={rows} />
    </>
  );
}

function TotalCost(outcome: Outcome) {
  const {
    column: {fund},
    result,
    standing,
    currency,
  } = outcome;
  const channel = (id: string) => fund.channels.find((one) => one.id === id);
  const sources = {entry: channel(result.channel)?.entry, exit: channel(result.exitChannel)?.exit};
  const how = (line: (typeof COST_LINES)[number]) => {
    if (line === "running")
      return explain[result.prices !== "modelled" ? "runningEstimate" : "running"]({
        rate: ratesOverTime(result, totalRunning),
      });
    if (line === "tax" && isSelfPaid(result)) return explain.ownTax();
    if (result.broker && (line === "entry" || line === "exit")) return trading.costLine();
    return (
      <>
        {explain[line]()} {line === "forgone" && (result.broker || result.payouts) && trading.forgone()}
        {(line === "entry" || line === "exit") && <Clause of={sources[line] ?? {}} />}
      </>
    );
  };
  const rows = [
    ...COST_LINES.map((line) => [costLines[line](), money(result.costs[line], currency), how(line)]),
    [common.total(), money(result.costs.total, currency), ""],
  ];
  const values = {
    twin: money(standing.twinMoneyBack, currency),
    back: money(standing.moneyBack, currency),
    result: money(result.costs.total, currency),
  };
  return (
    <>
      <p>
        <Rich text={explain.totalCost} values={values} />
      </p>
      <Table
        label={common.totalCost()}
        head={[explain.line(), common.amount(), explain.how()]}
        rows={rows}
        words={[2]}
        total
      />
      <RunningFees {...outcome} />
    </>
  );
}

function YearlyReturn({result, currency}: Outcome) {
  const rows = withPayouts(result)
    .filter(({into, notes, type, cash}) => !into && !notes.includes("to-reinvest") && (type !== "buy" || Number(cash)))
    .map((deal) => [
      date(deal.paidDate ?? deal.acceptedDate),
      money(deal.type === "buy" ? `-${deal.cash}` : deal.cash, currency),
    ]);
  const lastPayment = doneDeals(result).findLast(({type}) => type === "buy")?.acceptedDate ?? "";
  if (result.end && (result.lots.length || result.waiting))
    rows.push([
      explain.stillHeld({date: date([result.end, lastPayment].sort()[1] ?? result.end)}),
      money(result.value, currency),
    ]);
  return (
    <>
      <p>
        {result.xirr === null ? (
          explain.noRate()
        ) : (
          <Rich text={explain.yearlyReturn} values={{result: rate(result.xirr, 4)}} />
        )}
      </p>
      <Table label={common.yearlyReturn()} head={[common.date(), common.amount()]} rows={rows} />
    </>
  );
}

function YearlyCost(outcome: Outcome) {
  const {twin, xirr, reductionInYield} = outcome.result;
  return (
    <>
      <p>
        <Rich
          text={explain.yearlyCost}
          values={{twin: rate(twin.xirr, 4), own: rate(xirr, 4), result: rate(reductionInYield, 4)}}
        />
      </p>
      <RunningFees {...outcome} />
    </>
  );
}

function Arrival({result}: Outcome) {
  return (
    <>
      <Steps steps={lastSale(result)?.steps.filter(({figure}) => figure.endsWith("Date")) ?? []} />
      <p>{explain.arrival()}</p>
    </>
  );
}

const isSelfPaid = ({taxYears}: HoldingResult) => taxYears.some(({selfPaid}) => selfPaid);

export function TaxYears({result}: Outcome) {
  const carried = result.taxYears.some(({carriedLoss}) => Number(carriedLoss));
  const columns = [
    ...(["gain", "relief", "base", "due", "withheld", "reclaimable"] as const),
    ...(carried ? (["carriedLoss", "carriedLossRefund"] as const) : []),
  ];
  const titles = isSelfPaid(result) ? {...taxColumns, ...ownTaxColumns} : taxColumns;
  const rows = result.taxYears.map((year) => [
    year.year,
    ...columns.map((column) => (year[column] === null ? explain.notKnown() : money(year[column], year.currency))),
  ]);
  return (
    <Table
      label={explain.taxYears()}
      head={[common.year(), ...columns.map((column) => titles[column]())]}
      rows={rows}
    />
  );
}

function Tax(outcome: Outcome) {
  const sale = lastSale(outcome.result);
  return (
    <>
      <TaxYears {...outcome} />
      {sale && (
        <>
          <h3>{explain.sell({date: date(sale.date)})}</h3>
          <Steps steps={sale.steps.filter(({figure}) => figure === "tax")} />
        </>
      )}
      <p>{explain.taxEstimate()}</p>
    </>
  );
}

export const EXPLANATIONS = {
  tax: Tax,
  moneyBack: MoneyBack,
  totalCost: TotalCost,
  yearlyCost: YearlyCost,
  yearlyReturn: YearlyReturn,
  arrival: Arrival,
};
