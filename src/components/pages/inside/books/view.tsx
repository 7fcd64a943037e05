import {funds} from "fundcost";
import {hasValuationRules} from "fundcost/inside";
import {local} from "../../../../i18n/language.js";
import {valuing} from "../../../../i18n/valuation.js";
import {plan} from "../../../document/plan.js";
import {Fold} from "../../../kit/ui/layout.js";
import type {InsideProps} from "../props.js";
import {showFund} from "../show-fund.js";
import {ValuationView} from "./valuation.js";
import {Year} from "./year.js";

function Offer() {
  const fund = funds.find(hasValuationRules);
  if (!fund) return null;
  return (
    <button type="button" class="screen-only" onClick={() => showFund(fund)}>
      {valuing.offer({fund: local(fund.shortName)})}
    </button>
  );
}

export default function View({column}: InsideProps) {
  if (!hasValuationRules(column.fund))
    return (
      <>
        <p class="notice">
          {valuing.elsewhere()} <Offer />
        </p>
        <Year column={column} />
      </>
    );
  return (
    <>
      <ValuationView fund={column.fund} />
      <Fold title={valuing.book()} open={!!plan.value.book}>
        <Year column={column} />
      </Fold>
    </>
  );
}
