import {readdirSync, readFileSync} from "node:fs";
import {gzipSync} from "node:zlib";
import {expect, test} from "vitest";
import {funds} from "../../lib/index.js";
import {isFundPage} from "../../scripts/site/fund-pages.js";
import {field, ready, shows, textOf, useSite} from "../support/site.js";

const open = useSite();
/** The pages of the catalogue's funds are in Russian without scripts, and have tests of their own. */
const pages = readdirSync("dist", {recursive: true}).filter((name) => name.endsWith(".html") && !isFundPage(name));
const CYRILLIC = /[а-я]/;

test.each(pages)("%s has its navigation, heading and prose without scripts, in either language", async (path) => {
  const page = await open(path, {javaScriptEnabled: false});
  expect(await page.locator("nav .menu a").count()).toBeGreaterThan(7);
  await page.locator(".menu summary:visible").first().click();
  expect(await page.locator(".menu a:visible").count()).toBeGreaterThan(1);
  await page.locator(".menu summary:visible").first().click();
  expect((await textOf(page.locator("main"))).length).toBeGreaterThan(150);
  expect(await textOf(page.locator("h1"))).toMatch(/^[^а-я]+$/);
  await field(page, "Рус").check();
  expect(await textOf(page.locator("h1"))).toMatch(CYRILLIC);
  const html = readFileSync(`dist/${path}`, "utf8");
  for (const name of ["description", "og:title", "og:description", "og:image"])
    expect(html).toMatch(new RegExp(`="${name}" content="[^"]{8}`));
});

test.each([
  ["funds", "from day 1096: 0%"],
  ["method", "A holiday on either day cancels the whole window"],
  ["glossary", "надбавка"],
])("%s is whole without scripts", async (path, words) => {
  const page = await open(path, {javaScriptEnabled: false});
  expect((await textOf(page.locator("main"))).toLowerCase()).toContain(words.toLowerCase());
});

test("a Russian reader gets Russian before any module has run", async () => {
  const page = await open("method?lang=en", {locale: "ru-RU"});
  await page.route("**/*.js", (route) =>
    route.fulfill({contentType: "text/javascript", body: "export const define = () => {}, registerFile = define;"}),
  );
  await page.goto(page.url().replace(/method.*/, "risk"));
  expect(await page.locator("html[data-ready]").count()).toBe(0);
  expect([await textOf(page.locator("h1")), await page.title()]).toEqual([
    "Во что мне обойдётся фонд?",
    "Риск | Fundcost",
  ]);
});

test("Compare answers from the files that its HTML names, which come to 215 kB at most", async () => {
  const html = readFileSync("dist/index.html", "utf8");
  const named = [...html.matchAll(/<link rel="(?:modulepreload|stylesheet)"[^>]* href="\.\/([^"]+)"/g)];
  const files = ["index.html", ...named.map(([, file]) => file)];
  const page = await open("");
  // Any other request is left waiting, so an answer that needed one would never come.
  await page
    .context()
    .route("**/*", (route) => files.some((file) => route.request().url().endsWith(file)) && route.continue());
  await page.goto(new URL("index.html", page.url()).href, {waitUntil: "commit"});
  await page.waitForSelector(".ranking .moneyBack");
  const size = files.reduce((total, file) => total + gzipSync(readFileSync(`dist/${file}`)).length, 0);
  expect(size).toBeLessThanOrEqual(215_000);
});

test("each fund has a page of its own, whose links keep the language and the sub-path", async () => {
  expect(pages.filter((path) => path.startsWith("funds/")).sort()).toEqual(
    funds.map(({id}) => `funds/${id}.html`).sort(),
  );
  const page = await open("funds?lang=ru");
  await page.getByRole("link", {name: "Сбер Сбалансированный"}).click();
  await page.waitForURL(/funds\/sber-balanced/);
  await shows(page.locator("main"), "Вознаграждение УК: 3,3 % п. 100");
  await ready(page);
  await page.getByRole("link", {name: "Надбавка", exact: true}).click();
  await shows(page.locator(":target"), "Надбавка");
});
