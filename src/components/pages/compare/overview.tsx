import {plans} from "../../../i18n/plans.js";
import {question} from "../../document/plan.js";
import {removeHoldings} from "../../document/scenario.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {pendingText, WorkStatus} from "../../kit/ui/job.js";
import {Answer} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {AddFund} from "../../panels/adding/field.js";
import {PlanBar} from "../../panels/settings/bar.js";
import {Basis, Headline, onSale} from "./headline.js";
import {useContest} from "./standings.js";
import {FundTable} from "./table.js";
import {TodaysFunds} from "./todays-funds.js";

const Found = lazy(() => import("./adding/found.js"));
const Leaflet = lazy(() => import("./adding/leaflet.js"));
const Caveats = lazy(() => import("./caveats.js"));

function Answered() {
  const {contest, job, hasAnswer, isStale, isWeighed} = useContest(question.value);
  const {scenario, kind, rivals} = contest;
  const offers = onSale(contest);
  const builtIn = scenario.holdings.filter(({fund}) => typeof fund === "string");
  const note = (
    <>
      <Basis contest={contest} /> {scenario.deposit && rivals.every(({outcome}) => outcome) && plans.noDeposit()}
      {kind === "save" && offers.length > 1 && <Caveats contest={contest} offers={offers} />}
    </>
  );
  return (
    <div class="overview" data-stale={isStale}>
      <Answer note={hasAnswer && note}>{hasAnswer ? <Headline contest={contest} /> : pendingText(job)}</Answer>
      <Boundary>{rivals.length > 0 && <FundTable contest={contest} isWeighed={isWeighed} />}</Boundary>
      <WorkStatus job={job} />
      <div class="more-funds screen-only">
        <AddFund Found={Found} Leaflet={Leaflet} />
        {builtIn.length > 0 && builtIn.length < scenario.holdings.length && (
          <button type="button" class="quiet" onClick={() => removeHoldings(({fund}) => typeof fund === "string")}>
            {plans.onlyMine()}
          </button>
        )}
        {hasAnswer && <TodaysFunds />}
      </div>
    </div>
  );
}

/** The plan, the answer to it in a sentence, and the table of funds. */
export const Overview = () => (
  <>
    <PlanBar />
    <Answered />
  </>
);
