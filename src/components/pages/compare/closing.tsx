import {planDetails} from "../../../i18n/plan-details.js";
import {resultWords} from "../../../i18n/results.js";
import {plan} from "../../document/plan.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {receiveFile} from "../../panels/import/receive.js";

/** What the comparison does not say, and the way in for someone who already holds units. */
export default function Closing() {
  const {holdings, account} = plan.value;
  return (
    <div class="more-funds closing">
      <p class="note">
        {holdings.some(({market, prices}) => market || prices) ? resultWords.ownMarkets() : resultWords.oneMarket()}
      </p>
      {account === undefined && <FileButton text={planDetails.checkStatement()} onFile={receiveFile} />}
    </div>
  );
}
