import {type Built, rootFrom} from "./built.js";
import {isFundPage} from "./fund-pages.js";

/** What a page loads on demand but always needs. Fetching it early keeps the line busy while the page is drawn. */
const FETCHED_EARLY: Readonly<Record<string, RegExp>> = {"notebook.html": /\/grid-/};

/** The header and the footer, which the configuration leaves out of a fund's page to build it faster. */
function framed(html: string, path: string, {pages, footer}: Built): string {
  const fromHere = (part = "") => part.replaceAll('href="/', `href="${rootFrom(`/${path}`)}`);
  const header = `<header id="observablehq-header">${fromHere(pages["/catalogue"]?.header)}</header>`;
  return html
    .replace('<main id="observablehq-main"', (main) => header + main)
    .replace("</main>", (end) => `${end}<footer id="observablehq-footer"><div>${fromHere(footer)}</div></footer>`);
}

/** What Framework has no setting for: a language for readers without scripts, zooming, and a preload that is not run. */
export function finishPage(html: string, path: string, scripts: readonly string[], built: Built): string {
  const early = scripts
    .filter((file) => FETCHED_EARLY[path]?.test(file))
    .map((file) => `<link rel="modulepreload" fetchpriority="low" href="${rootFrom(`/${path}`)}${file}">\n`);
  return (isFundPage(path) ? framed(html, path, built) : html)
    .replace("<html>", `<html lang="${isFundPage(path) ? "ru" : "en"}">`)
    .replace(", maximum-scale=1", "")
    .replace("</head>", `${early.join("")}</head>`);
}
