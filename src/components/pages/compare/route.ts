import {signal} from "@preact/signals";
import {pages} from "../../../i18n/common.js";
import {linkHere, pageUrl} from "../../document/address.js";
import {plan, select} from "../../document/plan.js";

interface Route {
  readonly page: keyof typeof pages;
  /** The `tab` parameter of a tab that shares its page with another. */
  readonly parameter?: string;
}

const ROUTES = {
  costs: {page: "index"},
  leaving: {page: "holding-period"},
  risk: {page: "risk"},
  terms: {page: "index", parameter: "terms"},
} satisfies Record<string, Route>;

export type TabName = keyof typeof ROUTES;

const NAMES = Object.keys(ROUTES) as TabName[];
const routeOf = (name: TabName): Route => ROUTES[name];

function tabInAddress(): TabName {
  const {pathname, searchParams} = new URL(location.href);
  const page = pathname.match(/([^/]*?)(\.html)?$/)?.[1];
  const named = NAMES.find((name) => routeOf(name).parameter === searchParams.get("tab"));
  return NAMES.find((name) => routeOf(name).page === page && page !== "index") ?? named ?? "costs";
}

export const tab = signal(tabInAddress());

/** Follows the address, with the title that its page would have had if it were loaded. */
function follow(): void {
  tab.value = tabInAddress();
  const title = pages[routeOf(tab.value).page];
  for (const code of ["en", "ru"] as const)
    document.querySelector(`meta[name="title-${code}"]`)?.setAttribute("content", `${title[code]} | Fundcost`);
  document.title = `${title()} | Fundcost`;
}

addEventListener("popstate", () => {
  // An earlier address may name the language from before the reader switched.
  history.replaceState(null, "", linkHere(location.hash));
  follow();
});

/** Opens a tab under its own address, as a step that Back undoes. */
export function openTab(name: TabName): void {
  if (name === tab.peek()) return;
  const {page, parameter} = routeOf(name);
  const url = new URL(pageUrl(page), location.href);
  if (parameter) url.searchParams.set("tab", parameter);
  history.pushState(null, "", url);
  follow();
}

/** A link of format version 1 names the selected fund in its address. */
export function takeFundFromAddress(): void {
  const url = new URL(location.href);
  const place = Number(url.searchParams.get("fund") ?? Number.NaN);
  if (!plan.peek().holdings[place]) return;
  select(place);
  url.searchParams.delete("fund");
  history.replaceState(null, "", url);
}
