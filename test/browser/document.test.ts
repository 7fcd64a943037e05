import {readFile} from "node:fs/promises";
import {describe, expect, test} from "vitest";
import {shiftDate} from "../../lib/index.js";
import {readNotebookLink} from "../../lib/notebook/index.js";
import {allFive, buy, scenarioOf, sell, table} from "../support/scenarios.js";
import {
  button,
  cell,
  documentNames,
  downloaded,
  dropFile,
  field,
  goTo,
  linkTo,
  ready,
  setPathKind,
  shared,
  shows,
  textOf,
  toTab,
  type,
  useSite,
} from "../support/site.js";

const open = useSite();
const prices = Array.from({length: 500}, (_, days) => [
  shiftDate("2024-01-01", {days}),
  (1000 + days + (days % 7) / 3).toFixed(2),
]);
const priceFile = `Date,Price\n${prices.join("\n")}`;
const THREE_ROWS = scenarioOf(
  [buy("2024-01-16", "50000"), buy("2024-02-06", "20000"), buy("2024-03-05", "30000")],
  {},
  {holdings: allFive},
);
const amounts = (page) => Promise.all([0, 1, 2].map((row) => textOf(cell(page, row, "amount"))));
const inTab = (page, path) => open(path, {context: page.context()});

async function importPrices(page) {
  await dropFile(page, "alfa-capital-prices.csv", priceFile);
  await page.getByLabel("published unit prices").check();
  await button(page, "Import").click();
  await shows(page.locator(".answer"), "alfa-capital-prices.csv");
}

/** Keeps a tab from hearing of other tabs, as a browser does with one that it has frozen. */
const deafen = () => addEventListener("storage", (event) => event.stopImmediatePropagation());

describe.each([
  ["that follow each other", undefined],
  ["that hear nothing of each other", deafen],
])("two tabs %s", (_, init) => {
  test("keep an edit of row 1 and of row 3", async () => {
    const first = await open(await linkTo("notebook?lang=en", THREE_ROWS), {init});
    const second = await inTab(first, "notebook?lang=en");
    await type(first, 0, "amount", "51000");
    await type(second, 2, "amount", "33000");
    if (!init) await expect.poll(() => amounts(first)).toEqual(["51,000", "20,000", "33,000"]);
    for (const page of [first, second]) await page.goto("about:blank");
    const later = await inTab(first, "notebook?lang=en");
    await expect.poll(() => amounts(later)).toEqual(["51,000", "20,000", "33,000"]);
    expect(await documentNames(later)).toHaveLength(1);
  });

  test("keep an edit of a segment and of the horizon", async () => {
    const first = await open("designer?lang=en&step=clients", {init});
    const second = await inTab(first, "designer?lang=en&step=clients");
    await field(first, "Segments, row 1: Clients").fill("77");
    await first.locator(".document-line").waitFor();
    await field(second, "Horizon, years").fill("7");
    for (const page of [first, second]) await page.goto("about:blank");
    const later = await inTab(first, "designer?lang=en&step=clients");
    const values = ["Segments, row 1: Clients", "Horizon, years"].map((label) => field(later, label).inputValue());
    expect(await Promise.all(values)).toEqual(["77", "7"]);
  });
});

test("two tabs that change one cell keep both versions, and say so", async () => {
  const first = await open(await linkTo("notebook?lang=en", THREE_ROWS), {init: deafen});
  const second = await inTab(first, "notebook?lang=en");
  await type(first, 0, "amount", "51000");
  await second.waitForFunction(() => Object.values(localStorage).some((stored) => stored.includes('"51000"')));
  await first.reload();
  await type(second, 0, "amount", "52000");
  await shows(second.getByRole("status"), "both versions are kept");
  await first.reload();
  await expect.poll(async () => [(await amounts(first))[0], (await amounts(second))[0]]).toEqual(["51,000", "52,000"]);
  expect(await documentNames(first)).toHaveLength(2);
});

describe("one history", () => {
  test("undoes imported prices before the orders pasted earlier", async () => {
    const page = await open(await linkTo("notebook?lang=en", THREE_ROWS));
    await page.evaluate(() => navigator.clipboard.writeText("02.04.2024\tbuy\t7000\n03.04.2024\tbuy\t8000"));
    await cell(page, 3, "date").click();
    await page.keyboard.press("Control+v");
    await shows(cell(page, 4, "amount"), "8,000");
    await importPrices(page);
    await page.keyboard.press("Control+z");
    await shows(page.locator(".answer"), "Prices are modelled");
    await shows(page.locator(".lead"), "₽115,000.00");
    await page.keyboard.press("Control+z");
    await shows(page.locator(".lead"), "₽100,000.00");
  });

  test("brings back deleted rows after a reload, and from another page", async () => {
    const page = await open(await linkTo("notebook?lang=en", THREE_ROWS));
    await cell(page, 0, "date").click();
    await page.keyboard.press("Control+a");
    await button(page, "Delete").click();
    await expect.poll(() => textOf(cell(page, 0, "amount"))).toBe("");
    await page.reload();
    await goTo(page, "Compare");
    await button(page, "Undo").click();
    await shows(page.locator(".lead"), "₽100,000");
  });

  test("takes a whole drag of a drawn path, or a whole typed number, as one step", async () => {
    const page = await open("?lang=en");
    await setPathKind(page, "Drawn");
    const before = await textOf(page.locator(".lead"));
    await page.locator(".drawable svg").hover({position: {x: 800, y: 100}});
    await page.mouse.down();
    await page.locator(".drawable svg").hover({position: {x: 810, y: 50}});
    await page.mouse.up();
    await field(page, "Amount").selectText();
    await page.keyboard.type("654321");
    await page.keyboard.press("Control+z");
    await expect.poll(() => field(page, "Amount").inputValue()).toBe("300,000");
    expect(await textOf(page.locator(".lead"))).not.toBe(before);
    await page.keyboard.press("Control+z");
    await expect.poll(() => textOf(page.locator(".lead"))).toBe(before);
  });
});

test("the fund with the user's prices is in view on a return, and in an opened file", async () => {
  const page = await open(await linkTo("notebook?lang=en", THREE_ROWS));
  await importPrices(page);
  await button(page, "Share").click();
  const file = await readFile(await downloaded(page, "Download the document"));
  const elsewhere = await open("notebook?lang=en");
  await dropFile(elsewhere, "mine.json", file);
  for (const other of [await inTab(page, "notebook?lang=en"), elsewhere]) {
    await shows(other.locator(".lead"), "In Alfa-Capital");
    await shows(other.locator(".answer"), "alfa-capital-prices.csv");
  }
});

test("a random path opens as a named document that calls it random, and real prices stay in the first", async () => {
  const real = scenarioOf([buy("2024-01-16", "50000"), sell("2025-01-16")], {prices: table(...prices)}, {name: "Mine"});
  const page = await open("risk?lang=en");
  await dropFile(page, "mine.json", JSON.stringify(real));
  await shows(page.locator("#risk .lead"), "₽50,000");
  await page.locator("#one-path > summary").click();
  await field(page, "Path number").fill("17");
  await button(page, "Open it in the notebook").click();
  await page.waitForURL(/notebook/);
  await shows(page.locator(".answer"), "a random path, not real prices");
  expect(await documentNames(page)).toEqual(["Random market 17: Mine", "Mine"]);
  await button(page, "Go back to it").click();
  await shows(page.locator(".answer"), "Prices are the published ones");
});

describe("sharing", () => {
  async function withSecrets() {
    const page = await open(await linkTo("designer?lang=en", THREE_ROWS));
    await field(page, "Start from").selectOption({label: "A copy of Sber Balanced"});
    await field(page, "Name in English").fill("Secret schedule");
    await toTab(page, "Clients");
    await field(page, "Segments, row 1: Clients").fill("77");
    return page;
  }

  test("from the designer gives the study and not the orders, and the file has both", async () => {
    const page = await withSecrets();
    const {link, contents} = await shared(page);
    expect(contents).toBe("The fee schedule “Secret schedule”, and the client segments (8) with their assumptions");
    expect(JSON.stringify(await readNotebookLink(new URL(link).hash))).not.toContain("2024-02-06");
    await shows(page.getByRole("dialog"), "messengers cut those over 4,000");
    const part = JSON.parse(await readFile(await downloaded(page, "Download as a file"), "utf8"));
    expect(part).toEqual(JSON.parse(JSON.stringify(await readNotebookLink(new URL(link).hash))));
    const whole = JSON.parse(await readFile(await downloaded(page, "Download the document"), "utf8"));
    expect([whole.scenario.orders, whole.study.clients.segments[0].count]).toEqual([THREE_ROWS.orders, 77]);

    const colleague = await open(link);
    expect(await field(colleague, "Segments, row 1: Clients").inputValue()).toBe("77");
    await toTab(colleague, "Terms");
    expect(await field(colleague, "Name in English").inputValue()).toBe("Secret schedule");
  });

  test("from a lesson gives that lesson and nothing of the document", async () => {
    const page = await withSecrets();
    await goTo(page, "Lessons");
    await field(page, "Lesson").selectOption("fifo");
    const {link} = await shared(page);
    expect(new URL(link).hash).toMatch(/^#lesson=fifo(&[\w=.-]+){1,5}$/);
    expect(await field(await open(link), "Lesson").inputValue()).toBe("fifo");
  });

  test("from Compare names the own fund that goes, and leaves the clients out", async () => {
    const page = await withSecrets();
    await goTo(page, "Compare");
    const {link, contents} = await shared(page);
    expect(contents).toContain("All the terms of Secret schedule");
    expect(Object.keys(await readNotebookLink(new URL(link).hash))).toEqual(["format", "version", "scenario"]);
    await field(page, "Leave my own funds out").check();
    const sent = async () =>
      JSON.stringify(await readNotebookLink(new URL(await field(page, "Link").inputValue()).hash));
    await expect.poll(sent).not.toContain("Secret");
  });

  test("a link of format version 1 opens with the fund that its address names", async () => {
    const page = await open(await linkTo("holding-period?lang=en&fund=2", THREE_ROWS));
    await shows(page.locator("#wait"), "In Sber Balanced");
    await page.reload();
    await ready(page);
    await shows(page.locator("#wait"), "In Sber Balanced");
  });
});
