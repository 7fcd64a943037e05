import type {Currency} from "fundcost";
import type {AmongAlike, CatalogueFund, Hurdle} from "fundcost/catalogue";
import {number, roundMoney} from "../../../i18n/format.js";
import {Rich} from "../../kit/ui/rich.js";
import {Table} from "../../kit/ui/table.js";
import {kindTitle} from "../../panels/showcase/kinds.js";
import {fundUrl, inCatalogue} from "../../panels/showcase/links.js";
import {shortName} from "../../panels/showcase/listed.js";
import {words} from "./messages.js";

const MOST_CHEAPER = 5;
/** Half of the last digit shown. */
const LEAST_EXTRA = 0.00005;

const FundLink = ({entry}: {entry: CatalogueFund}) => (
  <a href={fundUrl(entry)} lang="ru">
    {shortName(entry)}
  </a>
);

function kindUrl({assets, otherCurrency}: CatalogueFund): string {
  const url = new URL(inCatalogue("assets", assets));
  if (otherCurrency) url.searchParams.set("currency", otherCurrency);
  return url.href;
}

function HurdleSentence({extra, leastExtra, index}: Hurdle) {
  const points = number(extra * 100, 2);
  const values = {
    fund: <FundLink entry={index.entry} />,
    extra: leastExtra === undefined ? points : words.upTo({value: points}),
  };
  return (
    <p class="hurdle" data-extra={extra}>
      <Rich text={extra < LEAST_EXTRA ? words.noHurdle : words.hurdle} values={values} />
    </p>
  );
}

/** A fund's place by cost among its like, what an active one must earn, and which ones cost less. */
export function Among({entry, among, currency}: {entry: CatalogueFund; among: AmongAlike; currency: Currency}) {
  const {placed, median, cheaper, hurdle} = among;
  if (!placed?.rank) return placed?.unranked ? <p>{words.noPlace()}</p> : null;
  const kind = kindTitle(entry);
  const least = Number((placed.unread?.least ?? placed).cost);
  const rows = cheaper.slice(0, MOST_CHEAPER).map((peer) => [
    <>
      <FundLink entry={peer.entry} /> <span class="note">{peer.entry.manager}</span>
    </>,
    roundMoney(least - Number(peer.placed.cost), currency),
  ]);
  return (
    <>
      {median ? (
        <p>
          <Rich text={words.place} values={{rank: number(placed.rank), count: number(placed.of), kind}} />{" "}
          {placed.unread && words.placeAtWorst()} {words.median({cost: roundMoney(median.cost, currency)})}
        </p>
      ) : (
        <p>{words.alone({kind})}</p>
      )}
      {hurdle && <HurdleSentence {...hurdle} />}
      {rows.length > 0 && (
        <Table
          class="cheaper-funds"
          label={words.cheaper()}
          head={[words.cheaper(), placed.unread ? words.savesAtLeast() : words.saves()]}
          rows={rows}
        />
      )}
      <p class="screen-only">
        <a href={kindUrl(entry)}>{words.wholeKind()}</a>
      </p>
    </>
  );
}
