import type {Currency} from "fundcost";
import {assetKinds} from "../../../../i18n/catalogue.js";
import {rate, roundMoney} from "../../../../i18n/format.js";
import {groupsOf} from "../../../kit/tables.js";
import {Rich} from "../../../kit/ui/rich.js";
import {kindTitle, NOT_MODELLED, tableOf, UNKNOWN, viewOf} from "../../../panels/showcase/kinds.js";
import {isRanked, type Row} from "../../../panels/showcase/use-ranking.js";
import {finder, fundCount} from "./messages.js";
import type {LinkTo} from "./view.js";

/** Rouble funds come first, then other currencies, then the tables that rank nothing. */
function placeOf({entry}: Row): number {
  const kinds = Object.keys(assetKinds);
  const last = [UNKNOWN, NOT_MODELLED].indexOf(tableOf(entry));
  if (last >= 0) return 2 * kinds.length + last;
  return (entry.otherCurrency ? kinds.length : 0) + kinds.indexOf(entry.assets);
}

function Least({rows, currency}: {rows: readonly Row[]; currency: Currency}) {
  const ranked = rows.filter(isRanked);
  const yearly = ranked.flatMap(({placed}) => placed.yearlyCost ?? []);
  if (!ranked[0]) return null;
  return (
    <>
      <span class="from">
        {yearly.length > 0 && <Rich text={finder.from} values={{percent: rate(Math.min(...yearly))}} />}
      </span>
      <span class="note">{finder.forPlan({cost: roundMoney(ranked[0].placed.cost, currency)})}</span>
    </>
  );
}

/** A card for each kind of assets and currency. `rows` come cheapest first. */
export default function Kinds({rows, currency, linkTo}: {rows: readonly Row[]; currency: Currency; linkTo: LinkTo}) {
  const kinds = groupsOf(rows, ({entry}) => tableOf(entry))
    .flatMap((group) => (group.rows[0] ? {...group, first: group.rows[0]} : []))
    .sort((a, b) => placeOf(a.first) - placeOf(b.first));
  return (
    <ul class="kinds">
      {kinds.map(({key, first, rows: alike}) => (
        <li key={key} data-kind={key}>
          <a {...linkTo(viewOf(first.entry))}>
            <span class="title">{kindTitle(first.entry)}</span>
            <span class="note">{fundCount(alike.length)}</span>
            {key === UNKNOWN || key === NOT_MODELLED ? (
              <span class="from note">{finder.notRanked()}</span>
            ) : (
              <Least rows={alike} currency={currency} />
            )}
          </a>
        </li>
      ))}
    </ul>
  );
}
