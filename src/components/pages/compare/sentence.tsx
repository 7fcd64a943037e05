import type {Scenario} from "fundcost";
import {compare} from "../../../i18n/compare.js";
import {date, list, period, roundMoney} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {plans} from "../../../i18n/plans.js";
import {isDraft} from "../../document/own-funds.js";
import {doubts, ReturnsMost, whyUnranked} from "../../kit/explain/ranking-note.js";
import {Rich} from "../../kit/ui/rich.js";
import {planBasis} from "../../panels/settings/basis.js";
import type {Contest, Rival} from "./standings.js";

interface Parts {
  readonly contest: Contest;
  readonly best: Rival;
  readonly deposit: Rival | undefined;
  readonly fund: string;
  readonly sum: (value: string | number) => string;
}

function Saving({contest: {outcomes, scenario, rivals}, best, deposit, fund, sum}: Parts) {
  // Someone who has added their own fund is asking about that one.
  const own = rivals.find(({outcome, rank}) => rank && outcome?.column.own && !isDraft(outcome.column.fund));
  const lead = own ?? best;
  const someClosed = outcomes.some(({standing}) => standing.unranked?.code === "not-open");
  const isOpen = (someClosed || best.rank !== 1) && !(best.outcome && isDraft(best.outcome.column.fund));
  const isAlone = outcomes.filter(({standing}) => standing.rank).length === 1;
  // The gap is between the two figures as they are shown.
  const gap = deposit ? Math.round(Number(deposit.back)) - Math.round(Number(lead.back)) : 0;
  return (
    <>
      <Rich
        text={isAlone || lead !== best ? plans.saveOne : isOpen ? plans.saveOpen : plans.save}
        values={{paid: sum(lead.paid), fund: lead.outcome?.column.name, back: sum(lead.back)}}
      />
      {lead === best && scenario.inflation === undefined && <ReturnsMost outcomes={outcomes} />}
      {gap !== 0 && ` ${(gap > 0 ? plans.depositMore : plans.depositLess)({by: sum(Math.abs(gap))})}`}
      {lead !== best && ` ${plans.cheapestBeside({fund, back: sum(best.back)})}`}
    </>
  );
}

function Reaching({contest: {scenario}, best, deposit, fund, sum}: Parts) {
  const values = {target: sum(scenario.target ?? 0), fund, payment: sum(best.payment ?? 0)};
  return (
    <>
      <Rich text={Number(best.payment) ? plans.reach : plans.reached} values={values} />
      {deposit?.payment && ` ${plans.depositNeeds({payment: sum(deposit.payment)})}`}
    </>
  );
}

/** The whole months from the first order to the last sum that was paid in full. */
function monthsPaid({orders}: Scenario, runsOut: string): number {
  const month = (iso: string) => +iso.slice(0, 4) * 12 + +iso.slice(5, 7);
  return Math.max(0, month(runsOut) - Math.min(...orders.map((order) => month(order.date))) - 1);
}

function Living({contest: {scenario}, best, deposit, fund, sum}: Parts) {
  const [draw = 0] = scenario.orders.flatMap((order) => (order.type === "sell" && order.every && order.amount) || []);
  const values = {
    draw: sum(draw),
    fund,
    date: best.runsOut && date(best.runsOut),
    period: best.runsOut && period(monthsPaid(scenario, best.runsOut)),
    left: sum(best.left),
  };
  return (
    <>
      <Rich text={best.runsOut ? plans.liveUntil : plans.liveOn} values={values} />{" "}
      {deposit &&
        (deposit.runsOut
          ? plans.depositUntil({date: date(deposit.runsOut)})
          : plans.depositLeaves({left: sum(deposit.left)}))}
    </>
  );
}

const SENTENCES = {save: Saving, reach: Reaching, live: Living};

export function Sentence({contest}: {contest: Contest}) {
  const {scenario, kind, rivals, outcomes} = contest;
  const first = rivals.find(({rank}) => rank === 1);
  // The answer is a fund that can be bought, if there is one.
  const onSale = rivals.filter(({rank, outcome}) => rank && outcome && !isDraft(outcome.column.fund));
  const best = onSale.toSorted((a, b) => (a.rank ?? 0) - (b.rank ?? 0))[0] ?? first;
  const leader = first?.outcome && first.rank !== best?.rank ? first.outcome.column : undefined;
  const sum = (value: string | number) => roundMoney(value, scenario.currency);
  if (!scenario.orders.length) return <>{compare.answerEmpty()}</>;
  if (!best?.outcome && kind === "reach") return <>{plans.reachNone({target: sum(scenario.target ?? 0)})}</>;
  if (!best?.outcome) return <>{whyUnranked(outcomes) ?? compare.answerNone()}</>;
  const Kind = SENTENCES[kind];
  return (
    <>
      <Kind
        contest={contest}
        best={best}
        deposit={rivals.find(({outcome}) => !outcome)}
        fund={best.outcome.column.name}
        sum={sum}
      />
      {leader && ` ${plans.draftLeads({fund: local(leader.fund.shortName)})}`}
    </>
  );
}

export const basisOf = ({scenario, outcomes}: Contest): string => `${doubts(outcomes)} ${planBasis(scenario)}`.trim();

const LEVELS = {ceilings: plans.atCeilings, typical: plans.atTypical, fixed: plans.atFixed};

/** Says so if another level of expenses would make another fund the cheapest. */
export function dependence({scenario, weighing, outcomes}: Contest): string | undefined {
  const now = weighing?.cheapest[scenario.fees ?? "ceilings"] ?? [];
  const level = (Object.keys(LEVELS) as (keyof typeof LEVELS)[]).find((other) =>
    weighing?.cheapest[other].some((holding) => !now.includes(holding)),
  );
  const names = level && weighing?.cheapest[level].map((holding) => outcomes[holding]?.column.name ?? "");
  return names && plans.dependsOn({level: LEVELS[level](), fund: list(names)});
}
