import {compare} from "../../../i18n/compare.js";
import {roundMoney} from "../../../i18n/format.js";
import {warningTexts} from "../../../i18n/outcomes.js";
import {scenario} from "../../document/scenario.js";
import type {Outcome} from "../../kit/explain/figure.js";
import {cheapestOpen, ranked} from "../../kit/explain/outcomes.js";
import {marketNote, ReturnsMost, whyUnranked} from "../../kit/explain/ranking-note.js";
import {useOutcomes} from "../../kit/ledger/use.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {pendingText, WorkStatus} from "../../kit/ui/job.js";
import {Answer, Notes, Section} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {Cards} from "../../panels/cards/cards.js";
import {mount} from "../../panels/frame/mount.js";
import {ScenarioInputs} from "../../panels/settings/plan.js";
import {planParts} from "../../panels/sharing/parts.js";
import {CostChart, ValueChart} from "./charts.js";

const withAccess = ({column: {name, fund}}: Outcome) =>
  fund.access.qualifiedOnly ? compare.qualifiedName({name}) : name;

function Sentence({outcomes}: {outcomes: readonly Outcome[]}) {
  const order = ranked(outcomes);
  const [best, worst] = [order[0], order.at(-1)];
  if (!scenario.value.orders.length) return <>{compare.answerEmpty()}</>;
  if (!best || !worst) return <>{whyUnranked(outcomes) ?? compare.answerNone()}</>;
  const amount = (value: string) => roundMoney(value, best.currency);
  const open = cheapestOpen(order) ?? best;
  const values = {
    paid: amount(best.result.paid),
    best: open === best ? withAccess(best) : best.column.name,
    back: amount(best.standing.moneyBack),
    cost: amount(best.result.costs.total),
    worst: worst.column.name,
    worstCost: amount(worst.result.costs.total),
    open: open.column.name,
    openBack: amount(open.standing.moneyBack),
  };
  const isClear = Number(worst.standing.extraCost) > 0;
  return (
    <>
      <Rich
        text={open !== best ? compare.answerQualified : isClear ? compare.answer : compare.answerOne}
        values={values}
      />
      <ReturnsMost outcomes={outcomes} />
    </>
  );
}

function Compare() {
  const {job, outcomes = [], scenario: shown} = useOutcomes(scenario.value);
  const {holdings, currency} = shown;
  const isFresh = job.status === "done" && !job.problems;
  const invested = outcomes.filter(({result: {end}}) => end);
  const oneMarket = holdings.every(({market, prices}) => !market && !prices);
  return (
    <>
      <Answer note={marketNote(outcomes)}>{isFresh ? <Sentence outcomes={outcomes} /> : pendingText(job)}</Answer>
      <ScenarioInputs />
      <WorkStatus job={job} />
      <Boundary>
        <Cards outcomes={outcomes} />
      </Boundary>
      {job.done && <Notes hint={compare.open()} items={outcomes.flatMap(warningTexts)} />}
      {invested.length > 0 && (
        <>
          <Section title={compare.whereCostGoes()} note={compare.whereNote()}>
            <CostChart outcomes={invested} currency={currency} />
          </Section>
          <Section title={compare.valueOverTime()} note={<Rich text={compare.valueNote} />}>
            <ValueChart outcomes={invested} currency={currency} oneMarket={oneMarket} />
          </Section>
        </>
      )}
    </>
  );
}

export const start = (root: Element): Promise<void> =>
  mount(root, {View: Compare, share: () => ({parts: planParts()})});
