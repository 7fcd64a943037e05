import {type DoneDeal, type HoldingResult, totalRunning} from "fundcost";
import {useState} from "preact/hooks";
import {common, costLines} from "../../../i18n/common.js";
import {adjustments, explain, ownTaxColumns, taxColumns} from "../../../i18n/explain.js";
import {date, money, percent, rate} from "../../../i18n/format.js";
import {iisWords} from "../../../i18n/iis.js";
import {orderTypes} from "../../../i18n/order-types.js";
import {planDetails} from "../../../i18n/plan-details.js";
import {trading} from "../../../i18n/trading.js";
import {Select} from "../ui/choices.js";
import {Fold} from "../ui/layout.js";
import {Rich} from "../ui/rich.js";
import {Table} from "../ui/table.js";
import {changesOf} from "./changed-terms.js";
import {Changes} from "./changes.js";
import {Clause} from "./clause.js";
import {costAdjustments, figuresOf, less} from "./figures.js";
import {COST_LINES, doneDeals, lastSale, type Outcome} from "./outcome.js";
import {refundFlows} from "./refunds.js";
import {RunningFees, ratesOverTime} from "./running-fees.js";
import {LotsSold, Steps} from "./steps.js";
import {InTodaysMoney} from "./todays-money.js";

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

function MoneyBack(outcome: Outcome) {
  const {result, standing, currency, inflation} = outcome;
  const {receive, costOfSelling} = figuresOf(outcome);
  const deals = withPayouts(result);
  const [chosen, choose] = useState(String(deals.length - 1));
  const deal = deals[+chosen];
  const values = {
    received: money(result.received, currency),
    value: money(result.value, currency),
    sign: Number(result.iis?.net) < 0 ? "−" : "+",
    net: money(result.iis?.net.replace("-", "") ?? 0, currency),
    result: money(standing.moneyBack, currency),
  };
  const held = result.real?.moneyBack ?? standing.moneyBack;
  const afterSale = less(held, costOfSelling);
  const lost = less(afterSale, receive);
  const options = deals.map(
    (one, i) => [String(i), explain.dealOn({order: orderTypes[one.type](), date: date(one.date)})] as const,
  );
  return (
    <>
      <p class="arithmetic">
        <Rich text={result.iis ? iisWords.moneyBack : explain.moneyBack} values={values} />
      </p>
      {result.real && (
        <InTodaysMoney nominal={standing.moneyBack} real={result.real} inflation={inflation} currency={currency} />
      )}
      {result.end && Number(costOfSelling) !== 0 && (
        <p class="arithmetic">
          <Rich
            text={explain.sellingRest}
            values={{
              date: date(result.end),
              held: money(held, currency),
              taken: money(costOfSelling, currency),
              result: money(afterSale, currency),
            }}
          />
        </p>
      )}
      {Number(lost) !== 0 && (
        <p class="arithmetic">
          <Rich
            text={iisWords.closing}
            values={{before: money(afterSale, currency), lost: money(lost, currency), result: money(receive, currency)}}
          />
        </p>
      )}
      {result.end && result.lots.length > 0 && !outcome.sellsRest && (
        <p>{explain.ifSold({date: date(result.end), amount: money(result.valueIfSold, currency)})}</p>
      )}
      <Changes of={outcome.column} />
      <Select label={explain.deal()} value={chosen} onChange={choose} options={options} />
      {deal && <DealSteps deal={deal} />}
    </>
  );
}

function TotalCost(outcome: Outcome) {
  const {
    column: {fund},
    result,
    currency,
  } = outcome;
  const {receive, costs, withNoFees} = figuresOf(outcome);
  const channel = (id: string) => fund.channels.find((one) => one.id === id);
  const sources = {entry: channel(result.channel)?.entry, exit: channel(result.exitChannel)?.exit};
  const changed = new Set<string>(changesOf(outcome.column).map(({term}) => term));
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
        {changed.has(line) ? (
          <Changes of={outcome.column} term={line} />
        ) : (
          (line === "entry" || line === "exit") && <Clause of={sources[line] ?? {}} />
        )}
      </>
    );
  };
  const rows = [
    ...COST_LINES.map((line) => [costLines[line](), money(result.costs[line], currency), how(line)]),
    ...costAdjustments(outcome).map(({line, amount}) => [
      adjustments[line](),
      money(amount, currency),
      explain[line](),
    ]),
    [common.total(), money(costs, currency), ""],
  ];
  const values = {
    twin: money(withNoFees, currency),
    back: money(receive, currency),
    result: money(costs, currency),
  };
  return (
    <>
      <p class="arithmetic">
        <Rich text={explain.totalCost} values={values} /> {result.real && explain.allReal()}{" "}
        {result.iis && iisWords.noCost()}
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

const Unsold = (outcome: Outcome) =>
  Number(figuresOf(outcome).costOfSelling) ? <p class="note">{explain.unsold()}</p> : null;

function YearlyReturn(outcome: Outcome) {
  const {result, currency, inflation = "0"} = outcome;
  const rows = withPayouts(result)
    .filter(({into, notes, type, cash}) => !into && !notes.includes("to-reinvest") && (type !== "buy" || Number(cash)))
    .map((deal) => [
      date(deal.paidDate ?? deal.acceptedDate),
      money(deal.type === "buy" ? `-${deal.cash}` : deal.cash, currency),
    ]);
  for (const flow of result.iis ? refundFlows(result.iis) : [])
    rows.push([`${flow.name}, ${date(flow.date)}`, money(flow.amount, currency)]);
  const lastPayment = doneDeals(result).findLast(({type}) => type === "buy")?.acceptedDate ?? "";
  if (result.end && (result.lots.length || result.waiting))
    rows.push([
      explain.stillHeld({date: date([result.end, lastPayment].sort()[1] ?? result.end)}),
      money(result.value, currency),
    ]);
  return (
    <>
      <p class="arithmetic">
        {result.xirr === null ? (
          explain.noRate()
        ) : (
          <Rich text={explain.yearlyReturn} values={{result: rate(result.xirr, 4)}} />
        )}
      </p>
      {result.real && result.xirr !== null && (
        <p class="arithmetic">
          <Rich
            text={explain.realReturn}
            values={{nominal: rate(result.xirr, 4), percent: percent(inflation), result: rate(result.real.xirr, 4)}}
          />
        </p>
      )}
      <Unsold {...outcome} />
      <Table label={common.yearlyReturn()} head={[common.date(), common.amount()]} rows={rows} />
    </>
  );
}

function YearlyCost(outcome: Outcome) {
  const {twin, xirr, reductionInYield} = outcome.result;
  return (
    <>
      <p class="arithmetic">
        <Rich
          text={explain.yearlyCost}
          values={{twin: rate(twin.xirr, 4), own: rate(xirr, 4), result: rate(reductionInYield, 4)}}
        />
      </p>
      <Unsold {...outcome} />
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
      <p class="arithmetic">
        <Rich text={explain.taxTotal} values={{result: money(outcome.result.costs.tax, outcome.currency)}} />{" "}
        {outcome.result.real && planDetails.nominal()}
      </p>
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
