import {at} from "../basics/arrays.js";
import {toDay} from "../basics/day.js";
import {constant, moneyText, sum} from "../basics/decimal.js";
import {yearlyRate} from "../report/xirr.js";
import {type Regime, regimeFor} from "../tax/regime.js";
import {membersOf} from "./holdings.js";
import {iisOutcomes} from "./iis.js";
import {ordinaryOutcome} from "./ordinary.js";
import type {Outcome} from "./outcome.js";
import type {PortfolioResult, Totals} from "./result.js";
import {firstOrderOf, type Portfolio, parsePortfolio} from "./schema.js";
import {taxYearsOf} from "./tax-years.js";

function totalsOf(regime: Regime, outcomes: readonly Outcome[]): Totals {
  const total = (figure: "paid" | "received" | "value" | "valueIfSold") => sum(outcomes.map((one) => one[figure]));
  const refunded = sum(outcomes.map(({iis}) => constant(iis?.net ?? "0")));
  return {
    paid: moneyText(total("paid")),
    received: moneyText(total("received")),
    value: moneyText(total("value")),
    valueIfSold: moneyText(total("valueIfSold")),
    moneyBack: moneyText(total("received").plus(total("value")).plus(refunded)),
    xirr: yearlyRate(outcomes.flatMap(({flows}) => flows)),
    taxYears: taxYearsOf(
      regime,
      outcomes.map(({taxable}) => taxable),
    ),
  };
}

export function outcomesOf(portfolio: Portfolio, regime: Regime, explains: boolean): Outcome[] {
  const members = membersOf(portfolio);
  // An ИИС with neither a date of opening nor an order has no life yet.
  const onIis = portfolio.accounts.flatMap((account, place) => {
    const {iis: terms} = account;
    const opened = terms && (terms.opened ?? firstOrderOf(account));
    return terms && opened ? {place, terms, opened: toDay(opened), members: at(members, place)} : [];
  });
  const outcomes = iisOutcomes(onIis, regime, explains);
  return members.map((own, place) => outcomes.get(place) ?? ordinaryOutcome(own, explains));
}

/** Runs a validated portfolio. Without `explains` it is quicker, and has no steps and no history. */
export function runPortfolio(portfolio: Portfolio, {explains = true} = {}): PortfolioResult {
  const {accounts, currency, investor, taxRates} = portfolio;
  const regime = regimeFor({jurisdiction: "RU", kind: "open-ended"}, investor, taxRates);
  const outcomes = outcomesOf(portfolio, regime, explains);
  return {
    format: "portfolio-result",
    version: 1,
    currency,
    accounts: outcomes.map((outcome, place) => {
      const {name} = at(accounts, place);
      const {holdings, iis, cash} = outcome;
      return {
        ...(name !== undefined && {name}),
        holdings,
        ...(iis && {iis}),
        ...(cash && {cash: moneyText(cash)}),
        ...totalsOf(regime, [outcome]),
      };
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
