import {useEffect, useMemo} from "preact/hooks";
import {plan, selected} from "../../../document/plan.js";
import {columnsOf} from "../../../kit/columns.js";
import {useOutcomes} from "../../../kit/ledger/use.js";
import {JobStatus, useJob} from "../../../kit/ui/job.js";
import {Answer, Fold} from "../../../kit/ui/layout.js";
import {historyTaker} from "../../../panels/import/receive.js";
import {ImportButton, RiskSettings} from "./inputs.js";
import {risk} from "./messages.js";
import {OnePath} from "./one-path.js";
import {request, riskSettings, setRisk, stored} from "./request.js";
import {marketsNote, obstacleTo, Sentence, Stated} from "./sentence.js";
import {Spread} from "./spread.js";
import {ByStart, type Finished, noAnswer, PlanFan, pathsRun} from "./views.js";

const RAN = {lognormal: risk.ranAround, resample: risk.ranBlocks, past: risk.ranPast};

/** While the tab is in view, a history that is imported is its own. */
function takeHistories() {
  historyTaker.value = (history) =>
    setRisk({history, model: riskSettings.peek().model === "resample" ? "resample" : "past"});
  return () => {
    historyTaker.value = undefined;
  };
}

export default function Risk() {
  useEffect(takeHistories, []);
  const job = useJob("risk", request.value);
  const {outcomes, scenario} = useOutcomes(plan.value);
  const place = selected.value;
  const outcome = outcomes?.[place];
  const finished = useMemo((): Finished | undefined => {
    const figures = job.done?.value[place];
    const column = job.done && columnsOf(job.done.request.scenario.holdings)[place];
    return job.done && figures && column && {...job.done, figures, column};
  }, [job.done, place, outcome?.column.name]);
  const hasFigures = !!finished?.figures.paidIn;
  const isPast = finished?.request.markets.model === "past";
  const chart = useMemo(
    () => finished && hasFigures && (isPast ? <ByStart {...finished} /> : <PlanFan {...finished} />),
    [finished],
  );
  const obstacle = finished && obstacleTo(scenario, finished.figures, outcome);
  const isStale = job.status !== "done" || job.done?.request !== request.value;
  const note = (
    <>
      {obstacle && `${obstacle}. `}
      {outcome && <Stated outcome={outcome} scenario={scenario} />} {marketsNote(plan.value)}
    </>
  );
  return (
    <div id="risk" class="stack">
      <Answer note={note}>
        {finished && job.status !== "cancelled" ? (
          <span data-stale={isStale}>
            <Sentence {...finished} />
          </span>
        ) : (
          noAnswer(job)
        )}
      </Answer>
      {!request.value && (
        <p class="notice">
          {stored.value?.history ? risk.fundHasLeft() : risk.needsHistory()} <ImportButton />
        </p>
      )}
      {chart && (
        <div id={isPast ? "by-start" : "fan"} data-stale={isStale}>
          {chart}
        </div>
      )}
      <JobStatus job={job}>
        {finished && pathsRun(finished.figures.basis, RAN[finished.request.markets.model])}
      </JobStatus>
      <RiskSettings />
      {finished && (
        <div class="stack" data-stale={isStale}>
          <Fold id="spread" title={risk.allFunds()}>
            <Spread {...finished} outcomes={outcomes} />
          </Fold>
          {isPast && hasFigures && (
            <Fold id="fan" title={risk.fan()}>
              <PlanFan {...finished} />
            </Fold>
          )}
          <Fold id="one-path" title={risk.onePath()} onlyWhileOpen>
            <OnePath {...finished} />
          </Fold>
        </div>
      )}
    </div>
  );
}
