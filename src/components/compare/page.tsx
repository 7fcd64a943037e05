import {greatest} from "d3";
import {common} from "../../i18n/common.js";
import {compare} from "../../i18n/compare.js";
import {roundMoney} from "../../i18n/format.js";
import {warningTexts} from "../../i18n/outcomes.js";
import type {Outcome} from "../explain/figure.js";
import {cheapestOpen, outcomesOf, ranked} from "../explain/outcomes.js";
import {hasOwnMarkets, marketNote} from "../explain/ranking-note.js";
import {ScenarioInputs} from "../settings/plan.js";
import {mount} from "../shell/mount.js";
import {outcome, scenario} from "../state/scenario.js";
import {Boundary} from "../ui/boundary.js";
import {Answer, Notes, Problems, Section} from "../ui/layout.js";
import {Rich} from "../ui/rich.js";
import {Cards} from "./cards.js";
import {CostChart, ValueChart} from "./charts.js";

const withAccess = ({column: {name, fund}}: Outcome) =>
  fund.access.qualifiedOnly ? compare.qualifiedName({name}) : name;

function Sentence({order}: {order: readonly Outcome[]}) {
  const [best, worst] = [order[0], order.at(-1)];
  if (!best || !worst) return <>{scenario.value.orders.length ? compare.answerNone() : compare.answerEmpty()}</>;
  const amount = (value: string | null) => roundMoney(value ?? 0, best.currency);
  const values = {
    paid: amount(best.result.paid),
    best: best.column.name,
    back: amount(best.standing.moneyBack),
    cost: amount(best.result.costs.total),
    worst: worst.column.name,
    extra: amount(worst.standing.extraCost),
  };
  const open = cheapestOpen(order) ?? best;
  const richest = greatest(order, ({standing}) => Number(standing.moneyBack)) ?? best;
  const more = {
    open: open.column.name,
    openBack: amount(open.standing.moneyBack),
    most: amount(richest.standing.moneyBack),
  };
  const marketsDecide = hasOwnMarkets(order) && richest !== best;
  if (open !== best && !marketsDecide) return <Rich text={compare.answerQualified} values={{...values, ...more}} />;
  const text = marketsDecide ? compare.answerMarkets : worst.standing.rank === 1 ? compare.answerOne : compare.answer;
  return <Rich text={text} values={{...values, ...more, best: withAccess(best), richest: withAccess(richest)}} />;
}

function Compare() {
  const {holdings, currency} = scenario.value;
  const {value: result, problems} = outcome.value;
  const outcomes = result ? outcomesOf(scenario.value, result) : [];
  const order = ranked(outcomes);
  const invested = outcomes.filter(({result: {end}}) => end);
  const oneMarket = holdings.every(({market, prices}) => !market && !prices);
  return (
    <>
      <Answer question={compare.question()} note={marketNote(order)}>
        {result ? <Sentence order={order} /> : common.cannotCompute()}
      </Answer>
      <ScenarioInputs />
      {problems && <Problems problems={problems} title="" />}
      <Boundary>
        <Cards outcomes={outcomes} />
      </Boundary>
      {result && <Notes hint={compare.open()} items={outcomes.flatMap(warningTexts)} />}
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

export const start = (root: Element): Promise<void> => mount("index", Compare, root);
