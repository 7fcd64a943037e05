import {beatsForPlan} from "fundcost/analysis";
import {compare, headline} from "../../../i18n/compare.js";
import {date, list, roundMoney} from "../../../i18n/format.js";
import {navPathText} from "../../../i18n/paths.js";
import {plans} from "../../../i18n/plans.js";
import {isOnSale} from "../../document/own-funds.js";
import {doubts, whyUnranked} from "../../kit/explain/ranking-note.js";
import {lazy} from "../../kit/ui/lazy.js";
import {Rich} from "../../kit/ui/rich.js";
import type {Contest, Rival} from "./standings.js";

const RefundsAdd = lazy(async () => ({default: (await import("./iis.js")).RefundsAdd}));

type Sum = (value: string | number) => string;

/** The least and the most of some figures as they are shown, and whether those are the same. */
function spanOf(values: readonly (string | null | undefined)[], sum: Sum) {
  const numbers = values.map(Number);
  const [least, most] = [sum(Math.min(...numbers)), sum(Math.max(...numbers))];
  return {least, most, isOne: least === most};
}

/** The funds that took the plan's money alike, whether or not the reader may buy them. */
const comparable = ({rivals, kind, outcomes}: Contest): Rival[] =>
  rivals.filter(({rank, outcome, payment}) => {
    if (rank || outcome?.standing.unranked?.code !== "not-open") return rank;
    const {end, deals, iis} = outcome.result;
    if (!iis && outcomes.some(({result}) => result.iis)) return false;
    const isTaken = deals.every((deal) => deal.status !== "refused" || (kind === "live" && deal.reason === "no-units"));
    return kind === "reach" ? payment : end && isTaken && !whyUnranked(outcomes);
  });

export const onSale = ({rivals}: Contest): Rival[] =>
  rivals.filter(({rank, outcome}) => rank && outcome && isOnSale(outcome.column.holding));

function Costs({funds, sum}: {funds: readonly Rival[]; sum: Sum}) {
  const costs = spanOf(
    funds.map(({cost}) => cost),
    sum,
  );
  return (
    <Rich text={costs.isOne ? headline.cost : headline.costs} values={{...costs, paid: sum(funds[0]?.paid ?? 0)}} />
  );
}

function Reaching({funds, sum, target = "0"}: {funds: readonly Rival[]; sum: Sum; target: string | undefined}) {
  const payments = spanOf(
    funds.map(({payment}) => payment),
    sum,
  );
  const text = funds.every(({payment}) => !Number(payment))
    ? headline.reached
    : payments.isOne
      ? headline.payment
      : headline.payments;
  return <Rich text={text} values={{...payments, target: sum(target)}} />;
}

function Lasting({funds}: {funds: readonly Rival[]}) {
  const ends = funds.flatMap(({runsOut}) => runsOut ?? []).sort();
  const [first, last] = [ends[0], ends.at(-1)];
  if (!first || !last) return <Rich text={headline.lasts} />;
  const text = ends.length < funds.length ? headline.mayRunOut : first === last ? headline.runsOut : headline.runOut;
  return <Rich text={text} values={{first: date(first), last: date(last)}} />;
}

const BEST = {save: headline.cheapest, reach: headline.needsLeast, live: headline.goesFurthest};

/** Only a fund that can be bought is ever named as the best, and only if it has a rival that can be bought too. */
function Best({contest}: {contest: Contest}) {
  const offers = onSale(contest);
  const best = offers.filter(({rank}) => rank === offers[0]?.rank);
  if (best.length === offers.length) return null;
  return (
    <span class="best">
      {" "}
      <Rich text={BEST[contest.kind]} values={{fund: list(best.map(({outcome}) => outcome?.column.name ?? ""))}} />
    </span>
  );
}

export function Headline({contest}: {contest: Contest}) {
  const {scenario, kind, outcomes} = contest;
  const sum: Sum = (value) => roundMoney(value, scenario.currency);
  const funds = comparable(contest);
  if (!scenario.orders.length) return <>{compare.answerEmpty()}</>;
  if (!funds.length && kind === "reach") return <>{plans.reachNone({target: sum(scenario.target ?? 0)})}</>;
  if (!funds.length) return <>{whyUnranked(outcomes) ?? compare.answerNone()}</>;
  return (
    <>
      {kind === "live" && [<Lasting key="lasting" funds={funds} />, " "]}
      {kind === "reach" ? (
        <Reaching funds={funds} sum={sum} target={scenario.target} />
      ) : (
        <Costs funds={funds} sum={sum} />
      )}
      {scenario.iis && <RefundsAdd funds={funds} />}
      <Best contest={contest} />
    </>
  );
}

/** It is held against every fund that the headline speaks of, as those closed to the reader or to an ИИС show their figures too. */
function depositWins(contest: Contest): boolean {
  const {kind, rivals} = contest;
  const deposit = rivals.find((rival) => rival.deposit);
  const funds = comparable(contest);
  if (!deposit || !funds.length) return false;
  const offIis = rivals.filter(({outcome}) => outcome?.result.warnings.some(({code}) => code === "not-on-iis"));
  return [...funds, ...offIis].every((fund) => beatsForPlan(kind, deposit, fund));
}

/** What the answer rests on. A path that is not steady can change it many times over, so that one stands out. */
export function Basis({contest}: {contest: Contest}) {
  const {scenario, outcomes} = contest;
  const {market, holdings, tax, iis, inflation} = scenario;
  const isSteady =
    market?.kind === "growth" && !market.typed && !holdings.some((holding) => holding.market || holding.prices);
  const taxed = iis ? plans.onIis : tax === "auto" ? plans.afterTax : plans.beforeTax;
  const rest = [taxed(), inflation !== undefined && plans.inTodays()];
  return (
    <>
      {doubts(outcomes)} {depositWins(contest) && headline.depositWins()}{" "}
      <span class={isSteady ? "path" : "path badge"}>{navPathText(scenario)}</span>, {rest.filter(Boolean).join(", ")}.{" "}
      {tax === "auto" ? headline.withTax() : headline.withGrowth()} {!holdings.some(isOnSale) && headline.noOffers()}
    </>
  );
}
