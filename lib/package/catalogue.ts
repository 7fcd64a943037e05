import * as z from "zod";
import * as raw from "../catalogue/index.js";
import {checked, onFund, onScenario, promised} from "./checked.js";
import * as s from "./shapes.js";

export type {
  Answer,
  Answers,
  AssetKind,
  Catalogue,
  CatalogueFund,
  FeeQuartiles,
  FundStanding,
  FundType,
  Place,
  Placed,
  Term,
  UnreadLine,
} from "../catalogue/index.js";
export {builtInCatalogue, feeQuartiles} from "../catalogue/index.js";

const {definitions: funds, onProgress} = s;

/** The latest month of the Bank of Russia's showcase of funds, read into definitions. */
export const readCatalogue = promised(raw.readCatalogue, {file: s.file});
/** What a scenario's purchases and sales cost in each of any number of funds. */
export const rankFunds = onScenario(raw.rankFunds, {scenario: s.plan, funds, options: s.own, onProgress});
export const standAmong = onScenario(raw.standAmong, {
  scenario: s.plan,
  funds,
  others: funds,
  options: s.options({byQuartiles: z.boolean()}),
  onProgress,
});
export const settleFund = checked(raw.settleFund, {entry: z.object({unread: z.array(s.object)}), answers: s.object});

/** @deprecated The site's plumbing. */
export const isShowcase = checked(raw.isShowcase, {sheets: s.sheets});
/** @deprecated The site's plumbing. */
export const ordinaryHolding = onFund(raw.ordinaryHolding, {
  fund: s.fundWith("kind", "channels"),
  broker: s.options({percent: s.number, spread: s.number}),
});
