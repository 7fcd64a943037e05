import {isLanguage, type Language, language} from "../../i18n/language.js";
import {readStored, writeStored} from "./storage.js";

/** The site's root. The build writes links from `/`, which Framework then makes relative. */
let root = "/";

/** With its extension, so that it works from any sub-path of any static host. */
export function pageUrl(page: string, fragment?: string): string {
  const query = root === "/" ? "" : `?lang=${language.value}`;
  return `${root}${page === "index" ? "" : `${page}.html`}${query}${fragment ? `#${fragment}` : ""}`;
}

/** This page as it stands, in the reader's language, with a fragment. */
export function linkHere(fragment = ""): string {
  const url = new URL(location.href);
  url.searchParams.set("lang", language.value);
  url.hash = fragment;
  return url.href;
}

/** The links in the built pages name no language, and storage may be blocked, so each gets it as it is followed. */
function passLanguageOn({target}: Event): void {
  const link = target instanceof Element ? target.closest("a") : null;
  if (!link?.href.startsWith(root) || link.getAttribute("href")?.startsWith("#")) return;
  const url = new URL(link.href);
  url.searchParams.set("lang", language.peek());
  link.href = url.href;
}

/** Takes up the language that the page's head settled on before the first paint. */
export function startAddress(home: string): void {
  root = new URL("./", home).href;
  const {lang} = document.documentElement;
  language.value = isLanguage(lang) ? lang : "en";
  for (const type of ["click", "auxclick"]) addEventListener(type, passLanguageOn, {capture: true});
  addEventListener("pageshow", ({persisted}) => {
    const chosen = readStored("session", "language");
    if (persisted && isLanguage(chosen)) chooseLanguage(chosen);
  });
}

export function chooseLanguage(chosen: Language): void {
  language.value = chosen;
  for (const area of ["session", "local"] as const) writeStored(area, "language", chosen);
  history.replaceState(null, "", linkHere(location.hash));
}
