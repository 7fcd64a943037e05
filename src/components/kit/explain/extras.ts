import type {Currency, DoneDeal, HoldingResult} from "fundcost";
import {explain} from "../../../i18n/explain.js";
import {date, money, number, percent} from "../../../i18n/format.js";
import {trading} from "../../../i18n/trading.js";

/** What a deal's usual figures do not say: the other fund's side, or securities in place of cash. */
export function extrasOf({in: place, into, inSecurities, waiting, returned}: DoneDeal, currency: Currency): string[] {
  return [
    ...(place ? [explain.inSister()] : []),
    ...(into ? [explain.into({units: number(into.units), price: number(into.price), date: date(into.entryDate)})] : []),
    ...(inSecurities ? [explain.inSecurities({amount: money(inSecurities, currency)})] : []),
    ...(waiting ? [trading.waiting({amount: money(waiting, currency)})] : []),
    ...(returned ? [trading.returned({amount: money(returned, currency)})] : []),
  ];
}

/** What a holding's figures assume about its broker and its payouts. */
export function assumedOf({broker, fractionalUnits, payouts}: HoldingResult, currency: Currency): string[] {
  const terms = fractionalUnits ? trading.brokerInFractions : trading.broker;
  const texts = broker ? [terms({percent: percent(broker.percent), spread: percent(broker.spread)})] : [];
  if (!payouts) return texts;
  const {use, gross, tax} = payouts;
  return [
    ...texts,
    trading[use]({percent: percent(payouts.percent), gross: money(gross, currency), tax: money(tax, currency)}),
  ];
}
