import type {Currency, DoneDeal, Step} from "fundcost";
import {common} from "../../../i18n/common.js";
import {explain} from "../../../i18n/explain.js";
import {date, money, number, percent} from "../../../i18n/format.js";
import {figures, operations, stepValues, taxSources} from "../../../i18n/steps.js";
import {terms} from "../../../i18n/terms.js";
import {trading} from "../../../i18n/trading.js";
import {Rich} from "../ui/rich.js";
import {Table} from "../ui/table.js";
import {Assumption, Cited} from "./clause.js";

export function SizeAssumed({netAssets = "0", currency}: {netAssets: string | undefined; currency: Currency}) {
  return (
    <Assumption>
      {Number(netAssets) ? terms.sizeAssumed({amount: money(netAssets, currency, 0)}) : terms.sizeBelow()}
    </Assumption>
  );
}

const ARTICLES: Partial<Record<Step["operation"], string>> = {
  gain: "214.1",
  "relief-cap": "219.1",
  relief: "219.1",
  "both-pools": "214.1",
  "tax-base": "214.1",
  "tax-due": "224",
  "tax-due-in-bands": "224",
  withhold: "226.1",
  "iis-term": "219.2",
  "iis-deduction": "219.2",
  "iis-refund": "224",
  "iis-untaxed": "226.1",
  "iis-gain": "214.9",
  "iis-base": "219.2",
  "iis-early-base": "219.1",
  "iis-rest": "226.1",
  "iis-repaid": "219.2",
  "iis-penalty": "75",
};

const ASSUMED: readonly Step["operation"][] = ["whole-units", "fractional-units", "broker-on-sale", "modelled-payout"];

function TaxSource({step: {operation, operands}}: {step: Step}) {
  const article = ARTICLES[operation];
  if (!article) return null;
  if (operation.startsWith("iis-") || operands.regime?.endsWith("resident"))
    return <span class="clause">{taxSources.code({article})}</span>;
  return operation === "tax-due" ? <Assumption>{taxSources.estimate()}</Assumption> : null;
}

/** The arithmetic with the real numbers, a line for each step. A reading that several steps share is said once. */
export const stepLines = (steps: readonly Step[]) =>
  steps.map((step, i) => (
    <>
      <Rich text={operations[step.operation]} values={stepValues(step)} />
      <Cited of={steps.findIndex(({reading}) => reading?.en === step.reading?.en) < i ? {clause: step.clause} : step} />
      {step.operands.assumedSize && (
        <SizeAssumed netAssets={step.operands.assumedSize} currency={step.operands.currency as Currency} />
      )}
      <TaxSource step={step} />
      {(step.operation === "iis-refund" || step.operation === "iis-penalty") && (
        <Assumption>{taxSources[step.operation]()}</Assumption>
      )}
      {ASSUMED.includes(step.operation) && <Assumption>{trading.notARule()}</Assumption>}
    </>
  ));

export const Steps = ({steps}: {steps: readonly Step[]}) => (
  <ol class="steps">
    {stepLines(steps).map((line, i) => (
      <li key={i}>{line}</li>
    ))}
  </ol>
);

export function LotsSold({deal}: {deal: DoneDeal}) {
  const head = [figures.entryDate(), common.units(), explain.daysHeld(), explain.rate(), explain.discount()];
  const rows = (deal.lots ?? []).map((lot) => [
    date(lot.entryDate),
    number(lot.units),
    number(lot.daysHeld),
    percent(lot.percent),
    number(lot.charge),
  ]);
  return <Table label={explain.lotsSold()} head={head} rows={rows} />;
}
