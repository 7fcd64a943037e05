import {useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {fundKinds, table} from "../../../i18n/compare.js";
import {percent} from "../../../i18n/format.js";
import {plans} from "../../../i18n/plans.js";
import {isDraft, isOnSale} from "../../document/own-funds.js";
import {select, selected} from "../../document/plan.js";
import {removeHoldings} from "../../document/scenario.js";
import {type Column, hasChangedTerms} from "../../kit/columns.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {FundName} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {cellOf, FIGURES, type Figure} from "./figures.js";
import type {Contest, Rival} from "./standings.js";

const Explanation = lazy(() => import("./explanations.js"));
const Refusals = lazy(async () => ({default: (await import("../../panels/cards/refusals.js")).Refusals}));
const Refunds = lazy(async () => ({default: (await import("./iis.js")).Refunds}));
const Barred = lazy(async () => ({default: (await import("./iis.js")).Barred}));

/** The names under which the selected fund's figures are found on every page. */
const MARKS: Partial<Record<Figure, string>> = {moneyBack: "receive", totalCost: "costs"};

function factsOf({fund, holding}: Column): string {
  const edition = fund.edition && table.rules({edition: fund.edition});
  const standing = isDraft(fund) ? table.draft() : isOnSale(holding) ? table.onSale() : edition;
  return [fundKinds[fund.kind](), fund.currency, standing, (holding.market || holding.prices) && table.ownPath()]
    .filter(Boolean)
    .join(", ");
}

function Fund({outcome, contest: {scenario}}: {outcome: Outcome; contest: Contest}) {
  const {column} = outcome;
  const {index, fund, holding, name} = column;
  return (
    <>
      <label>
        <input type="radio" name="fund" checked={index === selected.value} onChange={() => select(index)} />
        <FundName of={column} />
      </label>
      {typeof holding.fund !== "string" && scenario.holdings.length > 1 && (
        <button
          type="button"
          class="quiet remove screen-only"
          aria-label={`${common.remove()}: ${name}`}
          title={common.remove()}
          onClick={() => removeHoldings((_, i) => i === index)}
        >
          ×
        </button>
      )}
      <span class="facts">
        {factsOf(column)} {fund.access.qualifiedOnly && <span class="badge">{table.qualified()}</span>}{" "}
        {hasChangedTerms(holding) && <span class="badge">{common.termsChanged()}</span>}{" "}
        {scenario.iis && <Barred {...outcome} />}
      </span>
    </>
  );
}

/** Running out is a figure of a plan of withdrawals, not a refusal. */
function hasRefusal({kind}: Contest, {runsOut, rank}: Rival, {counts, standing}: Outcome): boolean {
  if (kind === "reach" || (kind === "live" && runsOut && (rank || standing.unranked?.code === "not-open")))
    return false;
  return counts.refused > 0 || standing.unranked?.code === "ran-out" || standing.unranked?.code === "kept-payouts";
}

interface RowProps {
  rival: Rival;
  contest: Contest;
  /** The cost that fills the bar. */
  mostCost: number;
}

function Row({rival, contest, mostCost}: RowProps) {
  const {outcome, deposit, cost} = rival;
  const [open, setOpen] = useState<Figure>();
  const identity = outcome?.column ?? {
    name: plans.depositAt({percent: percent(deposit?.percent ?? 0)}),
    color: "var(--muted)",
    symbol: "▬",
  };
  const isSelected = outcome?.column.index === selected.value;
  const choose = ({target}: Event) =>
    outcome && !(target as Element).closest("button, a, label, dialog") && select(outcome.column.index);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the keyboard has the row's radio button
    <tbody
      class={isSelected ? "selected" : undefined}
      style={{"--fund": identity.color}}
      data-fund={outcome?.column.fund.id ?? "deposit"}
      data-place={outcome?.column.index}
      onClick={choose}
    >
      <tr>
        <th scope="row">{outcome ? <Fund outcome={outcome} contest={contest} /> : <FundName of={identity} />}</th>
        {FIGURES[contest.kind].map((figure) => {
          const {text, value, opens} = cellOf(figure, rival, contest);
          return (
            <td key={figure} class={`of-${figure}`}>
              {opens ? (
                <button
                  type="button"
                  class={`opens ${figure}`}
                  aria-haspopup="dialog"
                  data-figure={isSelected ? MARKS[figure] : undefined}
                  data-value={value}
                  onClick={() => setOpen(figure)}
                >
                  {text}
                </button>
              ) : (
                text
              )}
              {figure === "moneyBack" && opens && outcome?.result.iis && <Refunds {...outcome} />}
              {figure === "totalCost" && opens && (
                <span class="cost-bar" style={{"--share": Math.max(0, Number(cost) / mostCost || 0)}} />
              )}
              {open === figure && (
                <Explanation
                  figure={open}
                  rival={rival}
                  name={identity.name}
                  contest={contest}
                  onClose={() => setOpen(undefined)}
                />
              )}
            </td>
          );
        })}
      </tr>
      {outcome && hasRefusal(contest, rival, outcome) && (
        <tr class="refused">
          <td colSpan={4}>
            <Refusals {...outcome} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

export function FundTable({contest, isWeighed}: {contest: Contest; isWeighed: boolean}) {
  const mostCost = Math.max(
    0,
    ...contest.rivals.map((rival) => Number(cellOf("totalCost", rival, contest).value ?? 0)),
  );
  return (
    <section class="ranking fund-table" data-kind={contest.kind} data-weighed={isWeighed}>
      <table aria-label={plans.ranking()}>
        <thead>
          <tr>
            <th scope="col">
              <span class="unseen">{common.fund()}</span>
            </th>
            {FIGURES[contest.kind].map((figure) => (
              <th key={figure} scope="col" class={`of-${figure}`}>
                {table[figure]()}
              </th>
            ))}
          </tr>
        </thead>
        {contest.rivals.map((rival) => (
          <Row key={rival.outcome?.column.index ?? "deposit"} rival={rival} contest={contest} mostCost={mostCost} />
        ))}
      </table>
    </section>
  );
}
