import type {Channel, Currency, Ladder} from "fundcost";
import {date, money} from "../../../i18n/format.js";
import {terms} from "../../../i18n/terms.js";

/** A sum that a rule names, with kopecks only if it has any. */
export const ruleSum = (value: string, currency: Currency): string =>
  money(value, currency, Number.isInteger(+value) ? 0 : 2);

/** The payments that each tier of an entry charge is for. */
export function entryRanges({tiers, boundary}: Channel["entry"], currency: Currency): string[] {
  const [closed, open] = boundary === "same-tier" ? [terms.through, terms.above] : [terms.under, terms.from];
  return (tiers[currency] ?? []).map(({from, to}, _, all) => {
    if (all.length === 1) return terms.always();
    return to === undefined ? open({from: ruleSum(from, currency)}) : closed({to: ruleSum(to, currency)});
  });
}

/** The time held that each tier of an exit discount is for. */
export function exitRanges({unit, tiers}: Ladder): string[] {
  const [closed, open] = unit === "days" ? [terms.days, terms.fromDay] : [terms.throughYear, terms.afterYear];
  return tiers.map(({from, to}) =>
    tiers.length === 1 ? terms.always() : to === undefined ? open({from}) : closed({from, to}),
  );
}

/** Rates of a ladder, after whom it is for unless it is the ordinary one. */
export function ladderLine({boughtBefore, from}: Ladder, rates: string, currency: Currency): string {
  if (boughtBefore) return terms.boughtBefore({date: date(boughtBefore), rates});
  return from ? terms.largeSale({amount: ruleSum(from, currency), rates}) : rates;
}
