import {ifSold} from "fundcost";
import {common} from "../../../i18n/common.js";
import {roundMoney} from "../../../i18n/format.js";
import {messages} from "../../../i18n/language.js";
import {plans} from "../../../i18n/plans.js";
import {hasChangedTerms} from "../columns.js";
import type {Outcome} from "./outcome.js";
import {refundsText} from "./refunds.js";

const words = messages({
  receive: ["you receive", "вы получите"],
  costs: ["costs take", "издержки составят"],
  restSold: [", if you sell the units that are left", ", если продать оставшиеся паи"],
});

/** The selected fund's two figures as Compare gives them, for the pages that have no table of funds. */
export function SelectedFigures({column, result, currency}: Outcome) {
  if (!result.end) return null;
  const {back, cost} = ifSold(result);
  const refunds = refundsText(result);
  const figure = (name: "receive" | "costs", value: string) => (
    <>
      {words[name]()}{" "}
      <strong data-figure={name} data-value={value}>
        {roundMoney(value, currency)}
      </strong>
    </>
  );
  return (
    <p class="note">
      {column.name}
      {hasChangedTerms(column.holding) && ` (${common.termsChanged()})`}: {figure("receive", back)}
      {refunds && ` (${refunds})`}, {figure("costs", cost)}
      {result.lots.length > 0 && words.restSold()}
      {result.real && ` (${plans.inTodays()})`}.
    </p>
  );
}
