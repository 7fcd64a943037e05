import rulebooks from "../../../data/funds/valuation.js";
import type {LocalText} from "../../basics/fields.js";
import {fail, quoted} from "../../basics/problems.js";
import type {Source} from "../../basics/step.js";
import type {Fund} from "../../funds/schema.js";
import type {AssetKind, LiabilityKind} from "./schema.js";

type Plain = "netAssets" | "dayOff" | "purchase" | "disposal" | "bankrupt" | "conversion" | "spunOff";

export interface ValuationRules extends Readonly<Record<Plain | "interest" | "overdue" | "lostCoupon", Source>> {
  /** With `lastValuation`, one that was never quoted keeps the price of its last valuation. */
  readonly kinds: Readonly<Record<AssetKind, Source & {lastValuation?: boolean}>>;
  /** The kinds whose clause leaves out the fund's own country's issuers. */
  readonly unnamed: {kinds: readonly string[]; reading: LocalText};
  readonly unpaid: Source & {workingDays: number};
  readonly frozen: Source & {workingDays: number};
  readonly liabilities: Readonly<Record<LiabilityKind, Source>>;
  readonly fee: Source & {yearDays: number};
  readonly feeCurrency: Source & {currency: string};
}

const RULES = new Map<string, ValuationRules>(Object.entries(rulebooks));
const find = ({id, basedOn}: Fund) => RULES.get(basedOn ?? id);

/** Whether a fund's own rules say how its assets are valued, rather than leave that to another document. */
export const hasValuationRules = (fund: Fund): boolean => find(fund) !== undefined;

export const valuationRules = (fund: Fund): ValuationRules =>
  find(fund) ?? fail("fund", "not-one-of", {value: quoted(fund.id), known: [...RULES.keys()].join(", ")});
