import {rootFrom} from "./built.js";
import {isFundPage} from "./fund-pages.js";

/** What a page loads on demand but always needs. Fetching it early keeps the line busy while the page is drawn. */
const FETCHED_EARLY: Readonly<Record<string, RegExp>> = {"notebook.html": /\/grid-/};

/** What Framework has no setting for: a language for readers without scripts, zooming, and a preload that is not run. */
export function finishPage(html: string, path: string, scripts: readonly string[]): string {
  const early = scripts
    .filter((file) => FETCHED_EARLY[path]?.test(file))
    .map((file) => `<link rel="modulepreload" fetchpriority="low" href="${rootFrom(`/${path}`)}${file}">\n`);
  return html
    .replace("<html>", `<html lang="${isFundPage(path) ? "ru" : "en"}">`)
    .replace(", maximum-scale=1", "")
    .replace("</head>", `${early.join("")}</head>`);
}
