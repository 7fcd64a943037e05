import type {Currency, DoneDeal} from "fundcost";
import {explain} from "../../../i18n/explain.js";
import {date, money, number} from "../../../i18n/format.js";

/** What a deal's usual figures do not say: the other fund's side, or securities in place of cash. */
export function extrasOf({in: place, into, inSecurities}: DoneDeal, currency: Currency): string[] {
  return [
    ...(place ? [explain.inSister()] : []),
    ...(into ? [explain.into({units: number(into.units), price: number(into.price), date: date(into.entryDate)})] : []),
    ...(inSecurities ? [explain.inSecurities({amount: money(inSecurities, currency)})] : []),
  ];
}
