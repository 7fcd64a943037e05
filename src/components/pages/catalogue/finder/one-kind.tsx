import type {Scenario} from "fundcost";
import type {CatalogueFund} from "fundcost/catalogue";
import {useState} from "preact/hooks";
import {compare} from "../../../../i18n/compare.js";
import {number, roundMoney} from "../../../../i18n/format.js";
import {lazy} from "../../../kit/ui/lazy.js";
import {Rich} from "../../../kit/ui/rich.js";
import {kindTitle} from "../../../panels/showcase/kinds.js";
import {placeInCompare, shortName} from "../../../panels/showcase/listed.js";
import type {Listing} from "../../../panels/showcase/use-catalogue.js";
import {isRanked, type RankedRow, type Row} from "../../../panels/showcase/use-ranking.js";
import {sorted, sortingOf} from "./columns.js";
import type {Exported} from "./export.js";
import {finder, fundCount} from "./messages.js";
import {FundTable} from "./table.js";

const Spread = lazy(() => import("../spread.js"));

/** Up to this many funds, the table shows their spread well enough. */
const MOST_WITHOUT_CHART = 20;

function Sentence({ranked, scenario}: {ranked: readonly RankedRow[]; scenario: Scenario}) {
  const [first, last] = [ranked[0], ranked.at(-1)];
  if (!scenario.orders.length) return <>{compare.answerEmpty()}</>;
  if (!first || !last) return <>{finder.noneRanked()}</>;
  const costOf = ({placed}: RankedRow) => roundMoney(placed.cost, scenario.currency);
  const values = {count: number(ranked.length), fund: shortName(first.entry), least: costOf(first), most: costOf(last)};
  return <Rich text={ranked.length === 1 ? finder.answerOne : finder.answer} values={values} />;
}

function Downloads({table, isReady}: {table: Exported; isReady: boolean}) {
  const [hasFailed, setFailed] = useState(false);
  const save = (format: "XLSX" | "CSV") =>
    import("./export.js")
      .then(({exportTable}) => exportTable(format, table))
      .then(
        () => setFailed(false),
        () => setFailed(true),
      );
  return (
    <div class="actions screen-only">
      <span class={hasFailed ? "fault" : "note"} role="status">
        {hasFailed ? finder.notDownloaded() : finder.download()}
      </span>
      {(["XLSX", "CSV"] as const).map((format) => (
        <button
          key={format}
          type="button"
          aria-label={finder.downloadAs({format})}
          disabled={!isReady}
          onClick={() => save(format)}
        >
          {format}
        </button>
      ))}
    </div>
  );
}

interface Props {
  /** Any fund of the kind. */
  sample: CatalogueFund;
  rows: readonly Row[];
  scenario: Scenario;
  listing: Listing;
  /** What to say in place of the answer, while there is none. */
  pending: string | undefined;
  isFresh: boolean;
  sort: string | undefined;
  onSort: (text: string) => void;
}

/** The funds of one kind and currency. `rows` come cheapest first. */
export function OneKind({sample, rows, scenario, listing, pending, isFresh, sort, onSort}: Props) {
  const [title, sorting, ranked] = [kindTitle(sample), sortingOf(sort), rows.filter(isRanked)];
  const inOrder = sorted(rows, sorting);
  const whyUnranked = sample.notModelled ? finder.notModelledWhy() : sample.assets === "unknown" && finder.unknownWhy();
  const {currency} = scenario;
  return (
    <>
      <div class="trail">
        <h2 tabIndex={-1}>{title}</h2>
        <span class="note">{fundCount(rows.length)}</span>
      </div>
      <p class={whyUnranked ? undefined : "lead"} aria-live="polite">
        {whyUnranked || pending || <Sentence {...{ranked, scenario}} />}
      </p>
      {!whyUnranked && sample.otherCurrency && <p class="note">{finder.inRoubles()}</p>}
      {sorting.column === "past" && (
        <p class="notice" role="status">
          {finder.byReturn()}
        </p>
      )}
      <FundTable label={title} rows={inOrder} order={{sorting, onSort}} {...{currency, listing}} />
      <Downloads table={{title, rows: inOrder, scenario, asOf: listing.catalogue?.asOf ?? ""}} isReady={isFresh} />
      {ranked.length > MOST_WITHOUT_CHART && (
        <div class="panel spread">
          <Spread
            rows={ranked}
            marked={ranked.flatMap(({entry}) => (placeInCompare(entry.fund) < 0 ? [] : entry.number))}
            currency={currency}
          />
        </div>
      )}
    </>
  );
}
