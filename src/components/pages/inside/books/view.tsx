import {funds, getFund} from "fundcost";
import {hasValuationRules} from "fundcost/inside";
import {local} from "../../../../i18n/language.js";
import {valuing} from "../../../../i18n/valuation.js";
import {edit, scenario, showHolding} from "../../../document/scenario.js";
import {Fold} from "../../../kit/ui/layout.js";
import type {InsideProps} from "../props.js";
import {ValuationView} from "./valuation.js";
import {Year} from "./year.js";

/** Shows the fund whose rules do value assets, adding it to the document if need be. */
function Offer() {
  const fund = funds.find(hasValuationRules);
  const channel = fund?.channels[0]?.id;
  if (!fund || !channel) return null;
  const show = () => {
    const {holdings} = scenario.peek();
    const place = holdings.findIndex((one) => getFund(one.fund).id === fund.id);
    if (place >= 0) showHolding(place);
    else edit({holdings: [...holdings, {fund: fund.id, channel}]}, {shown: holdings.length});
  };
  return (
    <button type="button" class="screen-only" onClick={show}>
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
      <Fold title={valuing.book()} open={!!scenario.value.book}>
        <Year column={column} />
      </Fold>
    </>
  );
}
