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

/** The build lists in each page's head the numbers of the funds that have a page of their own. */
const hasPage = (number: string): boolean =>
  !!document.querySelector<HTMLMetaElement>('meta[name="fund-pages"]')?.content.split(" ").includes(number);

/** A fund's page. One that was not built in, such as a fund of the visitor's own workbook, opens in the page for any fund. */
export function fundUrl({number}: {readonly number: string}): string {
  if (hasPage(number)) return pageUrl(`catalogue/${number}`);
  const url = new URL(pageUrl("catalogue/fund"), location.href);
  url.searchParams.set("number", number);
  return url.href;
}

/** The page of a definition that came from the catalogue, whose id holds its number. */
export const listedFundUrl = ({id}: {readonly id: string}): string => fundUrl({number: id.replace(/^ru-/, "")});
