import {useState} from "preact/hooks";
import {catalogue} from "../../../i18n/catalogue.js";
import {pageUrl} from "../../document/address.js";
import {keepShowcase} from "../../document/showcase.js";
import {leaveFor} from "../import/receive.js";

/** Leads from a showcase that was dropped on any page to the catalogue. */
export function ShowcaseOffer({file}: {file: Uint8Array}) {
  const [failed, setFailed] = useState(false);
  const open = async () => ((await keepShowcase(file)) ? leaveFor(pageUrl("catalogue")) : setFailed(true));
  return (
    <>
      <p>{failed ? catalogue.dropThere() : catalogue.isShowcase()}</p>
      <button type="button" class="primary" onClick={open}>
        {catalogue.openShowcase()}
      </button>
    </>
  );
}
