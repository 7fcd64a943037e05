import {at} from "../basics/arrays.js";
import {moneyText, sum} from "../basics/decimal.js";
import {type Regime, regimeFor} from "../tax/regime.js";
import {membersOf} from "./holdings.js";
import {runAccount} from "./ledgers.js";
import {type Outcome, ordinaryOutcome} from "./ordinary.js";
import type {PortfolioResult, Totals} from "./result.js";
import {type Portfolio, parsePortfolio} from "./schema.js";
import {taxYearsOf} from "./tax-years.js";

function totalsOf(regime: Regime, outcomes: readonly Outcome[]): Totals {
  const total = (figure: Exclude<keyof Totals, "taxYears">) => moneyText(sum(outcomes.map((one) => one[figure])));
  return {
    paid: total("paid"),
    received: total("received"),
    value: total("value"),
    valueIfSold: total("valueIfSold"),
    taxYears: taxYearsOf(
      regime,
      outcomes.map(({taxable}) => taxable),
    ),
  };
}

/** Runs a validated portfolio. Without `explains` it is quicker, and has no steps and no history. */
export function runPortfolio(portfolio: Portfolio, {explains = true} = {}): PortfolioResult {
  const {accounts, currency, investor, taxRates} = portfolio;
  const regime = regimeFor({jurisdiction: "RU", kind: "open-ended"}, investor, taxRates);
  const outcomes = membersOf(portfolio).map((members) => ordinaryOutcome(runAccount(members, explains)));
  return {
    format: "portfolio-result",
    version: 1,
    currency,
    accounts: outcomes.map((outcome, place) => {
      const {name} = at(accounts, place);
      return {...(name !== undefined && {name}), holdings: outcome.holdings, ...totalsOf(regime, [outcome])};
    }),
    ...totalsOf(regime, outcomes),
    taxYearsIfSold: taxYearsOf(
      regime,
      outcomes.map(({taxableIfSold}) => taxableIfSold),
    ),
  };
}

/**
 * Runs one person's holdings, account by account, and works out what the person owes for each year.
 * Bad input throws an `InputError`; a refused order is part of the result.
 */
export const simulatePortfolio = (input: unknown): PortfolioResult => runPortfolio(parsePortfolio(input));
