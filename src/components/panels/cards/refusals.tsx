import {compare} from "../../../i18n/compare.js";
import {date, money, number} from "../../../i18n/format.js";
import {orderTypes} from "../../../i18n/order-types.js";
import {refusalText} from "../../../i18n/outcomes.js";
import {resultWords} from "../../../i18n/results.js";
import {Citing} from "../../kit/explain/clause.js";
import type {Outcome} from "../../kit/explain/outcome.js";

export function Refusals({column, result, standing, currency, counts: {all, refused: count}}: Outcome) {
  const refused = result.deals.filter((deal) => deal.status === "refused");
  const first = refused.find(({type}) => type === "buy" || type === "sell") ?? refused[0];
  if (standing.unranked?.code === "ran-out")
    return <p class="notice refusal">{resultWords.ranOut({date: date(standing.unranked.date)})}</p>;
  if (standing.unranked?.code === "kept-payouts")
    return <p class="notice">{compare.keptPayouts({fund: column.name})}</p>;
  if (!first) return null;
  const kind = first.type === "buy" || first.type === "sell" ? "" : `${orderTypes[first.type]()}: `;
  const counts = {
    refused: number(count),
    all: number(all),
    paid: money(result.paid, currency),
  };
  return (
    <p class="notice refusal">
      <strong>
        <Citing text={kind + refusalText(first, column.fund, currency)} fund={column.fund} />
      </strong>{" "}
      {standing.unranked?.code !== "refused"
        ? resultWords.eventLeftOut()
        : result.end
          ? resultWords.refusedSome(counts)
          : resultWords.refusedAll()}
    </p>
  );
}

/** A figure's arithmetic and clauses. `children` add what a page knows besides. */
