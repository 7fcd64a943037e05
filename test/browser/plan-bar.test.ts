import {expect, test} from "vitest";
import {
  button,
  dropFile,
  field,
  openMore,
  PHONE,
  ready,
  setPathKind,
  setTerm,
  shows,
  textOf,
  useSite,
} from "../support/site.js";

const open = useSite();
const term = async (page) =>
  `${await field(page, "Term").inputValue()} ${await field(page, "Years or months").inputValue()}`;

test.each(["en", "ru"])("on a phone the bar in %s is short, and its controls can be touched", async (lang) => {
  const page = await open(`?lang=${lang}`, {viewport: PHONE});
  const bar = page.locator("#plan");
  expect((await bar.boundingBox()).height).toBeLessThan(200);
  for (const control of await bar.locator("input, select, button").all()) {
    const {width, height, x} = await control.boundingBox();
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(40);
    expect(x + width).toBeLessThanOrEqual(PHONE.width);
  }
});

test("the term is a number of years or of months, or a formula of either", async () => {
  const page = await open("?lang=en");
  expect(await term(page)).toBe("5 year");
  await field(page, "Term").fill("1.5");
  await shows(page.locator(".lead"), "₽480,000");
  await field(page, "Term").fill("1.1");
  await shows(page.getByRole("alert"), "a whole number of months");
  await setTerm(page, 24);
  await shows(page.locator(".lead"), "₽540,000");
  expect(await term(page)).toBe("24 month");
  await setTerm(page, "=1+2", "year");
  await shows(page.locator(".lead"), "₽660,000");
  await page.reload();
  await expect.poll(() => term(page)).toBe("=1+2 year");
});

test("another unit shows the same term", async () => {
  const page = await open("?lang=en");
  await field(page, "Years or months").selectOption("month");
  await expect.poll(() => term(page)).toBe("60 month");
  await shows(page.locator(".lead"), "₽900,000");
  await setTerm(page, 7);
  await field(page, "Years or months").selectOption("year");
  await expect.poll(() => term(page)).toBe("0.58 year");
  await shows(page.locator(".lead"), "₽370,000");
});

test("a named shape keeps its name, and ends with the plan", async () => {
  const answerAfter = async (steps) => {
    const page = await open("?lang=en");
    for (const step of steps) await step(page);
    await page.reload();
    await ready(page);
    await shows(page.locator(".plan-path"), "Late crash");
    await shows(page.locator(".lead"), "₽540,000");
    return textOf(page.locator(".lead"));
  };
  const steps = [
    (page) => setPathKind(page, "Late crash"),
    (page) => setTerm(page, 24),
    (page) => openMore(page).then(() => field(page, "Start date").fill("15.01.2027")),
  ];
  expect(await answerAfter(steps)).toBe(await answerAfter(steps.toReversed()));
});

test("an import says which path it replaces, the bar names it, and undo brings the old one back", async () => {
  const page = await open("?lang=en");
  await dropFile(page, "index.csv", "Date,Value\n2015-01-15,100\n2018-01-15,130\n2021-01-15,150\n");
  await page.getByLabel("A market before fees").check();
  await shows(page.getByRole("dialog"), "NAV path of your plan on every page, in place of “steady 10% a year”");
  await button(page, "Import").click();
  await shows(page.locator(".plan-path"), "index.csv, 15 Jan 2015 – 15 Jan 2021, replayed");
  await button(page, "Undo").click();
  await expect.poll(() => field(page, "Market return").inputValue()).toBe("10");
});

test("a setting under More shows as a chip on every page, which leads back to it", async () => {
  const page = await open("?lang=en");
  await openMore(page);
  await field(page, "Broker's commission").fill("0.7");
  for (const route of ["catalogue", "notebook"]) {
    await page.goto(new URL(`${route}?lang=en`, page.url()).href);
    await page.getByRole("button", {name: "Broker 0.7%"}).click();
    expect(await field(page, "Broker's commission").inputValue()).toBe("0.7");
  }
});
