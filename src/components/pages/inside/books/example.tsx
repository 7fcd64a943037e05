import {parseScenario} from "fundcost";
import example from "../../../../../data/examples/books.json";
import {valuing} from "../../../../i18n/valuation.js";
import {edit} from "../../../document/scenario.js";

const {valuation, book} = parseScenario(example);
if (!valuation || !book) throw new Error("The worked example must have a valuation and a book");

/** What the tab shows until the user changes something. */
export const EXAMPLE = {valuation, book};

export const BackToExample = ({part}: {part: keyof typeof EXAMPLE}) => (
  <button type="button" class="quiet screen-only" onClick={() => edit({[part]: undefined})}>
    {valuing.backToExample()}
  </button>
);
