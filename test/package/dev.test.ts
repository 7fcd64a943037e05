import {spawn} from "node:child_process";
import {cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {expect, test} from "vitest";
import {launchBrowser} from "../../scripts/browser.js";

test("the preview reloads on a change to a page, a component, the library or the data", async () => {
  const copy = mkdtempSync(join(tmpdir(), "fundcost-dev-"));
  for (const name of "src lib data scripts package.json tsconfig.json observablehq.config.ts".split(" "))
    cpSync(name, join(copy, name), {recursive: true});
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
  const dev = spawn(process.execPath, ["--import", "tsx", "scripts/dev.ts", "--no-open"], {cwd: copy});
  const browser = await launchBrowser();
  try {
    let printed = "";
    for (const stream of [dev.stdout, dev.stderr]) stream.on("data", (text) => (printed += text));
    await expect.poll(() => printed, {timeout: 120_000}).toMatch(/http:\/\/127\.0\.0\.1:\d+/);
    const page = await browser.newPage();
    await page.goto(`${/http:\/\/127\.0\.0\.1:\d+/.exec(printed)[0]}/notebook?lang=en`);
    await page.waitForSelector("html[data-ready]", {timeout: 120_000});
    for (const [file, from, to, shown] of [
      ["src/notebook.md", "# What", "# Edited page: what", "Edited page"],
      [
        "src/components/kit/ui/layout.tsx",
        '<div class="answer">',
        '<div class="answer">Edited component',
        "Edited component",
      ],
      ["data/funds/alfa-by-balanced/definition.json", '"Alfa-Bank Belarus"', '"Edited data"', "Edited data"],
      ["lib/report/report.ts", "moneyText(journal.paid)", '"424242.42"', "424,242.42"],
    ]) {
      writeFileSync(join(copy, file), readFileSync(join(copy, file), "utf8").replace(from, to));
      await expect.poll(() => page.innerText("main").catch(() => ""), {timeout: 120_000}).toContain(shown);
    }
  } finally {
    await browser.close();
    dev.kill();
    rmSync(copy, {recursive: true, force: true});
  }
});
