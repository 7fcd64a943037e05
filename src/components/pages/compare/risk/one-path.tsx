import {withHoldings, withoutBackOffice} from "fundcost";
import {planRiskPath} from "fundcost/analysis";
import {useMemo, useState} from "preact/hooks";
import {date, money} from "../../../../i18n/format.js";
import {titles} from "../../../../i18n/keep.js";
import {openInNotebook} from "../../../document/hand-over.js";
import {notebook} from "../../../document/open.js";
import {titleOf} from "../../../document/title.js";
import {useOutcomes} from "../../../kit/ledger/use.js";
import {optionsOf} from "../../../kit/ui/choices.js";
import {WholeField} from "../../../kit/ui/fields.js";
import {WorkStatus} from "../../../kit/ui/job.js";
import {picks, risk} from "./messages.js";
import {inMoney} from "./sentence.js";
import type {Finished} from "./views.js";

/** Any one path, run by the exact ledger. */
export function OnePath({request, figures: {paths: results, starts}, column}: Finished) {
  const [choice, choose] = useState<number | keyof typeof picks>("p50");
  const nearest = (share: number) => results.indexOf(results.toSorted()[Math.round(share * (results.length - 1))] ?? 0);
  const path =
    typeof choice === "number" ? Math.min(choice, results.length - 1) : nearest(Number(choice.slice(1)) / 100);
  const from = starts?.[path];
  const opened = useMemo(
    () => ({...withoutBackOffice(planRiskPath(request.scenario, request.markets, from ?? path)), target: undefined}),
    [request, path],
  );
  const alone = useMemo(() => withHoldings(opened, [column.index]), [opened, column.index]);
  const title = () => {
    const name = titleOf(notebook.peek());
    return from ? titles.pastStart({date: date(from), name}) : titles.randomPath({number: path + 1, name});
  };
  const {job, outcomes} = useOutcomes(alone);
  const outcome = job.status === "done" ? outcomes?.[0] : undefined;
  return (
    <>
      <div class="actions to-end">
        {optionsOf(picks).map(([pick, text]) => (
          <button key={pick} type="button" aria-pressed={pick === choice} onClick={() => choose(pick)}>
            {text}
          </button>
        ))}
        <WholeField
          label={risk.pathNumber()}
          within={[1, results.length]}
          value={path + 1}
          onChange={(place) => choose(place - 1)}
        />
      </div>
      <WorkStatus job={job} />
      {outcome && (
        <>
          <p class="verdict">
            {risk.pathResult({
              fund: column.name,
              back:
                money(outcome.result.real?.moneyBack ?? outcome.standing.moneyBack, outcome.currency) + inMoney(opened),
              cost: money(outcome.result.real?.cost ?? outcome.result.costs.total, outcome.currency),
            })}{" "}
            {from && risk.startedOn({date: date(from)})}
          </p>
          <button type="button" class="primary" onClick={() => openInNotebook(opened, title(), column.index)}>
            {risk.open()}
          </button>
        </>
      )}
    </>
  );
}
