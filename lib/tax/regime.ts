import rates from "../../data/tax/rates.json";
import {anniversary, type Day, toDay} from "../basics/day.js";
import {KOPECKS, type Rounding} from "../basics/decimal.js";
import type {Currency} from "../basics/fields.js";
import type {Investor} from "../funds/investor.js";
import type {Fund} from "../funds/schema.js";

export interface TaxRate {
  readonly fromYear: number;
  readonly percent: string;
  readonly above?: {readonly amount: string; readonly percent: string};
}

/** How one investor's gains in one fund are taxed. */
export interface Regime {
  readonly name: "resident" | "non-resident" | "company" | "belarus";
  readonly currency: Currency;
  readonly rounding: Rounding;
  readonly rates: readonly TaxRate[];
  readonly hasRelief: boolean;
  /** Nothing is withheld from a company, so its tax is only our estimate of what it pays itself. */
  readonly isSelfPaid: boolean;
  /** Whether a year's loss may be set against later years' gains. */
  readonly carriesLosses: boolean | "unknown";
}

export const TAX_KNOWN_THROUGH: number = rates.knownThrough;
export const RELIEF_PER_YEAR: string = rates.RU.relief.perYear;
export const LOSS_CARRY_YEARS: number = rates.RU.lossCarry.years;
export const WHOLE_ROUBLES: Rounding = {decimals: 0, mode: "half-up"};
const RELIEF_LOTS_FROM = toDay(rates.RU.relief.lotsFrom);

export function regimeFor(
  fund: Pick<Fund, "jurisdiction" | "kind">,
  investor: Investor,
  own: Partial<Record<"company" | "belarus" | "belarusCompany", string | undefined>> = {},
): Regime {
  const estimate = (name: Regime["name"], currency: Currency, dated: TaxRate[], percent?: string): Regime => ({
    name,
    currency,
    rounding: KOPECKS,
    rates: percent === undefined ? dated : [{fromYear: 0, percent}],
    hasRelief: false,
    isSelfPaid: investor.person === "company",
    carriesLosses: false,
  });
  if (fund.jurisdiction === "BY") {
    const given = (investor.person === "company" ? own.belarusCompany : undefined) ?? own.belarus;
    return estimate("belarus", "USD", rates.BY[investor.person], given);
  }
  if (investor.person === "company") return estimate("company", "RUB", rates.RU.company, own.company);
  return {
    name: investor.resident ? "resident" : "non-resident",
    currency: "RUB",
    rounding: WHOLE_ROUBLES,
    rates: investor.resident ? rates.RU.resident : rates.RU.nonResident,
    hasRelief: investor.resident && rates.RU.relief.fundKinds.includes(fund.kind),
    isSelfPaid: false,
    carriesLosses: investor.resident && (rates.RU.lossCarry.fundKinds.includes(fund.kind) || "unknown"),
  };
}

/** Gains net only within a pool. Art. 214.1 parts an individual's into two, and a company has one. */
export type Pool = "traded" | "other" | "belarus";

export function poolOf(fund: Pick<Fund, "jurisdiction" | "kind">, investor: Investor): Pool {
  if (fund.jurisdiction === "BY") return "belarus";
  return investor.person === "company" || rates.RU.lossCarry.fundKinds.includes(fund.kind) ? "traded" : "other";
}

/** How interest on a deposit is taxed: as gains are, except that a non-resident has a lower rate for it. */
export function depositRegime(investor: Investor, own?: Parameters<typeof regimeFor>[2]): Regime {
  const regime = regimeFor({jurisdiction: "RU", kind: "open-ended"}, investor, own);
  return regime.name === "non-resident" ? {...regime, rates: rates.RU.nonResidentDeposit.rates} : regime;
}

/** The first day of a sale's entry on which a lot earns the long-holding relief; `Infinity` if it never does. */
export function reliefFrom(regime: Regime, taxDay: Day): Day {
  return regime.hasRelief && taxDay >= RELIEF_LOTS_FROM
    ? anniversary(taxDay, rates.RU.relief.afterYears) + 1
    : Infinity;
}

/** The interest on deposits that is free of tax in a year, in roubles; undefined before it was taxed at all. */
export function depositAllowance(year: number, later?: string): string | undefined {
  const known = rates.RU.depositAllowance.years.findLast(({fromYear}) => fromYear <= year)?.amount;
  return year > TAX_KNOWN_THROUGH ? (later ?? known) : known;
}
