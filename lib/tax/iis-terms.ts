import type * as z from "zod";
import law from "../../data/tax/iis.json";
import {at} from "../basics/arrays.js";
import {anniversary, type Day, toIso, yearOf} from "../basics/day.js";
import {amount, type Currency, date, sharePercent} from "../basics/fields.js";
import {type Step, step} from "../basics/step.js";
import {type Report, record} from "../basics/validate.js";
import type {Investor} from "../funds/investor.js";
import type {Fund} from "../funds/schema.js";

/** An individual investment account (ИИС), as opened from 2024. */
export const iisSchema = record({
  /** The yearly taxable pay. */
  salary: amount,
  /** Left out, it is the first order's date. */
  opened: date.optional(),
  /** The part of each year's deduction that other accounts and pension savings take. */
  usedElsewhere: amount.optional(),
  /** Percent a year, for the penalty on refunds that are repaid. */
  keyRate: sharePercent.optional(),
});

export type IisTerms = z.output<typeof iisSchema>;

/** The row of a dated table that is in force in a year. */
export const inForce = <Row extends {fromYear: number}>(rows: readonly Row[], year: number): Row =>
  rows.findLast(({fromYear}) => fromYear <= year) ?? at(rows, 0);

/** The law's latest figures, and the key rate that is assumed. */
export const IIS_LAW = {
  openedFrom: law.openedFrom,
  mostAccounts: law.mostAccounts,
  deduction: inForce(law.deduction, Infinity).amount,
  exemption: inForce(law.exemption, Infinity).amount,
  keyRate: law.penalty.keyRate,
  penaltyDivisor: law.penalty.divisor,
} as const;

export const termYears = (opened: Day): number => inForce(law.term, yearOf(opened)).years;

/** The first day on which the account can close and keep its benefits. */
export const maturity = (opened: Day): Day => anniversary(opened, termYears(opened)) + 1;

/** The gain that is free of tax for all of a person's matured accounts that close in a year. */
export const exemptionIn = (year: number): string => inForce(law.exemption, year).amount;

export const maturityStep = (opened: Day): Step =>
  step("matures", "iis-term", {date: toIso(opened), years: String(termYears(opened))}, toIso(maturity(opened)));

/** A fund is not Russian, or is neither open-ended nor exchange-traded. */
export type IisBar = "foreign" | "kind";

/** Why a fund cannot be held on an ИИС, if so. */
export function iisBar({jurisdiction, kind}: Pick<Fund, "jurisdiction" | "kind">): IisBar | undefined {
  if (jurisdiction !== "RU") return "foreign";
  return law.fundKinds.includes(kind) ? undefined : "kind";
}

interface Holder {
  readonly currency: Currency;
  readonly investor: Investor;
  /** The date of the account's first order, if it has any. */
  readonly firstOrder: string | undefined;
}

/** Reports what the law does not allow. `path` leads to the `iis` field. */
export function checkIis(iis: IisTerms, holder: Holder, path: readonly (string | number)[], report: Report): void {
  const {currency, investor, firstOrder} = holder;
  if (currency !== "RUB") report([...path], "iis-needs-roubles", {});
  if (investor.person !== "individual" || !investor.resident) report([...path], "iis-needs-resident", {});
  const opened = iis.opened ?? firstOrder;
  if (!opened) return;
  if (opened < law.openedFrom) report([...path, "opened"], "iis-too-old", {value: opened, start: law.openedFrom});
  else if (firstOrder && opened > firstOrder)
    report([...path, "opened"], "iis-opened-late", {value: opened, date: firstOrder});
}
