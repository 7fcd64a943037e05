import type {Scenario} from "fundcost";
import {local} from "../../../../i18n/language.js";
import {codedWarnings, type WarningCode} from "../../../../i18n/outcomes.js";
import {assumedOf} from "../../../kit/explain/extras.js";
import {dollarNote} from "../../../kit/explain/grounds.js";
import type {Outcome} from "../../../kit/explain/outcome.js";

type Figure = "tax" | "rounding" | "yearlyReturn" | "arrival";

/** The one figure that each warning stands beside. */
const BESIDE: Record<WarningCode, Figure> = {
  "tax-rates-assumed": "tax",
  "tax-estimate": "tax",
  "not-on-iis": "tax",
  "tax-not-modelled": "tax",
  "loss-carry-unknown": "tax",
  claim: "tax",
  "price-too-low": "rounding",
  "rounding-matters": "rounding",
  "path-extended": "yearlyReturn",
  "prices-miss-split": "yearlyReturn",
  "payouts-missing": "yearlyReturn",
  "calendar-estimated": "arrival",
  "beyond-rules": "arrival",
  "end-before-deals": "arrival",
  term: "arrival",
};

export type Caveats = Record<Figure | "fund", string[]>;

/** What a reader should know of a holding, by the figure that it bears on. */
export function caveatsOf(outcome: Outcome, scenario: Scenario): Caveats {
  const {fund} = outcome.column;
  const dollars = dollarNote(fund, scenario);
  const caveats: Caveats = {
    tax: [],
    rounding: [],
    yearlyReturn: [...(dollars ? [dollars] : []), ...assumedOf(outcome.result, outcome.currency)],
    arrival: [],
    fund: fund.caveat ? [local(fund.caveat)] : [],
  };
  for (const {code, text} of codedWarnings(outcome)) caveats[BESIDE[code]].push(text);
  return caveats;
}
