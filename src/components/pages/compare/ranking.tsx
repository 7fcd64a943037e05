import {useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {ownAccount} from "../../../i18n/compare.js";
import {date, percent, roundMoney} from "../../../i18n/format.js";
import {adding, plans} from "../../../i18n/plans.js";
import {pageUrl} from "../../document/address.js";
import {removeHoldings} from "../../document/scenario.js";
import {Citing} from "../../kit/explain/clause.js";
import {groundsOf} from "../../kit/explain/grounds.js";
import {FundName} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {Rich} from "../../kit/ui/rich.js";
import {Refusals} from "../../panels/cards/refusals.js";
import {pricesOf} from "./account.js";
import type {Figure} from "./explanations.js";
import type {Contest, Rival} from "./standings.js";

const Explanation = lazy(() => import("./explanations.js"));

function Row({rival, contest}: {rival: Rival; contest: Contest}) {
  const {scenario, kind, deposit} = contest;
  const {outcome, rank, costs, match, payment, draw, runsOut} = rival;
  const [open, setOpen] = useState<Figure>();
  const sum = (value: string) => roundMoney(value, scenario.currency);
  const opens = (figure: Figure, text: string) => (
    <button type="button" class={`opens ${figure}`} aria-haspopup="dialog" onClick={() => setOpen(figure)}>
      {text}
    </button>
  );
  const identity = outcome?.column ?? {
    name: plans.depositAt({percent: percent(deposit?.percent ?? 0)}),
    color: "var(--muted)",
    symbol: "▬",
  };
  const hasFigures = !outcome || !!outcome.result.end;
  const headline = () => {
    if (kind === "save") return opens("moneyBack", sum(rival.back));
    if (kind === "live")
      return opens("moneyBack", runsOut ? plans.until({date: date(runsOut)}) : plans.left({amount: sum(rival.left)}));
    return payment ? opens("payment", plans.perMonth({amount: sum(payment)})) : payment === null && plans.noPayment();
  };
  return (
    <li
      class={rank === 1 ? "best" : undefined}
      data-fund={outcome?.column.fund.id ?? "deposit"}
      data-place={outcome?.column.index}
    >
      <span class="place">{rank}</span>
      <h3>
        <FundName of={identity} />
      </h3>
      <span class={kind === "reach" ? "headline weighed" : "headline"}>
        {(hasFigures || kind === "reach") && headline()}
      </span>
      <div class="about">
        {kind === "save" && hasFigures && rival.cost && (
          <span>
            <Rich
              text={scenario.tax === "auto" ? plans.costWithTax : plans.cost}
              values={{cost: opens("totalCost", sum(rival.cost))}}
            />{" "}
            <span class="weighed">
              {costs &&
                sum(costs.least) !== sum(costs.most) &&
                plans.range({least: sum(costs.least), most: sum(costs.most)})}
            </span>
          </span>
        )}
        {kind === "save" && outcome && deposit && match !== null && (
          <span class="weighed">
            <Rich text={plans.match} values={{percent: match ? opens("match", percent(match)) : "…"}} />
          </span>
        )}
        {kind === "save" && !outcome && scenario.tax === "auto" && (
          <span>{plans.depositTax({tax: sum(deposit?.tax ?? "0")})}</span>
        )}
        {kind === "live" && draw && (
          <span class="weighed">
            <Rich text={plans.mostToDraw} values={{amount: opens("draw", sum(draw))}} />
          </span>
        )}
        {kind === "live" && outcome && draw === null && <span class="weighed">{plans.noDraw()}</span>}
        {outcome && typeof outcome.column.holding.fund !== "string" && (
          <span>
            <a href={pageUrl("designer", `fund=${outcome.column.fund.id}`)}>{adding.toDesigner()}</a> ·{" "}
            <button type="button" class="opens" onClick={() => removeHoldings((_, i) => i === outcome.column.index)}>
              {common.remove()}
            </button>
          </span>
        )}
        {outcome && outcome.column.index === scenario.account && <span class="badge">{ownAccount.yours()}</span>}
        {outcome && scenario.account !== undefined && <span class="badge">{pricesOf(rival)}</span>}
        {outcome?.column.fund.access.qualifiedOnly && <span class="badge">{common.qualifiedOnly()}</span>}
        {outcome && (
          <span class="grounds">
            <Citing text={groundsOf(outcome.column, scenario)} fund={outcome.column.fund} />
          </span>
        )}
        {outcome &&
          kind !== "reach" &&
          !(kind === "live" && runsOut && rank) &&
          outcome.standing.unranked?.code !== "not-open" && <Refusals {...outcome} />}
      </div>
      {open && (
        <Explanation
          figure={open}
          rival={rival}
          name={identity.name}
          contest={contest}
          onClose={() => setOpen(undefined)}
        />
      )}
    </li>
  );
}

export const Ranking = ({contest, isWeighed}: {contest: Contest; isWeighed: boolean}) => (
  <section class="ranking" data-weighed={isWeighed}>
    <h2 class="unseen">{plans.ranking()}</h2>
    <ol>
      {contest.rivals.map((rival) => (
        <Row key={rival.outcome?.column.index ?? "deposit"} rival={rival} contest={contest} />
      ))}
    </ol>
  </section>
);
