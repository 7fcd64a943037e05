import {assetKindOf} from "fundcost";
import {useMemo} from "preact/hooks";
import {roundMoney} from "../../../../i18n/format.js";
import {broker, plan, selected} from "../../../document/plan.js";
import {hostedCatalogue} from "../../../document/showcase.js";
import {inCatalogue} from "../../../panels/showcase/links.js";
import {useCatalogue} from "../../../panels/showcase/use-catalogue.js";
import {isRanked, useRanking} from "../../../panels/showcase/use-ranking.js";
import {costFrom} from "./messages.js";

/** The first row of the catalogue, once that is filtered to the selected fund's kind of assets. */
export default function CostFrom() {
  const holding = plan.value.holdings[selected.value];
  const kind = holding ? assetKindOf(holding.fund) : "unknown";
  const {entries} = useCatalogue(hostedCatalogue.value);
  const alike = useMemo(() => entries.filter(({assets}) => kind !== "unknown" && assets === kind), [entries, kind]);
  const {rows, isFresh} = useRanking(plan.value, alike, broker.value, {hasRanges: false});
  const cost = rows.find(isRanked)?.placed.cost;
  if (!isFresh || cost === undefined || kind === "unknown") return null;
  return (
    <a href={inCatalogue("assets", kind)} data-value={cost}>
      {costFrom[kind]({cost: roundMoney(cost, plan.value.currency)})}
      <span aria-hidden="true">{"\u00a0→"}</span>
    </a>
  );
}
