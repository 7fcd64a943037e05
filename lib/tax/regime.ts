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
}

export const TAX_KNOWN_THROUGH: number = rates.knownThrough;
export const RELIEF_PER_YEAR: string = rates.RU.relief.perYear;
const WHOLE_ROUBLES: Rounding = {decimals: 0, mode: "half-up"};
const RELIEF_LOTS_FROM = toDay(rates.RU.relief.lotsFrom);

export function regimeFor(
  fund: Fund,
  investor: Investor,
  own: {company?: string | undefined; belarus?: string | undefined} = {},
): Regime {
  const estimate = (name: Regime["name"], currency: Currency, dated: TaxRate[], percent?: string): Regime => ({
    name,
    currency,
    rounding: KOPECKS,
    rates: percent === undefined ? dated : [{fromYear: 0, percent}],
    hasRelief: false,
  });
  if (fund.jurisdiction === "BY") return estimate("belarus", "USD", rates.BY.everyone, own.belarus);
  if (investor.person === "company") return estimate("company", "RUB", rates.RU.company, own.company);
  return {
    name: investor.resident ? "resident" : "non-resident",
    currency: "RUB",
    rounding: WHOLE_ROUBLES,
    rates: investor.resident ? rates.RU.resident : rates.RU.nonResident,
    hasRelief: investor.resident && rates.RU.relief.fundKinds.includes(fund.kind),
  };
}

/** The first day of a sale's entry on which a lot earns the long-holding relief; `Infinity` if it never does. */
export function reliefFrom(regime: Regime, taxDay: Day): Day {
  return regime.hasRelief && taxDay >= RELIEF_LOTS_FROM
    ? anniversary(taxDay, rates.RU.relief.afterYears) + 1
    : Infinity;
}
