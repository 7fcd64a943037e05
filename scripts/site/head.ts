import {type Built, isWanted, rootFrom} from "./built.js";

const ICON = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'><rect width='32' height='32' rx='7' fill='teal'/><path d='M8 24V15M16 24V8M24 24V12' stroke='white' stroke-width='4' stroke-linecap='round'/></svg>`;

/**
 * Settles the language before the first paint: `?lang=`, else the reader's last choice, else the browser's. The Back
 * button may lead to an address from before the reader switched, so there the choice comes first.
 */
const CHOOSE_LANGUAGE = `{
  const stored = (area) => { try { return JSON.parse(window[area].getItem("fundcost:language")); } catch (error) {} };
  const [visit] = performance.getEntriesByType("navigation");
  const lang = [
    visit && visit.type === "back_forward" && stored("sessionStorage"),
    new URLSearchParams(location.search).get("lang"),
    stored("localStorage"),
    ...navigator.languages.map((tag) => tag.slice(0, 2).replace("be", "ru")),
    "en",
  ].find((code) => code === "en" || code === "ru");
  document.documentElement.lang = lang;
  document.documentElement.dataset.scripts = "";
  document.title = document.querySelector('meta[name="title-' + lang + '"]').content;
}`;

/** In the oldest syntax. All that it asks for came with Safari 15.4, and before Chrome 109 and Firefox 115. */
const SPOT_OLD_BROWSER = `if (!(window.structuredClone && window.HTMLDialogElement && Object.hasOwn && [].findLast && [].at) ||
  /Firefox\\/(\\d\\d|10\\d|11[0-4])\\.|Chrome\\/(\\d\\d|10[0-8])\\./.test(navigator.userAgent))
  document.documentElement.setAttribute("data-old", "");`;

const inline = (script: string) => `<script>${script.replace(/\n\s*/g, " ")}</script>`;
const escaped = (text: string) => text.replace(/[&"<]/g, (char) => `&#${char.charCodeAt(0)};`);
const meta = (kind: "name" | "property", name: string, content: string) =>
  `<meta ${kind}="${name}" content="${escaped(content)}">`;

/** Messengers want the picture's whole address, which only the host knows. */
function pictureUrl(path: string): string {
  const site = process.env.SITE_URL;
  return `${site ? site.replace(/\/?$/, "/") : rootFrom(path)}preview.png`;
}

/** A page that the menu does not name takes its title from its front matter or its heading. */
export function headOf({pages, anyPage, fundPages}: Built, path: string, title: string | null): string {
  const [en = "", ru = en] = (title ?? path.slice(1)).split(/\s+\|\|\s+/);
  const page = pages[path] ?? {...anyPage, title: {en, ru}};
  const {description} = page;
  const both = `${description.ru} ${description.en}`;
  return [
    `<link rel="icon" href="data:image/svg+xml,${ICON}">`,
    meta("name", "color-scheme", "light dark"),
    meta("name", "description", page.name ? description.ru : both),
    meta("name", "title-en", `${page.title.en} | Fundcost`),
    meta("name", "title-ru", `${page.title.ru} | Fundcost`),
    meta("property", "og:type", "website"),
    meta("property", "og:site_name", "Fundcost"),
    meta("property", "og:title", page.name ? page.title.ru : `${page.title.ru} · ${page.title.en}`),
    meta("property", "og:description", both),
    meta("property", "og:image", pictureUrl(path)),
    meta("name", "twitter:card", "summary_large_image"),
    meta("name", "fund-pages", fundPages.filter((number) => isWanted(`/catalogue/${number}`)).join(" ")),
    // The preview has no service worker.
    process.argv.includes("build") ? meta("name", "offline-worker", `${rootFrom(path)}offline.js`) : "",
    inline(SPOT_OLD_BROWSER),
    inline(CHOOSE_LANGUAGE),
  ].join("\n");
}
