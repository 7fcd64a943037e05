import type {Currency} from "fundcost";
import {fundSearch} from "fundcost/catalogue";
import {useMemo} from "preact/hooks";
import {number} from "../../../../i18n/format.js";
import {kindTitle, viewOf} from "../../../panels/showcase/kinds.js";
import type {Listing} from "../../../panels/showcase/use-catalogue.js";
import type {Row} from "../../../panels/showcase/use-ranking.js";
import {finder, fundCount} from "./messages.js";
import {FundTable} from "./table.js";
import type {LinkTo} from "./view.js";

export const SearchField = ({words, onChange}: {words: string; onChange: (words: string) => void}) => (
  <search class="field screen-only">
    <label for="search">{finder.search()}</label>
    <div class="control">
      <input
        id="search"
        type="search"
        autocomplete="off"
        maxLength={200}
        placeholder={finder.searchHint()}
        value={words}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </div>
  </search>
);

interface Props {
  words: string;
  rows: readonly Row[];
  currency: Currency;
  listing: Listing;
  linkTo: LinkTo;
}

/** The funds that fit some words, the best fit first. They are of any kind, so each has only its place among its like. */
export function Matches({words, rows, currency, listing, linkTo}: Props) {
  const search = useMemo(() => fundSearch(listing.entries), [listing.entries]);
  const entries = useMemo(() => search(words), [search, words]);
  const byEntry = new Map(rows.map((row) => [row.entry, row]));
  const found = entries.flatMap((entry) => byEntry.get(entry) ?? []);
  const title = found.length ? finder.found({funds: fundCount(found.length)}) : finder.nothingFound();
  const among = ({entry, placed}: Row) => (
    <>
      <a {...linkTo(viewOf(entry))}>{kindTitle(entry)}</a>
      {placed?.rank && `: ${finder.among({rank: number(placed.rank), count: number(placed.of)})}`}
    </>
  );
  return (
    <>
      <h2 tabIndex={-1} aria-live="polite">
        {title}
      </h2>
      {found.length ? (
        <FundTable key={words} label={title} rows={found} {...{currency, listing, among}} />
      ) : (
        <p class="missed">{finder.missed({words, funds: fundCount(rows.length)})}</p>
      )}
    </>
  );
}
