import {compare} from "../../../i18n/compare.js";
import {plans} from "../../../i18n/plans.js";
import {plan} from "../../document/plan.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {receiveFile} from "../../panels/import/receive.js";

/** What the comparison does not say, and the way in for someone who already holds units. */
export default function Closing() {
  const {holdings, account} = plan.value;
  return (
    <div class="more-funds closing">
      <p class="note">
        {holdings.some(({market, prices}) => market || prices) ? compare.ownMarkets() : compare.oneMarket()}
      </p>
      {account === undefined && <FileButton text={plans.checkStatement()} onFile={receiveFile} />}
    </div>
  );
}
