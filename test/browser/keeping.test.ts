import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {openSheets} from "../../lib/files/index.js";
import {funds, simulate} from "../../lib/index.js";
import {buy, scenarioOf, sell} from "../support/scenarios.js";
import {
  button,
  documentNames,
  downloaded,
  dropFile,
  field,
  goTo,
  linkTo,
  moneyBack,
  setTax,
  shows,
  textOf,
  toTab,
  useSite,
} from "../support/site.js";

const open = useSite();
const OTHER = scenarioOf([buy("2024-01-16", "777000"), sell("2026-01-16")], {label: "=HYPERLINK(1)"});
const keeping = (page) => button(page, "Share").click();
const savedNames = (page) => page.locator(".saved strong").allInnerTexts();

test("the scenario survives a reload and a change of page, and a link takes it to someone else", async () => {
  const page = await open("?lang=en");
  await field(page, "Amount").fill("123456");
  await setTax(page, "none");
  const figures = await moneyBack(page);
  await goTo(page, "Funds");
  await goTo(page, "Compare");
  await page.reload();
  await expect.poll(() => moneyBack(page)).toEqual(figures);
  await keeping(page);
  expect(await moneyBack(await open(await field(page, "Link").inputValue()))).toEqual(figures);
});

test("a link opens another document, and a damaged or newer one changes nothing", async () => {
  const page = await open("?lang=en");
  await field(page, "Amount").fill("123456");
  const link = await linkTo(page.url(), OTHER);
  await page.goto(link.slice(0, -20));
  await shows(page.getByRole("alert"), "damaged or cut short");
  await dropFile(page, "new.json", JSON.stringify({...OTHER, version: 2}));
  await shows(page.getByRole("alert"), "newer version");
  await page.goto(link);
  await shows(page.locator(".lead"), "₽777,000");
  await button(page, "Go back to it").click();
  await expect.poll(() => field(page, "Amount").inputValue()).toBe("123,456");
  await page.goto(link);
  await shows(page.locator(".lead"), "₽777,000");
  expect(await documentNames(page)).toEqual(["₽777,000 for 2 years", expect.stringContaining("₽123,456 and")]);
});

test("documents are renamed, copied, deleted, brought back, and moved to another browser in one file", async () => {
  const init = () => {
    if (navigator.storage) navigator.storage.persist = async () => (window.askedToPersist = true);
  };
  const page = await open("?lang=en", {init});
  await field(page, "Amount").fill("111000");
  await shows(page.locator(".document-line"), "Saved only in this browser");
  expect(await page.evaluate(() => window.askedToPersist)).toBe(true);
  await button(page, "Documents").click();
  await page.getByRole("button", {name: /^Rename/}).click();
  await field(page, "Name").fill("<b>Flat</b>");
  await page.keyboard.press("Enter");
  await button(page, "Copy: <b>Flat</b>").click();
  await button(page, "Delete: <b>Flat</b> (copy)").click();
  await expect.poll(() => savedNames(page)).toEqual(["<b>Flat</b>"]);
  await button(page, "Bring it back").click();
  const backup = await readFile(await downloaded(page, "Back up all"));
  await expect.poll(() => textOf(page.locator(".document-line"))).toBe("<b>Flat</b>");

  const elsewhere = await open("?lang=en");
  for (const added of [2, 0]) {
    await dropFile(elsewhere, "backup.json", backup);
    await shows(elsewhere.getByRole("status"), `${added} of 2`);
  }
  await button(elsewhere, "Open: <b>Flat</b> (copy)").click();
  await expect.poll(() => field(elsewhere, "Amount").inputValue()).toBe("111,000");
});

test("blocked storage gives a warning, and the page works on", async () => {
  const init = () => {
    for (const area of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, area, {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
  };
  const page = await open("?lang=en", {init});
  await field(page, "Amount").fill("410000");
  await shows(page.getByRole("alert"), "full or blocked");
  await shows(page.locator(".lead"), "₽1,010,000");
});

test("the downloads are the command line's scenario, and spreadsheets in which text stays text", async () => {
  const page = await open(await linkTo("?lang=en", OTHER));
  const [expected] = simulate(OTHER).holdings;
  await keeping(page);
  expect(
    simulate(JSON.parse(await readFile(await downloaded(page, "Download the document"), "utf8")).scenario).holdings[0],
  ).toEqual(expected);
  expect(await readFile(await downloaded(page, "Export CSV"), "utf8")).toContain(
    `'=HYPERLINK(1),2026-01-16,Sell,Done,2026-01-16`,
  );
  const sheets = await openSheets(await readFile(await downloaded(page, "Export XLSX")));
  expect(sheets.map(({name}) => name)).toEqual(["Summary", "Orders", "By month", "=HYPERLINK(1)", "Assumptions"]);
  expect(sheets[0].rows[1][1]).toBe("=HYPERLINK(1)");
  expect(sheets[3].rows[3]).toEqual(expect.arrayContaining(["2026-01-16", Number(expected.received)]));
});

test("browser storage of format version 1 opens whole", async () => {
  const stored = await readFile("test/frozen/v1/storage.json", "utf8");
  const page = await open("notebook?lang=en", {
    init: `if (location.host && !localStorage.length) Object.assign(localStorage, ${stored})`,
  });
  await shows(page.locator(".sheet"), "16 Jan 2024");
  await shows(page.locator(".sheet .bad").first(), "next spring");
  await goTo(page, "Designer");
  await expect.poll(() => page.locator("#changes tbody tr").count()).toBe(2);
  expect(await field(page, "Exit charge, tier 1: Rate").inputValue()).toBe("2.75");
  await toTab(page, "Clients");
  expect(await field(page, "Segments, row 1: Clients").inputValue()).toBe("77");
  await goTo(page, "Compare");
  await button(page, "Documents").click();
  await button(page, "New document").click();
  await expect.poll(() => page.locator(".ranking [data-place]").count()).toBe(funds.length);
  await button(page, "Documents").click();
  await button(page, "Open: Frozen scenario").click();
  await shows(page.locator(".ranking"), "Frozen fund (yours)");
  await page.reload();
  expect(await documentNames(page)).toHaveLength(2);
});

test("a stored document that cannot be read is kept, and can be downloaded", async () => {
  const stored = {"fundcost:work": JSON.stringify({version: 1, scenario: {...OTHER, version: 7}})};
  const page = await open("?lang=en", {
    init: `if (location.host) Object.assign(localStorage, ${JSON.stringify(stored)})`,
  });
  await shows(page.getByRole("alert"), "could not be opened");
  await button(page, "Documents").click();
  const file = await downloaded(page, "Download as a file: A document that cannot be opened");
  expect(JSON.parse(await readFile(file, "utf8")).scenario.orders).toEqual(OTHER.orders);
});

test("a stored document and a backup of notebook version 1 open whole", async () => {
  const notebook = JSON.parse(await readFile("test/frozen/notebook-v1/notebook.json", "utf8"));
  const shelved = {notebook, revisions: ["r1"], undo: [], redo: [], savedAt: "2026-03-01T10:00:00.000Z"};
  const stored = {"fundcost:document": '"d1"', "fundcost:document:d1": JSON.stringify(shelved)};
  const page = await open("notebook?lang=en", {
    init: `if (location.host && !localStorage.length) Object.assign(localStorage, ${JSON.stringify(stored)})`,
  });
  await shows(page.locator(".lead"), "These are your real deals");
  await shows(page.locator(".sheet"), "47.50000");
  await shows(page.locator(".sheet .bad").first(), "next spring");
  await goTo(page, "My portfolio");
  await expect.poll(() => page.locator(".my-row").count()).toBe(1);
  const renamed = {...notebook, scenario: {...notebook.scenario, name: "From the backup"}};
  await dropFile(page, "backup.json", JSON.stringify({format: "backup", version: 1, notebooks: [renamed]}));
  await shows(page.getByRole("dialog"), "From the backup");
});
