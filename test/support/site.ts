import {afterAll, afterEach, beforeAll, expect} from "vitest";
import {writeLink} from "../../lib/files/index.js";
import {launchBrowser} from "../../scripts/browser.js";
import {serve} from "../../scripts/serve.js";

export const TODAY = "2026-03-03";
export const PHONE = {width: 390, height: 844};
export const DESKTOP = {width: 1280, height: 800};

/** Serves the built site from a sub-path. A test fails on any console error, failed request or outside request. */
export function useSite() {
  let browser;
  let site;
  let faults = [];
  const contexts = [];
  beforeAll(async () => {
    [browser, site] = await Promise.all([launchBrowser(), serve(0, "/some/folder/")]);
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    site?.server.close();
  });

  async function newContext({init, expectedError, realClock, ...options}) {
    const context = await browser.newContext({
      viewport: DESKTOP,
      serviceWorkers: "block",
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    contexts.push(context);
    context.setDefaultTimeout(20_000);
    // The fixed clock also empties the browser's performance entries.
    if (!realClock && options.javaScriptEnabled !== false) await context.clock.setFixedTime(`${TODAY}T12:00:00`);
    if (init) await context.addInitScript(init);
    context.on(
      "console",
      (message) => message.type() === "error" && !expectedError?.test(message.text()) && faults.push(message.text()),
    );
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on(
      "response",
      (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`),
    );
    context.on(
      "request",
      (request) =>
        /^(data|blob):/.test(request.url()) ||
        request.url().startsWith(site.url) ||
        faults.push(`outside: ${request.url()}`),
    );
    return context;
  }

  /** Opens a page in a fresh browser profile, or in another tab of `context`. */
  return async function open(path, {context, ...options} = {}) {
    const page = await (context ?? (await newContext(options))).newPage();
    await page.goto(new URL(path, site.url).href);
    if (options.javaScriptEnabled !== false) await ready(page);
    return page;
  };
}

export const ready = (page) => page.waitForSelector("html[data-ready]");
export const field = (page, label) => page.getByLabel(label, {exact: true});
export const button = (page, name) => page.getByRole("button", {name, exact: true});
/** Chooses the fund of a page that shows one at a time. */
export const pickFund = (page, name) => field(page, "Fund").selectOption({label: name});
export const toTab = (page, name) => page.getByRole("tab", {name, exact: true}).click();
export const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, " ");
export const shows = (locator, text) => expect.poll(() => textOf(locator)).toContain(text);
export const grouped = (money) => money.replace(/\B(?=(\d{3})+\.)/g, ",");

async function openDrawer(page, name) {
  const opener = page.locator(`#plan [data-opens="${name}"]`);
  if ((await opener.getAttribute("aria-expanded")) !== "true") await opener.click();
  await page.locator(`#${name} fieldset`).first().waitFor();
}

/** Opens the plan's further settings. */
export const openMore = (page) => openDrawer(page, "more");
/** Opens the choice of the NAV path, with the paths of single funds and of the dollar. */
export const openPaths = (page) => openDrawer(page, "paths");

/** Opens those settings with every fold, the last of which has each fund's channels and fees. */
export async function openEachFund(page) {
  await openMore(page);
  await page.locator("#more details").evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
  });
}

/** `tax` is "none" or "auto". */
export const setTax = (page, tax) => page.locator(".plan-tax select").selectOption(tax);

/** `unit` is "month" or "year". */
export async function setTerm(page, size, unit = "month") {
  await page.locator(".plan-term select").selectOption(unit);
  await page.locator(".plan-term input").fill(String(size));
}

/** Chooses "Save", "Reach a sum" or "Live on it". */
export async function setKind(page, name) {
  await openMore(page);
  await button(page.locator("#more"), name).click();
}

/** Chooses a NAV path by its name, such as "Steady" or "Crash and recovery". */
export async function setPathKind(page, name) {
  await openPaths(page);
  await button(page.locator(".path-choices"), name).click();
}

/** A fund's row in Compare's table, by its id; the deposit's is "deposit". */
export const rowOf = (page, fund) => page.locator(`.fund-table [data-fund="${fund}"]`);

/** The exact sums under "You receive" in Compare's table, in the order of the plan's holdings. */
export async function moneyBack(page) {
  await page.locator(".fund-table").waitFor();
  return page
    .locator(".fund-table [data-place]")
    .evaluateAll((rows) =>
      rows
        .sort((a, b) => a.dataset.place - b.dataset.place)
        .flatMap((row) => row.querySelector("button.moneyBack")?.dataset.value ?? []),
    );
}

/** What a new document's scenario has besides its plan. */
export const STARTING = {
  market: {kind: "growth", percent: "10"},
  usdRub: {kind: "growth", start: "82.75", percent: "0"},
  tax: "auto",
  fees: "typical",
  deposit: {percent: "9.5"},
};

const TABS_OF_COMPARE = ["When to leave", "Risk", "Когда продать", "Риск"];

/** Follows the menu to a page, or to Compare and then to one of its tabs. */
export async function goTo(page, name) {
  if (TABS_OF_COMPARE.includes(name)) {
    await goTo(page, /^\w/.test(name) ? "Compare" : "Сравнение");
    return toTab(page, name);
  }
  const link = page.getByRole("navigation").first().getByRole("link", {name, exact: true});
  const menu = page.locator(".menu", {has: page.getByText(name, {exact: true})});
  if (!(await link.isVisible())) await menu.locator("summary").click();
  await Promise.all([page.waitForEvent("load"), link.click()]);
  await ready(page);
}

export const linkTo = async (path, scenario) => `${path}#${await writeLink(scenario)}`;
export const cell = (page, row, column) => page.locator(`.sheet [row-index="${row}"] [col-id="${column}"]`);

export async function type(page, row, column, text) {
  await cell(page, row, column).dblclick();
  await page.locator(".sheet .ag-cell-inline-editing input").fill(text);
  await page.keyboard.press("Enter");
  // The grid reports an edit in a later task.
  await page.evaluate(() => new Promise((done) => setTimeout(done)));
}

export const dropFile = (page, name, content) => dropFiles(page, {[name]: content});

/** Drops several files at once, given as their contents by name. */
export const dropFiles = (page, contents) =>
  page.evaluate(
    (files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of files)
        dataTransfer.items.add(new File([Uint8Array.from(atob(bytes), (char) => char.charCodeAt(0))], name));
      document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
    },
    Object.entries(contents).map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
  );

/** Presses a button, and returns the path of the file that it downloads. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return download.path();
}

/** The names in the list of documents, the open one first. */
export async function documentNames(page) {
  await button(page, "Documents").click();
  await page.locator(".saved strong").first().waitFor();
  const names = await page.locator(".saved strong").allInnerTexts();
  await page.keyboard.press("Escape");
  return names;
}

/** Opens the dialog for sharing, and returns the link and the list of what goes in it. */
export async function shared(page) {
  await button(page, "Share").click();
  const link = await field(page, "Link").inputValue();
  return {link, contents: await textOf(page.locator(".contents"))};
}

/** A file from the designer's last step, with a return to its first. */
export async function fromMemo(page, name) {
  await toTab(page, "Memo");
  const path = await downloaded(page, name);
  await toTab(page, "Terms");
  return path;
}

/** Each page, with something that is drawn last. */
export const PAGES = {
  "": ".chart svg",
  catalogue: ".kinds .from strong",
  "catalogue?assets=shares": ".listed td.cost:not(:empty)",
  "catalogue/0011": ".hurdle",
  portfolio: ".my-funds .add-fund",
  notebook: ".ag-cell, .deal-list li",
  "holding-period": "#wait .verdict",
  risk: "#fan svg",
  designer: "#effect svg",
  inside: "#book svg",
  "inside?tab=assets": ".limit-checks",
  "inside?tab=orders": ".timeline",
  "inside?tab=events": "#formation",
  "inside?tab=documents": ".paper",
  lessons: ".picture svg",
  funds: "table:visible",
  "funds/sber-balanced": "h2:visible",
  method: "#fee svg",
  glossary: "dt",
};
