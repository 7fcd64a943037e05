import {pageUrl} from "../../document/address.js";

/** `assets` filters the list by a kind of assets. `open` opens a fund, by its number or its definition's id. */
type Parameter = "assets" | "open";

export function inCatalogue(parameter: Parameter, value: string): string {
  const url = new URL(pageUrl("catalogue"), location.href);
  url.searchParams.set(parameter, value);
  return url.href;
}

/** What such a link asked of this page. */
export const askedOfCatalogue = (parameter: Parameter): string | undefined =>
  new URLSearchParams(location.search).get(parameter) ?? undefined;
