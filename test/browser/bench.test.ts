import {mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {gzipSync} from "node:zlib";
import {expect, onTestFinished, test} from "vitest";
import {openAndWeigh} from "../../bench/site.js";
import {launchBrowser} from "../../scripts/browser.js";
import {serve} from "../../scripts/serve.js";

test("the benchmark weighs each script once, also those of workers that the page has ended", async () => {
  const site = mkdtempSync(join(tmpdir(), "fundcost-"));
  const scripts = {
    "page.js": `for (let i = 0; i < 5; i++) {
      const worker = new Worker("worker.js", {type: "module"});
      worker.onmessage = () => {
        worker.terminate();
        document.documentElement.dataset.ready = "";
      };
    }`,
    "worker.js": 'import "./chunk.js";',
    "chunk.js": 'postMessage("started");',
  };
  const files = {...scripts, "index.html": '<script src="page.js"></script>'};
  for (const [name, text] of Object.entries(files)) writeFileSync(`${site}/${name}`, text);
  const [browser, {url, server}] = await Promise.all([launchBrowser(), serve(0, "/", site)]);
  onTestFinished(async () => {
    await browser.close();
    server.close();
    rmSync(site, {recursive: true});
  });
  const size = Object.values(scripts).reduce((total, text) => total + gzipSync(text).length, 0);
  expect(await openAndWeigh(await browser.newPage(), url)).toBe(size);
});
