import {execFile} from "node:child_process";
import {cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {promisify} from "node:util";
import {expect, onTestFinished, test} from "vitest";
import {simulate} from "../../lib/index.js";
import {launchBrowser} from "../../scripts/browser.js";
import {serve} from "../../scripts/serve.js";
import {button, field, grouped, ready, shows} from "../support/site.js";

const scenarioOf = (amount) => ({
  version: 1,
  currency: "RUB",
  market: {kind: "growth", percent: "10"},
  holdings: [{fund: "sber-balanced", channel: "agent"}],
  orders: [
    {date: "2024-03-04", type: "buy", amount},
    {date: "2025-03-04", type: "sell", units: "all"},
  ],
});
const received = (amount) => simulate(scenarioOf(amount)).holdings[0].received;

const PAGE = `# A page of my own || Моя страница

~~~js
import * as Inputs from "@observablehq/inputs";

const amount = view(Inputs.text({label: "Amount", value: "100000"}));
~~~

~~~js
import {from} from "./generated/arquero.js";
import {simulate} from "./generated/fundcost.js";
import {format, t} from "./generated/reader.js";

const scenario = ${JSON.stringify(scenarioOf("AMOUNT")).replace('"AMOUNT"', "amount")};
const back = simulate(scenario).holdings[0].received;
display(html\`<p id="orders">\${from(scenario.orders).numRows()}</p>\`);
display(Plot.barY([+amount, +back]).plot());
~~~

\${t("You receive", "Вы получите")} \${format.money(back || 0, "RUB")}.
`;

/** Builds a copy of the project with one more page, so that the real src/ and dist/ stay as they are. */
async function siteWith(page) {
  const copy = mkdtempSync(join(tmpdir(), "fundcost-"));
  onTestFinished(() => rmSync(copy, {recursive: true, force: true}));
  for (const name of "src lib data scripts package.json tsconfig.json observablehq.config.ts".split(" "))
    cpSync(name, join(copy, name), {recursive: true});
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
  writeFileSync(join(copy, "src/own.md"), page);
  const build = ["--import", "tsx", "scripts/build-site.ts", "index", "own"];
  await promisify(execFile)(process.execPath, build, {cwd: copy});
  return join(copy, "dist");
}

test("a Markdown file in src/ is a page, whose cells run in the built site, in both languages and offline", async () => {
  const site = await siteWith(PAGE);
  expect(readdirSync(site).filter((name) => name.endsWith(".html"))).toEqual(["index.html", "own.html"]);
  expect(readFileSync(`${site}/licences.txt`, "utf8")).toMatch(/^@observablehq\/inputs \d/m);
  const [browser, {url, server}] = await Promise.all([launchBrowser(), serve(0, "/some/folder/", site)]);
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const page = await browser.newPage();
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("request", (request) => request.url().startsWith(url) || faults.push(`outside: ${request.url()}`));
  const main = page.locator("main");

  await page.goto(`${url}own.html?lang=en`);
  await ready(page);
  await shows(main, `You receive ₽${grouped(received("100000"))}.`);
  await field(page, "Amount").fill("250000");
  await shows(main, `You receive ₽${grouped(received("250000"))}.`);
  expect([await page.innerText("#orders"), await main.locator("svg rect").count()]).toEqual(["2", 2]);
  expect(await page.title()).toBe("A page of my own | Fundcost");
  await shows(page.locator("footer"), "Licences");

  await button(page, /Рус/).click();
  await shows(main, `Вы получите ${grouped(received("250000")).replace(",", " ").replace(".", ",")} ₽.`);
  expect([await page.innerText("h1"), await page.title()]).toEqual(["Моя страница", "Моя страница | Fundcost"]);

  await page.waitForFunction(() => navigator.serviceWorker.controller, null, {timeout: 60_000});
  await new Promise((closed) => server.close(closed).closeAllConnections());
  await page.reload();
  await shows(main, "Вы получите");
  expect(await main.locator("svg rect").count()).toBe(2);
  expect(faults).toEqual([]);
}, 400_000);
