import {type Scenario, simulateDeposit} from "fundcost";
import type {Weighed, Weighing} from "fundcost/analysis";
import {iisBenefit} from "fundcost/analysis";
import type {OutputCell, OutputRows} from "fundcost/files";
import {asQualified} from "fundcost/notebook";
import {common, costLines} from "../../../i18n/common.js";
import {exported} from "../../../i18n/exported.js";
import {percent} from "../../../i18n/format.js";
import {iisWords} from "../../../i18n/iis.js";
import {planDetails} from "../../../i18n/plan-details.js";
import {plans} from "../../../i18n/plans.js";
import {resultWords} from "../../../i18n/results.js";
import {hasChangedTerms} from "../../kit/columns.js";
import {COST_LINES, type Outcome} from "../../kit/explain/outcome.js";
import {sumOf} from "../../kit/sum.js";
import {asDate, asNumber, fixed, sumCell} from "./export-cells.js";

const isFilled = (cells: readonly OutputCell[]) => cells.slice(1).some((cell) => cell !== undefined);

export function summaryRows(outcomes: readonly Outcome[], scenario: Scenario, weighing: Weighing): OutputRows {
  const deposit = simulateDeposit(scenario);
  const row = (name: string, cell: (outcome: Outcome, weighed: Weighed | undefined) => OutputCell, last?: OutputCell) =>
    [name, ...outcomes.map((outcome, i) => cell(outcome, weighing.holdings[i])), ...(deposit ? [last] : [])].map(fixed);
  const inPercent = (rate: number | null | undefined) =>
    asNumber(typeof rate === "number" ? (rate * 100).toFixed(4) : null);
  const status = ({rank, unranked}: Outcome["standing"]) =>
    rank ? resultWords.rank({rank}) : unranked?.code === "not-open" ? common.qualifiedOnly() : resultWords.unranked();
  const real = (name: string) => `${name}, ${plans.inTodays()}`;
  const withInflation = (name: string) => (scenario.inflation === undefined ? name : real(name));
  const ofIis = (name: string) => `${iisWords.name()}. ${name}`;
  const benefits = new Map(
    outcomes.map((one) => [one, one.result.iis && iisBenefit(asQualified(scenario), one.column.index)]),
  );
  const top = [
    row(scenario.currency, ({column}) => column.name, deposit && plans.depositAt({percent: percent(deposit.percent)})),
    row(exported.status(), ({standing}) => status(standing)),
    row(exported.note(), ({column}) => (hasChangedTerms(column.holding) ? common.termsChanged() : undefined)),
    row(common.paidIn(), ({result}) => asNumber(result.paid), asNumber(deposit?.paid)),
    row(common.moneyBack(), ({standing}) => asNumber(standing.moneyBack), asNumber(deposit?.moneyBack)),
  ].filter(isFilled);
  const costs = COST_LINES.map((line) =>
    row(costLines[line](), ({result}) => asNumber(result.costs[line]), asNumber(line === "tax" ? deposit?.tax : null)),
  );
  return [
    ...top,
    ...costs,
    [common.totalCost(), ...outcomes.map((_, i) => sumCell(costs, top.length, i + 1))],
    row(exported.inPercent({name: common.yearlyCost()}), ({result}) => inPercent(result.reductionInYield)),
    row(
      exported.inPercent({name: common.yearlyReturn()}),
      ({result}) => inPercent(result.xirr),
      inPercent(deposit?.xirr),
    ),
    row(ofIis(iisWords.refunds()), ({result: {iis}}) => iis && asNumber(sumOf(iis.refunds.map(({amount}) => amount)))),
    row(ofIis(iisWords.repaid()), ({result}) => asNumber(result.iis?.repaid)),
    row(ofIis(iisWords.penalty()), ({result}) => asNumber(result.iis?.penalty)),
    row(ofIis(iisWords.free()), ({result}) => asDate(result.iis?.matures)),
    row(ofIis(withInflation(iisWords.adds())), (outcome) => asNumber(benefits.get(outcome)?.adds)),
    row(ofIis(iisWords.early()), (outcome) => asNumber(benefits.get(outcome)?.early?.total)),
    row(withInflation(planDetails.leastCost()), (_, weighed) => asNumber(weighed?.costs.least)),
    row(withInflation(planDetails.mostCost()), (_, weighed) => asNumber(weighed?.costs.most)),
    row(real(common.moneyBack()), ({result}) => asNumber(result.real?.moneyBack), asNumber(deposit?.real?.moneyBack)),
    row(
      exported.inPercent({name: real(common.yearlyReturn())}),
      ({result}) => inPercent(result.real?.xirr),
      inPercent(deposit?.real?.xirr),
    ),
    row(exported.inPercent({name: planDetails.matchName()}), (_, weighed) => asNumber(weighed?.match)),
    row(planDetails.paymentName(), (_, weighed) => asNumber(weighed?.payment), asNumber(weighing.deposit?.payment)),
    row(planDetails.runsOut(), ({result}) => asDate(result.runsOut), asDate(deposit?.runsOut)),
    row(planDetails.drawName(), (_, weighed) => asNumber(weighed?.draw), asNumber(weighing.deposit?.draw)),
  ].filter(isFilled);
}
