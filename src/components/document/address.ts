import {isLanguage, type Language, language} from "../../i18n/language.js";
import {readStored, writeStored} from "./storage.js";

/** Relative, and with its extension, so that it works from any sub-path of any static host. */
export const pageUrl = (page: string, fragment?: string): string =>
  `./${page === "index" ? "" : `${page}.html`}?lang=${language.value}${fragment ? `#${fragment}` : ""}`;

/** This page as it stands, in the reader's language, with a fragment. */
export function linkHere(fragment: string): string {
  const url = new URL(location.href);
  url.searchParams.set("lang", language.value);
  url.hash = fragment;
  return url.href;
}

/** `?lang=` decides; else the reader's last choice; else the browser. */
export function startLanguage(): void {
  const preferred = navigator.languages.map((tag) => tag.slice(0, 2).replace("be", "ru"));
  language.value =
    [new URLSearchParams(location.search).get("lang"), readStored("local", "language"), ...preferred].find(
      isLanguage,
    ) ?? "en";
  // The Back button leads to an address from before the reader switched.
  const follow = (isReturn: boolean) => {
    const chosen = readStored("session", "language");
    if (isReturn && isLanguage(chosen)) chooseLanguage(chosen);
  };
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  follow(visit?.type === "back_forward");
  addEventListener("pageshow", ({persisted}) => follow(persisted));
}

export function chooseLanguage(chosen: Language): void {
  language.value = chosen;
  for (const area of ["session", "local"] as const) writeStored(area, "language", chosen);
  const url = new URL(location.href);
  url.searchParams.set("lang", chosen);
  history.replaceState(null, "", url);
}
