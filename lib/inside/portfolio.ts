import {record, validate} from "../basics/validate.js";
import {getFund} from "../funds/built-in.js";
import {type Fund, parseFund} from "../funds/schema.js";
import type {LimitCheck} from "../operations/limit-check.js";
import {checkLimits} from "../operations/limits.js";
import {portfolioSchema} from "../operations/portfolio-schema.js";

const request = record({portfolio: portfolioSchema});

/** What `simulate` gives in `limits`, without a scenario. */
export const checkPortfolio = (fund: string | Fund, portfolio: unknown): LimitCheck[] =>
  checkLimits(parseFund(getFund(fund)), validate(request, {portfolio}).portfolio);
