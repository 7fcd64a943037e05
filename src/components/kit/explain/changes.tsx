import type {Column} from "../columns.js";
import {changesOf} from "./changed-terms.js";

/** The rates of one term, or of all, that were changed in the document, each beside the fund's own. */
export const Changes = ({of, term}: {of: Column; term?: string}) => (
  <>
    {changesOf(of)
      .filter((change) => !term || change.term === term)
      .map(({text}) => (
        <span key={text} class="assumption changed-term">
          {text}
        </span>
      ))}
  </>
);
