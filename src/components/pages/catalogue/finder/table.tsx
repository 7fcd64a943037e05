import type {Currency, Fund} from "fundcost";
import {ordinaryHolding} from "fundcost/catalogue";
import type {ComponentChildren} from "preact";
import {useState} from "preact/hooks";
import {catalogue, fundTypes} from "../../../../i18n/catalogue.js";
import {common} from "../../../../i18n/common.js";
import {number, rate, roundMoney} from "../../../../i18n/format.js";
import {local} from "../../../../i18n/language.js";
import {pageUrl} from "../../../document/address.js";
import type {Objection} from "../../../document/attempt.js";
import {isSame} from "../../../document/patch.js";
import {broker, plan, selected} from "../../../document/plan.js";
import {ShowMore} from "../../../kit/ui/table.js";
import {KindQuestion} from "../../../panels/showcase/kind-question.js";
import {fundUrl} from "../../../panels/showcase/links.js";
import {addHolding, placeInCompare, shortName} from "../../../panels/showcase/listed.js";
import type {Listing} from "../../../panels/showcase/use-catalogue.js";
import type {Row} from "../../../panels/showcase/use-ranking.js";
import {COLUMNS, type Column, FIELDS, isRising, type PlanColumn, pastReturn, type Sorting} from "./columns.js";
import {finder, headings} from "./messages.js";
import {remarkOn} from "./remark.js";

const FIRST_ROWS = 20;
const MARKS = {yearly: undefined, cost: "costs", receive: "receive"};

/** Whether a fund is the selected one, held on the ordinary terms that the catalogue ranks it on. */
const isSelected = (fund: Fund | null): boolean =>
  !!fund && isSame(plan.value.holdings[selected.value], ordinaryHolding(fund, broker.value));

/** On a phone only the sign is shown. */
function Adding({fund}: {fund: Fund}) {
  const [objection, setObjection] = useState<Objection>();
  if (placeInCompare(fund) >= 0)
    return (
      <a href={pageUrl("index")} aria-label={finder.added()}>
        ✓<span class="word"> {finder.added()}</span>
      </a>
    );
  const add = () => setObjection(addHolding(ordinaryHolding(fund, broker.peek())));
  return (
    <>
      <button type="button" aria-label={catalogue.addNamed({fund: local(fund.shortName)})} onClick={add}>
        +<span class="word"> {finder.add()}</span>
      </button>
      {objection && <span class="fault">{objection}</span>}
    </>
  );
}

function Figure({row: {entry, placed}, column, currency}: {row: Row; column: PlanColumn; currency: Currency}) {
  const value = placed?.[FIELDS[column]];
  const ends = [value, placed?.unread?.least[FIELDS[column]]]
    .flatMap((end) => end ?? [])
    .sort((a, b) => Number(a) - Number(b))
    .map((end) => (typeof end === "number" ? rate(end) : roundMoney(end, currency)));
  const [low, high] = new Set(ends);
  const mark = placed && isSelected(entry.fund) && MARKS[column];
  return (
    <td class={`figure ${column}`} {...(mark && {"data-figure": mark, "data-value": value})}>
      {low}
      {high && <span class="up-to"> {finder.upTo({figure: high})}</span>}
    </td>
  );
}

/** The channel of an exchange-traded fund says its type too. */
function factsOf({entry: {manager, type, strategy, paysOut, ticker}, placed}: Row): string {
  return [
    ticker,
    manager,
    (!placed || type !== "exchange-traded") && fundTypes[type](),
    strategy === "passive" && finder.passive(),
    paysOut && catalogue.paysOut(),
    placed && finder.through({channel: local(placed.channel.name)}),
  ]
    .filter(Boolean)
    .join(" · ");
}

function CheaperChannel({row, currency}: {row: Row; currency: Currency}) {
  const other = row.placed?.cheaperChannel;
  if (!other) return null;
  const values = {channel: local(other.name), cost: roundMoney(other.cost, currency)};
  return <span class="cheaper-channel">{finder.cheaper(values)}</span>;
}

interface Props {
  label: string;
  rows: readonly Row[];
  currency: Currency;
  listing: Listing;
  /** Funds that are alike can be sorted, and their places stand in a column. */
  order?: {sorting: Sorting; onSort: (text: string) => void};
  /** For funds of several kinds: what stands under a name in place of that column. */
  among?: (row: Row) => ComponentChildren;
}

function Heading({column, order}: Pick<Props, "order"> & {column: Column}) {
  const sorting = order?.sorting.column === column ? order.sorting : undefined;
  const next = sorting && !sorting.isReversed ? `-${column}` : column;
  return (
    <th scope="col" class={`figure ${column}`} aria-sort={sorting && (isRising(sorting) ? "ascending" : "descending")}>
      {order ? (
        <button type="button" onClick={() => order.onSort(next)}>
          {headings[column]()}
        </button>
      ) : (
        headings[column]()
      )}
    </th>
  );
}

export function FundTable({label, rows, currency, listing, order, among}: Props) {
  const [shown, setShown] = useState(FIRST_ROWS);
  return (
    <div class="panel listed">
      <table aria-label={label}>
        <thead>
          <tr>
            <th scope="col" class="place">
              <span class="unseen">{finder.place()}</span>
            </th>
            <th scope="col" class="name">
              {common.fund()}
            </th>
            {COLUMNS.map((column) => (
              <Heading key={column} {...{column, order}} />
            ))}
            <td class="adding screen-only" />
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map((row) => {
            const {entry, placed} = row;
            const remark = remarkOn(row);
            return (
              <tr key={entry.number} data-number={entry.number}>
                <td class="place">{!among && placed?.rank ? number(placed.rank) : null}</td>
                <th scope="row" class="name">
                  <a href={fundUrl(entry)}>{shortName(entry)}</a>
                  {among && <span class="among">{among(row)}</span>}
                  <span>{factsOf(row)}</span>
                  <CheaperChannel {...{row, currency}} />
                  {remark && <span class="grounds">{remark}</span>}
                  <KindQuestion number={entry.number} listing={listing} />
                </th>
                <Figure column="yearly" {...{row, currency}} />
                <Figure column="cost" {...{row, currency}} />
                <Figure column="receive" {...{row, currency}} />
                <td class="figure past">{rate(pastReturn(row) ?? null, 1)}</td>
                <td class="adding screen-only">{entry.fund && <Adding fund={entry.fund} />}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {rows.length > shown && <ShowMore shown={shown} all={rows.length} onChange={setShown} />}
    </div>
  );
}
