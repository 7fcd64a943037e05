import type {Holding} from "fundcost";
import {common} from "../../../i18n/common.js";
import {select} from "../../document/plan.js";
import {holdingOptions} from "../columns.js";
import {Select} from "./choices.js";

/** Chooses the holding on show, which follows the reader from page to page. */
export const FundPicker = ({holdings, index}: {holdings: readonly Holding[]; index: number}) => (
  <Select
    label={common.fund()}
    options={holdingOptions(holdings)}
    value={String(index)}
    onChange={(chosen) => select(Number(chosen))}
  />
);
