import {planDetails} from "../../../i18n/plan-details.js";
import {settings} from "../../../i18n/settings.js";
import {pageUrl} from "../../document/address.js";
import {blankNotebook} from "../../document/blank.js";
import {openAnother} from "../../document/documents.js";

/** Stands in for the comparison while the document's orders are real deals. */
export default function NoPlan() {
  return (
    <p class="notice no-plan">
      {planDetails.realDeals()} <a href={pageUrl("portfolio")}>{planDetails.seeThem()}</a>{" "}
      <button type="button" onClick={() => openAnother(blankNotebook())}>
        {settings.usePlan()}
      </button>
    </p>
  );
}
