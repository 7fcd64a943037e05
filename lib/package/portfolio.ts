import * as raw from "../portfolio/index.js";
import type {On} from "./typed.js";

export type {PortfolioInput, PortfolioResult} from "../portfolio/index.js";

/** Runs one person's accounts and holdings, with the tax withheld and due. Bad input throws an `InputError`. */
export const simulatePortfolio: On<raw.PortfolioInput, typeof raw.simulatePortfolio> = raw.simulatePortfolio;
