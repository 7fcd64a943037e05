import {planDetails} from "../../../i18n/plan-details.js";
import {resultWords} from "../../../i18n/results.js";
import {pageUrl} from "../../document/address.js";
import {plan} from "../../document/plan.js";

/** What the comparison does not say, and the way in for someone who already holds units. */
export default function Closing() {
  const {holdings} = plan.value;
  return (
    <div class="more-funds closing">
      <p class="note">
        {holdings.some(({market, prices}) => market || prices) ? resultWords.ownMarkets() : resultWords.oneMarket()}
      </p>
      <a class="screen-only" href={pageUrl("portfolio")}>
        {planDetails.alreadyHold()}
      </a>
    </div>
  );
}
