import type {RunningFee} from "fundcost";
import {defaultRates, type HoldingResult, RUNNING_FEES, rateAt} from "fundcost";
import {common, runningFees} from "../../../i18n/common.js";
import {explain} from "../../../i18n/explain.js";
import {date, money, percent} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {planDetails} from "../../../i18n/plan-details.js";
import {terms} from "../../../i18n/terms.js";
import {Table} from "../ui/table.js";
import {feeRule} from "./changed-terms.js";
import {Cited} from "./clause.js";
import type {Outcome} from "./outcome.js";
import {SizeAssumed} from "./steps.js";

type Rates = HoldingResult["running"];

/** A running rate, or their total, as it starts and from each day on which it changes. */
export function ratesOverTime({running, runningChanges = []}: HoldingResult, of: (rates: Rates) => string): string {
  const later = runningChanges
    .filter((rates, i) => Number(of(rates)) !== Number(of(runningChanges[i - 1] ?? running)))
    .map((rates) => terms.fromDate({date: date(rates.from), value: percent(of(rates))}));
  return percent(of(running)) + (later.length ? ` (${later.join("; ")})` : "");
}

export function RunningFees({column: {fund, holding}, result, currency}: Outcome) {
  const head = [
    common.year(),
    explain.averageValue(),
    ...RUNNING_FEES.map((fee) => `${runningFees[fee]()} × ${ratesOverTime(result, (rates) => rates[fee])}`),
  ];
  const origin = (fee: RunningFee) => {
    const term = fund.running[fee];
    if (holding.running?.[fee] !== undefined) return `, ${explain.yours({rule: feeRule(fund, fee)})}`;
    const stated = [term, ...(term.changes ?? [])].map((step) =>
      term.bySize?.length ? rateAt(fund, fee) : step.percent,
    );
    const size = !!term.bySize?.length && <SizeAssumed netAssets={fund.netAssets} currency={fund.currency} />;
    if (stated.includes(result.running[fee]))
      return [term.ceiling && `, ${explain.ceiling()}`, <Cited of={term} />, size];
    const assumed = Number(result.running[fee]) ? local(defaultRates.expenses.source) : planDetails.leftOut();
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
      {result.real && <p class="note">{planDetails.nominal()}</p>}
    </>
  );
}
