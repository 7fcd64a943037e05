import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {openSheets, writeLink} from "../../lib/files/index.js";
import {downloaded, shows, textOf, useSite} from "../support/site.js";
import {documentOf, ECONOMICS, studyOf} from "../support/studies.js";

const open = useSite();

/** What printing gives: the number of pages, and the text and fields that are on them. */
async function printed(page) {
  const pdf = await page.pdf({format: "A4"});
  // A button's print() blocks, so the memo must be there as soon as the event has been heard.
  const isDrawn = await page.evaluate(
    () => dispatchEvent(new Event("beforeprint")) && !!document.querySelector(".memo svg"),
  );
  expect(isDrawn).toBe(true);
  await page.emulateMedia({media: "print"});
  const result = {
    pages: pdf.toString("latin1").match(/\/Type\s*\/Page\b/g).length,
    text: await textOf(page.locator("body")),
    fields: await page.locator(":is(input, select, button):visible").count(),
    charts: await page.locator("svg.plot:visible").count(),
  };
  await page.emulateMedia({media: null});
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  return result;
}

test("five variants print as a memo of two pages from any tab, stand against the market, and export", async () => {
  const page = await open(`designer?lang=en#${await writeLink(documentOf(5, "en", ECONOMICS))}`);
  const shutOut = Number(studyOf(1, "en", ECONOMICS).comparison.variants[0].clientsBy["shut-out"]).toLocaleString("en");
  await shows(page.locator(".lead"), `shuts out ${shutOut} clients`);
  await page.locator("#effect svg").first().waitFor();
  const english = await printed(page);
  expect(english).toMatchObject({pages: 2, fields: 0, charts: 2});
  expect(english.text).toMatch(/^Memo on the fees of Sber Balanced/);
  for (const sentence of [
    `Clients: shut out ${shutOut} 0 0 0 0`,
    "Manager's fee: 3.3% → 1.2%",
    "The clients are made up",
    "Discount: 3.5% is above the legal 3%",
    "4 Apr 2026, 1 month after the announcement (§124): Exit charge",
    "Agent: ₽100,000 first, ₽1,500 later",
  ])
    expect(english.text).toContain(sentence);

  await page.getByRole("tab", {name: "Comparison"}).click();
  await shows(page.locator("#market"), "1.2% median 2% in the cheapest quarter");
  await shows(page.locator("#market"), "the few funds built into this site, as of 30 Jun 2026");

  await page.getByRole("tab", {name: "Memo"}).click();
  const [summary] = await openSheets(await readFile(await downloaded(page, "Download the analysis (XLSX)")));
  expect(summary.rows[0].slice(1, 4)).toEqual(["Baseline: Sber Balanced", "Higher minimum", "Lower fee"]);

  await page.getByText("Рус", {exact: true}).click();
  const russian = await printed(page);
  expect(russian).toMatchObject({pages: 2, fields: 0, charts: 2});
  expect(russian.text).toContain(`Клиенты: теряют доступ ${shutOut.replace(",", " ")}`);
});
