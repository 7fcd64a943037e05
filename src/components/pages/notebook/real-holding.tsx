import {account} from "../../../i18n/account.js";
import {pageUrl} from "../../document/address.js";
import type {Column} from "../../kit/columns.js";
import {Answer} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";

/** Stands over the sheet of a real holding, whose figures are all on My portfolio. */
export const RealHolding = ({column, note}: {column: Column; note: string}) => (
  <Answer note={note}>
    <Rich text={account.yourDeals} values={{fund: column.name}} />{" "}
    <a class="screen-only" href={pageUrl("portfolio")}>
      {account.toPortfolio()}
    </a>
  </Answer>
);
