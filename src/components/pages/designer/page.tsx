import {useEffect, useLayoutEffect, useMemo} from "preact/hooks";
import {standInForStudy} from "../../document/keeper.js";
import {ownFunds} from "../../document/own-funds.js";
import {hostedCatalogue} from "../../document/showcase.js";
import {loadMarks} from "../../kit/charts/chart.js";
import {optionsOf} from "../../kit/ui/choices.js";
import {pendingText, WorkStatus} from "../../kit/ui/job.js";
import {Answer, Fold, Section} from "../../kit/ui/layout.js";
import {isPrinting} from "../../kit/ui/printing.js";
import {useAfterAnswer} from "../../kit/ui/settled.js";
import {Tabs} from "../../kit/ui/tabs.js";
import {mount} from "../../panels/frame/mount.js";
import {Changes} from "./changes.js";
import {ClientsTab} from "./clients.js";
import {Headline} from "./comparison/headline.js";
import {ComparisonTab} from "./comparison/tab.js";
import {Ranking, Sensitivity} from "./context.js";
import {Editor} from "./editor.js";
import {Effect} from "./effect.js";
import {TakeAway} from "./export.js";
import {GoalSeek} from "./goal.js";
import {Memo} from "./memo/memo.js";
import {designer} from "./messages/designer.js";
import {effect} from "./messages/effect.js";
import {steps} from "./messages/study.js";
import {design, draft, editing, example} from "./state.js";
import {type StudyState, useStudy} from "./use-study.js";
import {VariantBar} from "./variant-bar.js";
import {openFund} from "./variants.js";

/** Compare's link names one of the document's own funds to work on. */
function takeFundFromAddress(): void {
  const fund = ownFunds().find(({id}) => location.hash === `#fund=${id}`);
  if (!fund) return;
  if (fund.id !== draft.peek().id) openFund(fund);
  history.replaceState(null, "", location.pathname + location.search);
}

function TermsTab(state: StudyState) {
  const {question} = state;
  const study = useMemo(() => {
    const variant = question?.variants[editing.value];
    if (!question || !variant) return undefined;
    const {variants, ...shared} = question;
    return {...shared, original: variant.original, proposal: variant.fund};
  }, [question, editing.value]);
  const editor = useMemo(() => <Editor key={editing.value} />, [editing.value]);
  return (
    <>
      <VariantBar />
      <div class="workbench">
        <div class="stack">
          {editor}
          {study && (
            <>
              <Section id="changes" title={effect.changes()}>
                <Changes proposal={study.proposal} />
              </Section>
              <div class="panel settings">
                <Fold id="goal" title={effect.goal()}>
                  <GoalSeek study={study} />
                </Fold>
                <Fold id="sensitivity" title={effect.sensitivity()} onlyWhileOpen>
                  <Sensitivity study={study} />
                </Fold>
                <Fold id="ranking" title={effect.ranking()} onlyWhileOpen>
                  <Ranking study={study} />
                </Fold>
              </div>
            </>
          )}
        </div>
        <Effect {...state} />
      </div>
    </>
  );
}

function Step({step, ...state}: StudyState & {step: keyof typeof steps}) {
  const {studied, isFresh, job, marketsJob} = state;
  const clients = useMemo(() => <ClientsTab />, []);
  const results = useMemo(() => {
    if (!studied) return null;
    if (step === "comparison") return <ComparisonTab study={studied} />;
    return step === "memo" && <Memo study={studied} />;
  }, [studied, step]);
  const printed = isPrinting.value && studied && step !== "memo";
  return (
    <>
      <div class={step === "memo" ? "stack" : "stack screen-only"}>
        {step === "terms" ? (
          <TermsTab {...state} />
        ) : (
          <>
            {step === "clients" && clients}
            {step === "memo" && studied && (
              <fieldset class="screen-only" disabled={!isFresh || marketsJob.status === "running"}>
                <TakeAway study={studied} />
              </fieldset>
            )}
            {results && (
              <div class="stack" data-stale={!isFresh}>
                {results}
              </div>
            )}
            <WorkStatus job={job} />
            <WorkStatus job={marketsJob} />
          </>
        )}
      </div>
      {printed && <Memo study={studied} />}
    </>
  );
}

function Designer() {
  useLayoutEffect(takeFundFromAddress, []);
  const state = useStudy();
  const {question, studied, job} = state;
  const isStarted = useAfterAnswer();
  // The memo is printed from any step, and its charts cannot wait for their code then.
  useEffect(() => void (studied && loadMarks()), [!studied]);
  return (
    <>
      <div class="screen-only">
        <Answer note={design.value.illustrative ? designer.noteIllustrative() : designer.note()}>
          {!question ? designer.invalid() : studied ? <Headline study={studied} /> : pendingText(job)}
        </Answer>
      </div>
      {isStarted && (
        <Tabs label={designer.steps()} setting="step" tabs={optionsOf(steps)}>
          {(step) => <Step step={step} {...state} />}
        </Tabs>
      )}
    </>
  );
}

export function start(root: Element, catalogue: string): Promise<void> {
  hostedCatalogue.value = catalogue;
  standInForStudy(() => example.peek());
  return mount(root, {View: Designer, share: () => ({parts: {study: design.value}})});
}
