import {type CatalogueFund, likenessOf} from "fundcost/catalogue";
import {assetKinds} from "../../../i18n/catalogue.js";
import {inCurrency, kindWords} from "./messages/kinds.js";

/** A table's part of the catalogue's address. The currency is left out if it is the rouble. */
export interface KindView {
  readonly assets?: string | undefined;
  readonly currency?: string | undefined;
}

export const UNKNOWN = "unknown";
export const NOT_MODELLED = "not-modelled";

/** The table in which a fund is listed: that of its like, or one of the two that rank nothing. */
export const tableOf = (entry: CatalogueFund): string =>
  entry.notModelled ? NOT_MODELLED : (likenessOf(entry) ?? UNKNOWN);

export function viewOf(entry: CatalogueFund): KindView {
  const isRanked = !entry.notModelled && likenessOf(entry);
  return isRanked ? {assets: entry.assets, currency: entry.otherCurrency} : {assets: tableOf(entry)};
}

export function isInView(entry: CatalogueFund, {assets, currency}: KindView): boolean {
  const own = viewOf(entry);
  return own.assets === assets && (own.currency ?? "RUB") === (currency ?? "RUB");
}

export function kindTitle({notModelled, assets, otherCurrency}: CatalogueFund): string {
  if (notModelled) return kindWords.notModelled();
  if (assets === "unknown") return kindWords.unknown();
  const kind = assetKinds[assets]();
  if (!otherCurrency) return kind;
  const named = Object.entries(inCurrency).find(([code]) => code === otherCurrency)?.[1];
  return named ? named({kind}) : `${kind}, ${otherCurrency}`;
}
