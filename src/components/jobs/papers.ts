import {defaultRates, type Fund, funds, getFund, type Holding, type Scenario} from "fundcost";
import {draftPapers, draftStatement, type Form, formsOf, type Paper, type Statement} from "fundcost/inside";
import example from "../../../data/examples/forms.json";

export type Kind = Form["kind"];

export interface PapersRequest {
  readonly scenario: Scenario;
  readonly index: number;
  readonly kind: Kind;
  readonly period: {readonly from?: string | undefined; readonly to?: string | undefined};
}

export interface Papers {
  readonly papers: readonly (Paper | Statement)[];
  readonly isExample: boolean;
}

function exampleFor({fund, channel}: Holding, currency: Fund["currency"], kind: Kind) {
  const {purchase, amounts, sale, exchange, securities, market} = example;
  const exit = kind === "exchange" ? exchange : {...sale, inSecurities: kind === "consent"};
  const orders = [{...purchase, amount: amounts[currency]}, exit];
  return {version: 1, currency, investor: {qualified: true}, orders, securities, market, holdings: [{fund, channel}]};
}

/** The user's own papers of a kind; or, if their deals give none, an example's. */
export function findPapers({scenario, index, kind, period}: PapersRequest): Papers {
  const own = {...scenario, investor: {...scenario.investor, qualified: true}};
  const draft = (source: unknown, place: number) =>
    kind === "statement"
      ? [draftStatement(source, place, period)]
      : draftPapers(source, place).filter((paper) => paper.kind === kind);
  const papers = scenario.orders.length ? draft(own, index) : [];
  const holding = scenario.holdings[index];
  if (papers.length || !holding) return {papers, isExample: false};
  const usdRub = {kind: "growth", start: defaultRates.usdRub.value, percent: "0"};
  return {
    papers: draft({...exampleFor(holding, getFund(holding.fund).payment.currency, kind), usdRub}, 0),
    isExample: true,
  };
}

/** The kinds of form that a fund lacks, each with a built-in fund that has it. */
export function formsElsewhere(fund: Fund): [Kind, Fund][] {
  const kindsOf = (of: Fund) => formsOf(of)?.forms.map(({kind}) => kind) ?? [];
  const found = new Map(funds.flatMap((other) => kindsOf(other).map((kind): [Kind, Fund] => [kind, other])));
  const own = kindsOf(fund);
  return [...found].filter(([kind]) => !own.includes(kind));
}
