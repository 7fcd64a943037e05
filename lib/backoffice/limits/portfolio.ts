import {record, validate} from "../../basics/validate.js";
import {getFund} from "../../funds/built-in.js";
import {type Fund, parseFund} from "../../funds/schema.js";
import type {LimitCheck} from "./limit-check.js";
import {checkLimits} from "./limits.js";
import {portfolioSchema} from "./schema.js";

const request = record({portfolio: portfolioSchema});

/** What `simulate` gives in `limits`, without a scenario. */
export const checkPortfolio = (fund: string | Fund, portfolio: unknown): LimitCheck[] =>
  checkLimits(parseFund(getFund(fund)), validate(request, {portfolio}).portfolio);
