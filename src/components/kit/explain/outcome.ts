import type {Currency, DoneDeal, HoldingResult} from "fundcost";
import {costLines} from "../../../i18n/common.js";
import type {HoldingRun} from "../../jobs/ledgers.js";
import type {Column} from "../columns.js";

/** One holding with everything that is known of it. */
export interface Outcome extends HoldingRun {
  readonly column: Column;
  readonly currency: Currency;
  readonly inflation?: string | undefined;
  /** Its figures count a sale, on the last day, of the units still held. A real account is shown as it stands. */
  readonly sellsRest?: boolean;
}

export const COST_LINES = Object.keys(costLines) as (keyof typeof costLines)[];
export const doneDeals = ({deals}: HoldingResult): DoneDeal[] => deals.filter((deal) => deal.status === "done");
export const lastSale = (result: HoldingResult): DoneDeal | undefined =>
  doneDeals(result).findLast(({paidDate, type}) => paidDate && type !== "payout");
