import {type Scenario, withHoldings} from "fundcost";
import {useMemo, useState} from "preact/hooks";
import {catalogue} from "../../../i18n/catalogue.js";
import {compare} from "../../../i18n/compare.js";
import {date, number, percent, roundMoney} from "../../../i18n/format.js";
import {broker, plan, selected} from "../../document/plan.js";
import {SelectedFigures} from "../../kit/explain/selected-figures.js";
import {useOutcomes} from "../../kit/ledger/use.js";
import {pendingText, WorkStatus} from "../../kit/ui/job.js";
import {Answer, Fold, Notes} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {Rich} from "../../kit/ui/rich.js";
import {mount} from "../../panels/frame/mount.js";
import {PlanBar} from "../../panels/settings/bar.js";
import {planBasis} from "../../panels/settings/basis.js";
import {planParts} from "../../panels/sharing/parts.js";
import {askedOfCatalogue} from "../../panels/showcase/links.js";
import {placeInCompare, shortName} from "../../panels/showcase/listed.js";
import {Source} from "../../panels/showcase/source.js";
import {useCatalogue} from "../../panels/showcase/use-catalogue.js";
import {isRanked, type RankedRow, useRanking} from "../../panels/showcase/use-ranking.js";
import {Filters, firstFilter, isOfKind, useMatcher} from "./filters.js";
import {FundList} from "./list.js";
import {Quartiles} from "./quartiles.js";

const Spread = lazy(() => import("./spread.js"));
const Details = lazy(() => import("./details.js"));

function Sentence({ranked, plan, isFiltered}: {ranked: readonly RankedRow[]; plan: Scenario; isFiltered: boolean}) {
  const [first, middle, last] = [ranked[0], ranked[ranked.length >> 1], ranked.at(-1)];
  if (!plan.orders.length) return <>{compare.answerEmpty()}</>;
  if (!first || !middle || !last) return <>{isFiltered ? catalogue.noneFound() : catalogue.noneRanked()}</>;
  const costOf = ({placed}: RankedRow) => roundMoney(placed.cost, plan.currency);
  const values = {
    count: number(ranked.length),
    fund: shortName(first.entry),
    least: costOf(first),
    middle: costOf(middle),
    most: costOf(last),
  };
  return <Rich text={ranked.length === 1 ? catalogue.answerOne : catalogue.answer} values={values} />;
}

/** The reader's own choice, to set beside the catalogue's funds. */
function Selected() {
  const [given, place] = [plan.value, selected.value];
  const alone = useMemo(() => withHoldings(given, [place]), [given, place]);
  const {job, outcomes: [outcome] = []} = useOutcomes(alone);
  return outcome && job.status === "done" ? <SelectedFigures {...outcome} /> : null;
}

function Catalogue({address}: {address: string}) {
  const listing = useCatalogue(address);
  const {job, rows, scenario: asked} = useRanking(plan.value, listing.entries, broker.value);
  const [filter, setFilter] = useState(firstFilter);
  const matches = useMatcher(listing.entries, filter);
  const [chosen, choose] = useState(() => askedOfCatalogue("open"));
  const found = rows.filter(({entry}) => matches(entry));
  const ranked = rows.filter(isRanked);
  const isFiltered = found.length < rows.length;
  const marked = ranked.filter(({entry}) => (filter.words ? matches(entry) : placeInCompare(entry.fund) >= 0));
  const shown = rows.find(({entry}) => chosen && (entry.number === chosen || entry.fund?.id === chosen));
  const asOf = listing.catalogue && catalogue.asOf({date: date(listing.catalogue.asOf)});
  const hasAnswer =
    listing.catalogue && job.status === "done" && !job.problems && (job.done || !rows.some(({entry}) => entry.fund));
  return (
    <>
      <PlanBar />
      <Answer
        note={[planBasis(asked), catalogue.brokerAt({percent: percent(broker.value.percent)}), asOf]
          .filter(Boolean)
          .join(" · ")}
      >
        {hasAnswer ? (
          <Sentence ranked={found.filter(isRanked)} plan={asked} isFiltered={isFiltered} />
        ) : (
          pendingText(job.problems || job.status !== "done" ? job : {status: "running"})
        )}
      </Answer>
      {plan.value.account === undefined && <Selected />}
      {listing.origin === "built-in" && <Source listing={listing} />}
      <WorkStatus job={job} />
      <section class="worked catalogue" data-stale={job.status !== "done"}>
        <h2 class="unseen">{catalogue.list()}</h2>
        <Filters filter={filter} onChange={setFilter} />
        {isFiltered && !found.length && <p class="notice">{catalogue.nothingFound()}</p>}
        {ranked.length > 1 && found.length > 0 && (
          <div class="panel spread">
            <Spread
              rows={ranked.filter(({entry}) => isOfKind(entry, filter))}
              marked={marked.map(({entry}) => entry.number)}
              currency={asked.currency}
            />
          </div>
        )}
        {job.done && <p class="note">{catalogue.listNote()}</p>}
        {found.length > 0 && (job.done || job.status === "done") && (
          <FundList rows={found} currency={asked.currency} onChoose={choose} />
        )}
      </section>
      <Notes items={[catalogue.inferred(), catalogue.assumed()]} />
      <div class="panel">
        {listing.origin !== "built-in" && <Source listing={listing} />}
        <Fold id="quartiles" title={catalogue.quartiles()}>
          <Quartiles />
        </Fold>
      </div>
      {shown && (
        <Details row={shown} ranked={ranked} plan={asked} onChoose={choose} onClose={() => choose(undefined)} />
      )}
    </>
  );
}

/** `address` is where the host's catalogue was built in. */
export const start = (root: Element, address: string): Promise<void> =>
  mount(root, {
    View: () => <Catalogue address={address} />,
    share: () => ({parts: planParts()}),
  });
