import {defaultRates} from "fundcost";
import {type ComponentType, h} from "preact";
import {useEffect} from "preact/hooks";
import {pages} from "../../../i18n/common.js";
import {tabNames} from "../../../i18n/compare.js";
import {local} from "../../../i18n/language.js";
import {plans} from "../../../i18n/plans.js";
import {notebook} from "../../document/open.js";
import {plan} from "../../document/plan.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {pendingText, WorkStatus} from "../../kit/ui/job.js";
import {Answer, Fold} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {TabSet} from "../../kit/ui/tabs.js";
import {mount} from "../../panels/frame/mount.js";
import {PlanBar} from "../../panels/settings/bar.js";
import {planParts} from "../../panels/sharing/parts.js";
import {AccountSentence, accountNote, ownOf} from "./account.js";
import {AddFund} from "./add-fund.js";
import {Ranking} from "./ranking.js";
import {openTab, type TabName, tab, takeFundFromAddress} from "./route.js";
import {basisOf, Sentence} from "./sentence.js";
import {useContest} from "./standings.js";

const Cards = lazy(async () => ({default: (await import("../../panels/cards/cards.js")).Cards}));
const Charts = lazy(() => import("../../panels/results/charts.js"));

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

const OldCosts = () => {
  const {outcomes, scenario: shown} = useContest(plan.value).contest;
  return (
    <>
      <Fold id="figures" title={plans.allFigures()}>
        <Cards outcomes={outcomes} />
      </Fold>
      <Sources />
      <Charts scenario={shown} outcomes={outcomes} />
    </>
  );
};

const TABS: Record<TabName, ComponentType> = {
  costs: OldCosts,

  leaving: lazy(() => import("./leaving/tab.js")),

  risk: lazy(() => import("./risk/tab.js")),

  terms: () => null,
};

function Compare() {
  const {contest, job, isWeighed} = useContest(plan.value);
  const own = ownOf(contest);
  const sentence = own ? <AccountSentence contest={contest} own={own} /> : <Sentence contest={contest} />;
  useEffect(takeFundFromAddress, []);
  return (
    <>
      <PlanBar />
      <Answer note={own ? accountNote(contest, own) : basisOf(contest)}>
        {job.status !== "done" || job.problems ? pendingText(job) : sentence}
      </Answer>
      <WorkStatus job={job} />
      <Boundary>
        <Ranking contest={contest} isWeighed={isWeighed} />
      </Boundary>
      <div class="actions">
        <AddFund />
      </div>
      <TabSet
        label={pages.index()}
        tabs={(Object.keys(TABS) as TabName[]).map((name) => [name, tabNames[name]()])}
        named={tab.value}
        show={openTab}
      >
        {(name) => h(TABS[name], {})}
      </TabSet>
    </>
  );
}

export const start = (root: Element): Promise<void> =>
  mount(root, {View: Compare, share: () => ({parts: {...planParts(), risk: notebook.value.risk}})});
