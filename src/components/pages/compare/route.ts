import {signal} from "@preact/signals";
import {pageUrl} from "../../document/address.js";
import {plan, select} from "../../document/plan.js";

/** Each tab's page, and its `tab` parameter if it shares that page with another. */
const ROUTES = {
  costs: {page: "index"},
  leaving: {page: "holding-period"},
  risk: {page: "risk"},
  terms: {page: "index", parameter: "terms"},
} satisfies Record<string, {page: string; parameter?: string}>;

export type TabName = keyof typeof ROUTES;

const NAMES = Object.keys(ROUTES) as TabName[];
const routeOf = (name: TabName): {page: string; parameter?: string} => ROUTES[name];

function tabInAddress(): TabName {
  const {pathname, searchParams} = new URL(location.href);
  const page = pathname.match(/([^/]*?)(\.html)?$/)?.[1];
  const named = NAMES.find((name) => routeOf(name).parameter === searchParams.get("tab"));
  return NAMES.find((name) => routeOf(name).page === page && page !== "index") ?? named ?? "costs";
}

export const tab = signal(tabInAddress());
addEventListener("popstate", () => (tab.value = tabInAddress()));

/** Opens a tab under its own address, as a step that Back undoes. */
export function openTab(name: TabName): void {
  if (name === tab.peek()) return;
  const {page, parameter} = routeOf(name);
  const url = new URL(pageUrl(page), location.href);
  if (parameter) url.searchParams.set("tab", parameter);
  history.pushState(null, "", url);
  tab.value = name;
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
