import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {expect, onTestFinished, test} from "vitest";
import {launchBrowser} from "../../scripts/browser.js";
import {serve} from "../../scripts/serve.js";
import {writeOfflineWorker} from "../../scripts/site/offline.js";
import {field, ready, shows} from "../support/site.js";

test("a return visit opens with no network, and picks up a new release with the work kept", async () => {
  const site = mkdtempSync(join(tmpdir(), "fundcost-"));
  cpSync("dist", site, {recursive: true});
  const [browser, {url, server}] = await Promise.all([launchBrowser(), serve(0, "/some/folder/", site)]);
  onTestFinished(async () => {
    await browser.close();
    server.close();
    rmSync(site, {recursive: true});
  });
  const page = await browser.newPage();
  const visit = async (path) => {
    await page.goto(`${url}${path}?lang=en`);
    await ready(page);
  };
  const unplug = () => new Promise((closed) => server.close(closed).closeAllConnections());
  await visit("");
  await field(page, "Amount").fill("410000");
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  await unplug();
  await visit("risk.html");
  await shows(page.locator(".overview .lead"), "₽1,010,000");
  await visit("notebook");
  await shows(page.locator(".sheet"), "410,000");

  writeFileSync(
    `${site}/index.html`,
    readFileSync(`${site}/index.html`, "utf8").replace("What will a fund cost me", "A new release"),
  );
  writeOfflineWorker(site);
  await new Promise((listening) => server.listen(new URL(url).port, "127.0.0.1", listening));
  await visit("");
  await shows(page.locator("h1"), "A new release");
  await page.evaluate(async () => {
    const taken = new Promise((done) => navigator.serviceWorker.addEventListener("controllerchange", done));
    await (await navigator.serviceWorker.ready).update();
    await taken;
  });
  await unplug();
  await visit("");
  await shows(page.locator("h1"), "A new release");
  expect(await field(page, "Amount").inputValue()).toBe("410,000");
});

test("the release that open tabs use outlasts interrupted installs and a step back", async () => {
  const site = mkdtempSync(join(tmpdir(), "fundcost-"));
  const [browser, {url, server}] = await Promise.all([launchBrowser(), serve(0, "/", site)]);
  onTestFinished(async () => {
    await browser.close();
    server.close();
    rmSync(site, {recursive: true});
  });
  const publish = (name) => {
    rmSync(`${site}/_import`, {recursive: true, force: true});
    mkdirSync(`${site}/_import`);
    for (const file of [`_import/${name}.js`, "index.html", "risk.html"]) writeFileSync(`${site}/${file}`, name);
    writeOfflineWorker(site);
  };
  const page = await browser.newPage();
  const install = () =>
    page.evaluate(async () => {
      const known = await navigator.serviceWorker.getRegistration();
      const {installing} = await (known?.update() ?? navigator.serviceWorker.register("offline.js"));
      while (!["activated", "redundant"].includes(installing.state))
        await new Promise((changed) => installing.addEventListener("statechange", changed, {once: true}));
      return installing.state;
    });
  const kept = () =>
    page.evaluate(async () => {
      const requests = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
      return requests
        .flat()
        .flatMap((request) => request.url.match(/(\w+)\.js$/)?.[1] ?? [])
        .sort();
    });
  publish("a");
  await page.goto(url);
  expect(await install()).toBe("activated");

  publish("broken");
  rmSync(`${site}/risk.html`);
  expect(await install()).toBe("redundant");
  expect(await kept()).toEqual(["a"]);

  // This is what a browser leaves when it is closed during an install.
  await page.evaluate(
    async (scope) => (await caches.open(`fundcost ${scope} cut`)).put("_import/cut.js", new Response("cut")),
    url,
  );
  publish("b");
  await install();
  expect(await kept()).toEqual(["a", "b"]);
  expect(await page.evaluate(async () => (await fetch("_import/a.js")).text())).toBe("a");

  for (const name of ["a", "c"]) {
    publish(name);
    await install();
  }
  expect(await kept()).toEqual(["a", "c"]);
});
