import {RUNNING_FEES, rateAt, totalRunning} from "fundcost";
import type {ComponentChildren} from "preact";
import {useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {compare} from "../../../i18n/compare.js";
import {explain} from "../../../i18n/explain.js";
import {date, money, rate} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {channelName} from "../../../i18n/outcomes.js";
import {plans} from "../../../i18n/plans.js";
import {resultWords} from "../../../i18n/results.js";
import {scenario} from "../../document/scenario.js";
import {assumedOf} from "../../kit/explain/extras.js";
import {EXPLANATIONS} from "../../kit/explain/figure.js";
import {figuresOf} from "../../kit/explain/figures.js";
import {lastSale, type Outcome} from "../../kit/explain/outcome.js";
import {Rulebook} from "../../kit/explain/rulebook.js";
import {ratesOverTime} from "../../kit/explain/running-fees.js";
import {Dialog, FundName} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {Refusals} from "./refusals.js";

export type FigureName = keyof typeof EXPLANATIONS;

const figureLabel = (name: FigureName) => (name === "arrival" || name === "tax" ? resultWords[name]() : common[name]());

function Figures({outcome, onOpen}: {outcome: Outcome; onOpen: (name: FigureName) => void}) {
  const {result, currency} = outcome;
  const {receive, costs, yearlyReturn} = figuresOf(outcome);
  const paidDate = lastSale(result)?.paidDate;
  const texts: Record<FigureName, string | undefined> = {
    moneyBack: money(receive, currency),
    totalCost: money(costs, currency),
    tax: scenario.value.tax === "auto" ? money(result.costs.tax, currency) : undefined,
    yearlyCost: rate(result.reductionInYield),
    yearlyReturn: rate(yearlyReturn),
    arrival: paidDate && date(paidDate),
  };
  return (
    <dl>
      {(Object.keys(texts) as FigureName[])
        .filter((name) => name !== "tax" || texts.tax)
        .map((name) => (
          <div key={name} class={name}>
            <dt>{figureLabel(name)}</dt>
            <dd>
              {texts[name] ? (
                <button type="button" class="opens" aria-haspopup="dialog" onClick={() => onOpen(name)}>
                  {texts[name]}
                </button>
              ) : (
                resultWords.notSold()
              )}
            </dd>
          </div>
        ))}
    </dl>
  );
}

export function FigureDialog({
  outcome,
  name,
  onClose,
  children,
}: {
  outcome: Outcome;
  name: FigureName;
  onClose: () => void;
  children?: ComponentChildren;
}) {
  const {column, counts, result} = outcome;
  const {fund} = column;
  const Explanation = EXPLANATIONS[name];
  return (
    <Dialog title={`${figureLabel(name)}: ${column.name}`} onClose={onClose}>
      {counts.all > result.deals.length && <p class="notice">{explain.abridged()}</p>}
      {children}
      <Rulebook fund={fund}>
        <Explanation {...outcome} />
      </Rulebook>
      <p class="note">
        {column.own
          ? explain.ownClauses()
          : explain.clausesOf({fund: local(fund.name), edition: fund.edition ?? "", currency: fund.currency})}
      </p>
    </Dialog>
  );
}

function Card({outcome}: {outcome: Outcome}) {
  const [open, setOpen] = useState<FigureName>();
  const {
    column,
    result,
    standing: {rank},
  } = outcome;
  const {fund} = column;
  const atCeilings =
    RUNNING_FEES.some((fee) => fund.running[fee].ceiling) &&
    RUNNING_FEES.every((fee) => result.running[fee] === rateAt(fund, fee, "ceilings", result.deals[0]?.date));
  const edition = fund.edition ?? "";
  return (
    <article
      class={rank === 1 ? "card best" : "card"}
      style={{"--fund": column.color, "--rank": rank ?? 99}}
      data-fund={fund.id}
    >
      <div>
        <p class="rank">
          {rank === null ? resultWords.unranked() : rank === 1 ? resultWords.cheapest() : resultWords.rank({rank})}
        </p>
        <h3>
          <FundName of={column} />
        </h3>
      </div>
      <div>
        {result.end && <Figures outcome={outcome} onOpen={setOpen} />}
        <Refusals {...outcome} />
      </div>
      <div class="small-print">
        {fund.access.qualifiedOnly && <p class="badge">{common.qualifiedOnly()}</p>}
        {column.own && <p class="badge">{common.own()}</p>}
        <p>
          <Rich text={resultWords.fees} values={{rate: ratesOverTime(result, totalRunning)}} />
          {atCeilings && resultWords.atCeilings()}.
        </p>
        {assumedOf(result, outcome.currency).map((text) => (
          <p key={text}>{text}</p>
        ))}
        <p>
          {[
            fund.assets && local(fund.assets),
            channelName(fund, result.channel),
            !column.own && common.edition({edition}),
            compare[result.prices](),
            result.real && plans.inTodays(),
          ]
            .filter(Boolean)
            .join(" · ")}
        </p>
      </div>
      {open && <FigureDialog outcome={outcome} name={open} onClose={() => setOpen(undefined)} />}
    </article>
  );
}

/** The funds with the same figures as Compare gives them. */
export function Cards({outcomes}: {outcomes: readonly Outcome[]}) {
  return (
    <section>
      <h2 class="unseen">{resultWords.funds()}</h2>
      <div class="cards" data-count={outcomes.length}>
        {outcomes.map((outcome) => (
          <Card key={outcome.column.index} outcome={outcome} />
        ))}
      </div>
    </section>
  );
}
