import {defaultRates, type Holding} from "fundcost";
import {compare, ownAccount} from "../../../i18n/compare.js";
import {local} from "../../../i18n/language.js";
import {plans} from "../../../i18n/plans.js";
import {settings} from "../../../i18n/settings.js";
import {pageUrl} from "../../document/address.js";
import {notebook} from "../../document/open.js";
import {removeHoldings, scenario} from "../../document/scenario.js";
import {isLong} from "../../jobs/ledgers.js";
import {oneMarketNote} from "../../kit/explain/ranking-note.js";
import {Warnings} from "../../kit/explain/warnings.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {pendingText, WorkStatus} from "../../kit/ui/job.js";
import {Answer, Fold} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {mount} from "../../panels/frame/mount.js";
import {receiveFile} from "../../panels/import/receive.js";
import {MoreInputs} from "../../panels/settings/more.js";
import {PlanInputs} from "../../panels/settings/plan.js";
import {
  DepositField,
  FeesSwitch,
  InflationField,
  QualifiedSwitch,
  RealSwitch,
  RiseField,
  TaxSwitch,
} from "../../panels/settings/switches.js";
import {planParts} from "../../panels/sharing/parts.js";
import {AccountSentence, accountNote, ownOf} from "./account.js";
import {AddFund} from "./add-fund.js";
import {Ranking} from "./ranking.js";
import {basisOf, dependence, Sentence} from "./sentence.js";
import {useContest} from "./standings.js";

const Cards = lazy(async () => ({default: (await import("../../panels/cards/cards.js")).Cards}));
const Charts = lazy(() => import("../../panels/results/charts.js"));

const Inputs = () => (
  <section class="panel settings" id="plan" aria-label={settings.plan()}>
    <div class="fields two">
      <PlanInputs hasKinds />
      <DepositField />
      <RiseField />
      <FeesSwitch />
      <InflationField />
      <div class="whole switches">
        <TaxSwitch bare />
        <RealSwitch />
      </div>
    </div>
  </section>
);

const Sources = () => (
  <Fold id="sources" title={plans.sources()}>
    <ul class="steps note">
      <li>{plans.marketSource()}</li>
      {Object.values(defaultRates).map(({source}) => (
        <li key={source.en}>{local(source)}</li>
      ))}
    </ul>
  </Fold>
);

const isBuiltIn = ({fund}: Holding) => typeof fund === "string";

function Compare() {
  const {contest, job, weighJob, isWeighed} = useContest(scenario.value);
  const {kind, outcomes, deposit, scenario: shown} = contest;
  const waitsForGoal = kind === "reach" && !isWeighed;
  const answering = job.status !== "done" || job.problems ? job : waitsForGoal && weighJob;
  const toPlan = () => document.querySelector("#plan")?.scrollIntoView({behavior: "smooth"});
  const own = ownOf(contest);
  const sentence = own ? <AccountSentence contest={contest} own={own} /> : <Sentence contest={contest} />;
  const note = (
    <>
      {own && (
        <>
          {accountNote(contest, own)}
          <br />
        </>
      )}
      {basisOf(contest)}{" "}
      <button type="button" class="opens to-plan" onClick={toPlan}>
        {plans.change()}
      </button>
    </>
  );
  const notes = [oneMarketNote(outcomes), ...(shown.deposit && !deposit && outcomes.length ? [plans.noDeposit()] : [])];
  return (
    <>
      <Answer note={note}>{answering ? pendingText(answering) : sentence}</Answer>
      <div class="comparison">
        <div>
          <WorkStatus job={job} />
          <Boundary>
            <Ranking contest={contest} isWeighed={isWeighed} />
          </Boundary>
          {kind === "save" && !own && <p class="depends note">{dependence(contest)}</p>}
          {(isLong(shown) || weighJob.status === "failed") && job.status === "done" && <WorkStatus job={weighJob} />}
          <div class="actions">
            <AddFund />
            {!own && <FileButton text={plans.checkStatement()} onFile={receiveFile} />}
            {shown.holdings.some(isBuiltIn) && !shown.holdings.every(isBuiltIn) && (
              <button type="button" onClick={() => removeHoldings(isBuiltIn)}>
                {plans.onlyMine()}
              </button>
            )}
            {outcomes.some(({column}) => column.fund.access.qualifiedOnly) && <QualifiedSwitch />}
            {own && <a href={pageUrl("holding-period")}>{ownAccount.toSwitch()}</a>}
            {kind === "live" && <a href={pageUrl("risk")}>{plans.toRisk()}</a>}
          </div>
        </div>
        <Inputs />
      </div>
      <Warnings hint={compare.open()} notes={notes} outcomes={outcomes} />
      <div class="panel settings">
        <MoreInputs isCompare />
        <div class="folds">
          {kind !== "reach" && (
            <Fold id="figures" title={plans.allFigures()}>
              <Cards outcomes={outcomes} />
            </Fold>
          )}
          <Sources />
        </div>
      </div>
      {kind !== "reach" && <Charts scenario={shown} outcomes={outcomes} />}
    </>
  );
}

const TABS = {
  costs: Compare,
  leaving: lazy(() => import("./leaving/tab.js")),
  risk: lazy(() => import("./risk/tab.js")),
};

export const start = (root: Element, tab: keyof typeof TABS = "costs"): Promise<void> =>
  mount(root, {View: TABS[tab], share: () => ({parts: {...planParts(), risk: notebook.value.risk}})});
