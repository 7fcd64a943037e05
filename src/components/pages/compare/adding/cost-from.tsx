import {assetKindOf, getFund, type Holding} from "fundcost";
import type {CatalogueFund} from "fundcost/catalogue";
import {useMemo} from "preact/hooks";
import {roundMoney} from "../../../../i18n/format.js";
import {broker, plan, selected} from "../../../document/plan.js";
import {hostedCatalogue} from "../../../document/showcase.js";
import {isInView, kindTitle} from "../../../panels/showcase/kinds.js";
import {inCatalogue} from "../../../panels/showcase/links.js";
import {kindWords} from "../../../panels/showcase/messages/kinds.js";
import {useCatalogue} from "../../../panels/showcase/use-catalogue.js";
import {isRanked, useRanking} from "../../../panels/showcase/use-ranking.js";
import {costFrom} from "./messages.js";

/** Today's funds that are like a holding's. If none has its currency, the rouble funds of its kind stand in. */
function likeOf(holding: Holding | undefined, entries: readonly CatalogueFund[]): CatalogueFund[] {
  const assets = holding && assetKindOf(holding.fund);
  if (!holding || assets === "unknown") return [];
  const fund = getFund(holding.fund);
  const currency = entries.find((entry) => entry.fund?.id === fund.id)?.otherCurrency ?? fund.currency;
  const alike = entries.filter((entry) => isInView(entry, {assets, currency}));
  return alike.length ? alike : entries.filter((entry) => isInView(entry, {assets}));
}

/** The first row of the catalogue's table for the selected fund's kind of assets. */
export default function CostFrom() {
  const holding = plan.value.holdings[selected.value];
  const {entries} = useCatalogue(hostedCatalogue.value);
  const alike = useMemo(() => likeOf(holding, entries), [entries, holding?.fund]);
  const {rows, isFresh} = useRanking(plan.value, alike, broker.value);
  const {entry, placed} = rows.find(isRanked) ?? {};
  if (!isFresh || !entry || !placed || entry.assets === "unknown") return null;
  const cost = roundMoney(placed.cost, plan.value.currency);
  const url = new URL(inCatalogue("assets", entry.assets));
  if (entry.otherCurrency) url.searchParams.set("currency", entry.otherCurrency);
  return (
    <a href={url.href} data-value={placed.cost}>
      {entry.otherCurrency ? kindWords.costFrom({kind: kindTitle(entry), cost}) : costFrom[entry.assets]({cost})}
      <span aria-hidden="true">{"\u00a0→"}</span>
    </a>
  );
}
