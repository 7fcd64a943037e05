import {spawn} from "node:child_process";
import {once} from "node:events";
import {mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {createServer} from "node:http";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {json} from "node:stream/consumers";
import sirv from "sirv";
import {expect, onTestFinished, test} from "vitest";
import {writeLink} from "../../lib/files/index.js";
import {simulate} from "../../lib/index.js";
import {today} from "../../src/i18n/format.js";
import {HELD, linkToMine} from "../support/my-funds.js";
import {buy, scenarioOf, sell} from "../support/scenarios.js";
import {grouped, PAGES} from "../support/site.js";

const scenario = scenarioOf([buy("2024-01-16", "100000"), sell("2025-06-02")]);
// These browsers run on the real clock, and a value that is months old gets no advice.
const valuedToday = (row) => ({...row, value: {...row.value, date: today()}});
const held = {accounts: HELD.accounts.map((account) => ({...account, rows: account.rows.map(valuedToday)}))};
const STEPS = [
  ...Object.entries(PAGES).map(([route, part]) => ({
    path: `/${route.replace(/^[^?]*/, (page) => `${page || "index"}.html`)}${route.includes("?") ? "&" : "?"}lang=ru`,
    parts: [part.replace(":visible", "")],
    types: route === "" ? "#plan input" : undefined,
  })),
  {path: `/${await linkToMine(held)}`, parts: [".my-row .gain"]},
  {path: `/notebook.html?lang=en#${await writeLink(scenario)}`, parts: [".ag-cell", ".lead strong"]},
];

/** Firefox's own calls home go to the test's server, which refuses them. */
const FIREFOX_PREFERENCES = {
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": "PORT",
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": "PORT",
  "network.proxy.failover_direct": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "browser.aboutwelcome.enabled": false,
};

function miniBrowser() {
  const found = readdirSync("/usr/lib")
    .filter((folder) => folder.endsWith("-linux-gnu"))
    .flatMap((folder) =>
      readdirSync(`/usr/lib/${folder}`)
        .filter((name) => /^webkit(2gtk|gtk)-/.test(name))
        .map((name) => `/usr/lib/${folder}/${name}/MiniBrowser`),
    );
  if (!found.length) throw new Error("No WebKit was found. Install webkit2gtk-driver and xvfb");
  return found[0];
}

const COMMANDS = {
  Firefox(url, home) {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
    );
    writeFileSync(join(home, "user.js"), lines.join("\n").replaceAll('"PORT"', new URL(url).port));
    return [process.env.FIREFOX_PATH ?? "firefox-esr", "--headless", "--no-remote", "--profile", home, url];
  },
  WebKit: (url) => ["xvfb-run", "-a", miniBrowser(), "--geometry=1280x800", url],
};

/** Serves the site with the walker in each page. Settles with its report on each step. */
async function walked(start) {
  const [files, reports] = [sirv("dist"), []];
  const walker = readFileSync("test/engines/walker.js", "utf8");
  const server = createServer(async (request, response) => {
    const [path] = request.url.split("?");
    if (!path.startsWith("/")) return response.writeHead(403).end();
    if (path === "/report") {
      reports.push({path: STEPS[reports.length].path, ...(await json(request))});
      response.end(STEPS[reports.length]?.path ?? "");
      if (reports.length === STEPS.length) server.emit("walked");
    } else if (path.endsWith(".html")) {
      const script = `<script>window.step = ${JSON.stringify(STEPS[reports.length])};{${walker}}</script>`;
      response.setHeader("Content-Type", "text/html");
      response.end(readFileSync(`dist${path}`, "utf8").replace('<meta charset="utf-8">', (meta) => meta + script));
    } else files(request, response);
  });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = start(`http://127.0.0.1:${server.address().port}${STEPS[0].path}`);
  await Promise.race([once(server, "walked"), once(browser, "exit")]);
  return reports;
}

test.each(Object.keys(COMMANDS))("every page works in %s, and a link gives the library's figure", async (name) => {
  const home = mkdtempSync(join(tmpdir(), "fundcost-"));
  const reports = await walked((url) => {
    const [command, ...args] = COMMANDS[name](url, home);
    const browser = spawn(command, args, {detached: true, stdio: "ignore", env: {...process.env, HOME: home}});
    onTestFinished(async () => {
      if (browser.pid && browser.exitCode === null) {
        process.kill(-browser.pid);
        await once(browser, "exit");
      }
      rmSync(home, {recursive: true, force: true, maxRetries: 10});
    });
    return browser;
  });
  expect(reports.filter(({faults}) => faults.length)).toEqual([]);
  expect(reports).toHaveLength(STEPS.length);
  expect(reports.at(-1).answer).toContain(grouped(simulate(scenario).holdings[0].received));
});
