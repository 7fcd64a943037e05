import {type Dec, moneyText, ZERO} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import type {Position} from "../dealing/position.js";
import type {Redemption} from "../dealing/redemption.js";
import type {Dates, TaxAccount, Withholding} from "../tax/account.js";
import type {Regime} from "../tax/regime.js";

export interface Settlement {
  readonly tax: Dec;
  readonly cash: Dec;
  readonly withholding?: Withholding;
  readonly steps: Step[];
}

/** Turns a redemption's proceeds into cash in the scenario's currency, less tax. It changes nothing. */
export function settle(
  position: Position,
  redemption: Redemption,
  dates: Dates,
  account: TaxAccount,
  regime: Regime | undefined,
): Settlement {
  const {fund} = position;
  const {rates, currency} = position.setting;
  const steps: Step[] = [];
  const proceeds = rates.convert(redemption.proceeds, fund.currency, currency, dates.paid, {steps, figure: "cash"});
  if (!regime) return {tax: ZERO, cash: proceeds, steps: [...steps, step("tax", "tax-off", {}, "0.00")]};
  const trace = {steps, figure: "tax"} as const;
  const taxable = rates.convert(redemption.proceeds, fund.currency, regime.currency, dates.paid, trace);
  const withholding = account.quote(regime, redemption.sold, taxable, dates);
  steps.push(...withholding.steps);
  const tax = rates.convert(withholding.tax, regime.currency, currency, dates.paid, trace);
  const cash = proceeds.minus(tax);
  steps.push(step("cash", "less-tax", {proceeds: moneyText(proceeds), tax: moneyText(tax)}, moneyText(cash)));
  return {tax, cash, withholding, steps};
}
