import {calendarOf} from "../../basics/calendar.js";
import {type Day, toDay, toIso} from "../../basics/day.js";
import {Dec, divide, fixed, moneyText, sum} from "../../basics/decimal.js";
import {fail, InputError, type Problem} from "../../basics/problems.js";
import {problemsOf, validate} from "../../basics/validate.js";
import {getFund} from "../../funds/built-in.js";
import {rateAt} from "../../funds/running.js";
import type {Fund} from "../../funds/schema.js";
import {valueAsset} from "./asset.js";
import {classTotals} from "./classes.js";
import {cash, type Desk, shown} from "./desk.js";
import {step, type ValuationResult, type ValuationStep, type ValuedAsset} from "./result.js";
import {valuationRules} from "./rules.js";
import {type LiabilityKind, type Valuation, type ValuationInput, valuationSchema} from "./schema.js";

type Setting = Pick<Desk, "rules" | "calendar" | "day" | "rounding">;

/** Names every asset that cannot be valued, not only the first. */
function valueAssets({assets}: Valuation, setting: Setting): ValuedAsset[] {
  const valued: ValuedAsset[] = [];
  const problems: Problem[] = assets.flatMap((asset, i) =>
    problemsOf(() => valued.push(valueAsset({...setting, asset, path: `assets[${i}]`, steps: []}))),
  );
  if (problems.length) throw new InputError(problems);
  return valued;
}

/** The manager's fee for the calendar days since the previous working day, on that day's net assets. */
function feeOf(fund: Fund, valuation: Valuation, setting: Setting, steps: ValuationStep[]): ValuationResult["fee"] {
  const {previousNetAssets: base, officialRate} = valuation;
  if (base === undefined) return undefined;
  const {rules, calendar, day} = setting;
  const days = day - calendar.add(day, -1);
  const rateOn = (one: Day) => rateAt({...fund, netAssets: base}, "manager", "ceilings", toIso(one));
  const percentDays = sum(Array.from({length: days}, (_, i) => new Dec(rateOn(day - i))));
  const value = cash(setting, divide(percentDays.times(base), new Dec(100 * rules.fee.yearDays), setting.rounding));
  const operands = {base, rate: shown(percentDays.div(days)), days: String(days), year: String(rules.fee.yearDays)};
  steps.push(step("fee", operands, value, rules.fee));
  if (officialRate === undefined) return {days, value};
  const converted = {currency: rules.feeCurrency.currency, value: moneyText(new Dec(value).times(officialRate))};
  const conversion = {fee: value, rate: officialRate, currency: converted.currency};
  steps.push(step("fee-converted", conversion, converted.value, rules.feeCurrency));
  return {days, value, converted};
}

/**
 * Values what a fund holds, each kind of asset by its own rule, down to net assets and the unit's price.
 * Throws an `InputError` if a rule lacks a figure, or if the fund's rules leave valuation to another document.
 */
export function valuePortfolio(fundOrId: Fund | string, input: ValuationInput): ValuationResult {
  const fund = getFund(fundOrId);
  const rules = valuationRules(fund);
  const valuation = validate(valuationSchema, input, "valuation");
  const calendar = calendarOf(fund.calendar);
  const day = calendar.onOrBefore(toDay(valuation.date));
  const setting = {rules, calendar, day, rounding: fund.rounding.money};
  const date = toIso(day);
  const steps = date === valuation.date ? [] : [step("day-off", {date: valuation.date}, date, rules.dayOff)];

  const assets = valueAssets(valuation, setting);
  const totals = classTotals(valuation.assets, assets, setting.rounding);
  const fee = feeOf(fund, valuation, setting, steps);
  const liabilities = (Object.keys(rules.liabilities) as LiabilityKind[]).flatMap((kind) => {
    const owed = new Dec(valuation.liabilities[kind] ?? 0).plus(kind === "fee" ? (fee?.value ?? 0) : 0);
    return owed.isZero() ? [] : [{kind, value: cash(setting, owed), ...rules.liabilities[kind]}];
  });
  const totalLiabilities = cash(setting, sum(liabilities.map(({value}) => new Dec(value))));
  const net = new Dec(totals.totalAssets).minus(totalLiabilities);
  if (net.lt(0)) fail("liabilities", "too-large", {limit: totals.totalAssets});

  const {units} = valuation;
  const netAssets = cash(setting, net);
  const unitPrice = fixed(divide(net, new Dec(units), fund.rounding.price), fund.rounding.price.decimals);
  steps.push(
    step("net-assets", {assets: totals.totalAssets, liabilities: totalLiabilities}, netAssets, rules.netAssets),
    step("unit-price", {netAssets, units}, unitPrice, fund.books?.unitValue),
  );
  return {date, assets, ...totals, liabilities, totalLiabilities, fee, netAssets, units, unitPrice, steps};
}
