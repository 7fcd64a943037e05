import {withHoldings} from "fundcost";
import {useMemo} from "preact/hooks";
import {catalogue} from "../../../../i18n/catalogue.js";
import {compare} from "../../../../i18n/compare.js";
import {date, percent} from "../../../../i18n/format.js";
import {broker, plan, selected} from "../../../document/plan.js";
import {SelectedFigures} from "../../../kit/explain/selected-figures.js";
import {useOutcomes} from "../../../kit/ledger/use.js";
import {pendingText, WorkStatus} from "../../../kit/ui/job.js";
import {Notes} from "../../../kit/ui/layout.js";
import {lazy} from "../../../kit/ui/lazy.js";
import {isInView, UNKNOWN} from "../../../panels/showcase/kinds.js";
import {Source} from "../../../panels/showcase/source.js";
import type {Listing} from "../../../panels/showcase/use-catalogue.js";
import {useRanking} from "../../../panels/showcase/use-ranking.js";
import {finder} from "./messages.js";
import {OneKind} from "./one-kind.js";
import {Matches, SearchField} from "./search.js";
import {useView} from "./view.js";

const Kinds = lazy(() => import("./kinds.js"));

/** The reader's own choice, to set beside the catalogue's funds. */
function Selected() {
  const [given, place] = [plan.value, selected.value];
  const alone = useMemo(() => withHoldings(given, [place]), [given, place]);
  const {job, outcomes: [outcome] = []} = useOutcomes(alone);
  if (!outcome?.result.end || job.status !== "done") return null;
  return (
    <div class="chosen note">
      {finder.selected()} <SelectedFigures {...outcome} />
    </div>
  );
}

/** The kinds of assets, the funds of one kind, or those that a search found. */
export function Finder({listing}: {listing: Listing}) {
  const {job, rows, isFresh, scenario} = useRanking(plan.value, listing.entries, broker.value);
  const {view, adjust, linkTo} = useView();
  const words = view.find?.trim() ?? "";
  const alike = rows.filter(({entry}) => isInView(entry, view));
  const sample = alike[0]?.entry;
  const {currency} = scenario;
  const asOf = listing.catalogue?.asOf;
  const hasFigures = alike.some(({placed}) => placed) || (job.status === "done" && !job.problems);
  const hasTable = !!(words || sample);

  const content = () => {
    if (!asOf) return <p class="note">{pendingText({status: "running"})}</p>;
    if (words) return <Matches {...{words, rows, currency, listing, linkTo}} />;
    if (sample)
      return (
        <OneKind
          key={`${view.assets} ${view.currency}`}
          {...{sample, scenario, listing, isFresh}}
          rows={alike}
          pending={hasFigures ? undefined : pendingText(job)}
          sort={view.sort}
          onSort={(sort) => adjust({sort})}
        />
      );
    return (
      <>
        {view.assets && view.assets !== UNKNOWN && <p class="notice">{finder.noSuchKind()}</p>}
        <div>
          <h2 tabIndex={-1}>{finder.choose()}</h2>
          <p class="note">{scenario.orders.length ? finder.onlyAlike() : compare.answerEmpty()}</p>
        </div>
        <Kinds {...{rows, currency, linkTo}} />
      </>
    );
  };

  return (
    <>
      <section class="finder" data-stale={job.status !== "done"}>
        <div class="seeking">
          <SearchField words={view.find ?? ""} onChange={(find) => adjust({find})} />
          {hasTable && (
            <a class="screen-only" {...linkTo({})}>
              <span aria-hidden="true">← </span>
              {finder.allKinds()}
            </a>
          )}
        </div>
        {content()}
        <WorkStatus job={job} />
        {!words && plan.value.account === undefined && <Selected />}
      </section>
      <Source listing={listing} />
      {asOf && hasTable && (
        <Notes
          items={[
            finder.sameMarket({date: date(asOf)}),
            finder.broker({percent: percent(broker.value.percent)}),
            catalogue.inferred(),
            catalogue.assumed(),
          ]}
        />
      )}
    </>
  );
}
