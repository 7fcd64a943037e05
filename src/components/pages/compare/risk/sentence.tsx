import type {Scenario} from "fundcost";
import {type HoldingRisk, volatilityOf} from "fundcost/analysis";
import {date, percent, rate, roundMoney} from "../../../../i18n/format.js";
import {reasons} from "../../../../i18n/outcomes.js";
import {plans} from "../../../../i18n/plans.js";
import {columnsOf} from "../../../kit/columns.js";
import {figuresOf} from "../../../kit/explain/figures.js";
import type {Outcome} from "../../../kit/explain/outcome.js";
import {Rich} from "../../../kit/ui/rich.js";
import {kindOf} from "../../../panels/settings/plan.js";
import {kindsOfAssets, risk} from "./messages.js";
import {assetKind, history, riskSettings, stored, volatility} from "./request.js";
import type {Finished} from "./views.js";

/** Money lasts longer in a fund that declines to pay it out, so running out does not explain such refusals. */
export const refuses = ({chanceOfRefusal, chanceOfRunningOut}: HoldingRisk): boolean =>
  chanceOfRefusal > chanceOfRunningOut;

/** Why a fund may not take the plan as it stands, by what its ledger says on the plan's own path. */
export function obstacleTo(
  {investor}: Scenario,
  figures: HoldingRisk,
  outcome: Outcome | undefined,
): string | undefined {
  if (outcome?.column.fund.access.qualifiedOnly && !investor.qualified) return reasons["qualified-only"]();
  if (!refuses(figures) || !outcome) return undefined;
  const refused = outcome.result.deals.find(
    (deal) => deal.status === "refused" && (deal.type === "buy" || deal.type === "sell"),
  );
  if (refused?.status !== "refused") return risk.sometimesRefuses({share: rate(figures.chanceOfRefusal, 1)});
  const reason = reasons[refused.reason]();
  return figures.paidIn ? risk.someRefused({reason: reason.toLowerCase()}) : reason;
}

export const inMoney = ({inflation}: Scenario): string => (inflation === undefined ? "" : ` ${plans.inTodays()}`);

export function Sentence({request: {scenario, markets}, figures, column}: Finished) {
  const {paidIn, moneyBack, chanceOfLoss, chanceOfRunningOut} = figures;
  if (!paidIn) return <>{risk.nothing({fund: column.name})}</>;
  if (kindOf(scenario) === "live") {
    const days = scenario.orders.map((order) => order.until ?? order.date).sort();
    const values = {fund: column.name, chance: rate(chanceOfRunningOut, 0), end: date(days.at(-1) ?? "")};
    return <Rich text={risk.answerDrawing} values={values} />;
  }
  const rough = (figure: number) => roundMoney(Number(figure.toPrecision(3)), scenario.currency);
  return (
    <Rich
      text={markets.model === "past" ? risk.answerPast : risk.answer}
      values={{
        fund: column.name,
        paid: roundMoney(paidIn, scenario.currency),
        low: rough(moneyBack.p5),
        high: rough(moneyBack.p95),
        money: inMoney(scenario),
        loss: chanceOfLoss > 0 && chanceOfLoss < 0.005 ? risk.underOnePercent() : rate(chanceOfLoss, 0),
      }}
    />
  );
}

/** What the table of funds says that the fund gives on the plan's own path. */
export function Stated({outcome, scenario}: {outcome: Outcome; scenario: Scenario}) {
  const back = figuresOf(outcome).receive;
  const figure = (
    <strong data-figure="receive" data-value={back}>
      {roundMoney(back, outcome.currency)}
    </strong>
  );
  return <Rich text={risk.stated} values={{back: figure, money: inMoney(scenario)}} />;
}

/** Where the markets come from. */
export function marketsNote({holdings}: Scenario): string {
  const {model} = riskSettings.value;
  if (model === "lognormal") {
    const values = {percent: percent(volatility.value)};
    const kind = assetKind.value;
    const {measured} = volatilityOf(kind);
    if (stored.value?.volatility !== undefined) return risk.ownVolatility(values);
    if (kind === "unknown" || !measured) return risk.assumedVolatility(values);
    return risk.usualVolatility({...values, kind: kindsOfAssets[kind](), to: measured.to.slice(0, 4)});
  }
  if (!history.value) return "";
  const {label, pricesOf = -1} = history.value;
  const values = {name: label || risk.unnamed(), fund: columnsOf(holdings)[pricesOf]?.name ?? ""};
  return values.fund ? risk.onPrices(values) : risk.onMarket(values);
}
