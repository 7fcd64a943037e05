import {compare} from "../../i18n/compare.js";
import {Rich} from "../ui/rich.js";
import type {Outcome} from "./figure.js";

/** What a ranking does and does not say. `order` is cheapest first. */
export function RankingNote({order}: {order: readonly Outcome[]}) {
  const bestOpen = order.find(({column}) => !column.fund.access.qualifiedOnly);
  return (
    <>
      {bestOpen && bestOpen !== order[0] && (
        <>
          <Rich text={compare.bestOpen} values={{best: order[0]?.column.name, fund: bestOpen.column.name}} />{" "}
        </>
      )}
      {order.some(({column: {holding}}) => holding.market || holding.prices)
        ? compare.ownMarkets()
        : compare.oneMarket()}
    </>
  );
}
