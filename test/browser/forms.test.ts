import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {button, field, pickFund, ready, shared, shows, textOf, useSite} from "../support/site.js";

const open = useSite();
const NAME = "Zinaida <b>Quill</b>";

test("a form is filled in, prints alone on one A4 page, and keeps a name out of all that is shared", async () => {
  const page = await open("inside?tab=documents");
  await pickFund(page, "Alfa-Bank Belarus");
  const paper = page.locator(".paper");
  await shows(paper, "SPECIMEN. NOT VALID FOR FILING");
  await shows(paper, "(one hundred US dollars and zero cents)");
  await shows(paper, "Prices are modelled");
  const {link} = await shared(page);
  await page.keyboard.press("Escape");

  await page.getByText("Fill in names and details").click();
  await field(page, "Full name").fill(NAME);
  await page.reload();
  await ready(page);
  await shows(paper, NAME);
  expect((await shared(page)).link).toBe(link);
  await page.keyboard.press("Escape");
  await button(page, "Documents").click();
  const [backup] = await Promise.all([page.waitForEvent("download"), button(page, "Back up all").click()]);
  expect(readFileSync(await backup.path(), "utf8")).not.toContain("Quill");
  await page.keyboard.press("Escape");
  const holders = () =>
    page.evaluate(() => Object.keys(localStorage).filter((key) => localStorage[key].includes("Quill")));
  expect(await holders()).toEqual(["fundcost:details"]);

  await field(page, "Form").selectOption("statement");
  await shows(paper, "Operations in the period");
  await shows(paper, NAME);
  const pdf = (await page.pdf({preferCSSPageSize: true})).toString("latin1");
  expect(pdf.match(/\/MediaBox \[0 0 59\d[.\d]* 84\d/g)).toHaveLength(1);
  await page.emulateMedia({media: "print"});
  expect((await textOf(page.locator("body"))).trim()).toBe((await textOf(paper)).trim());
  await page.emulateMedia({media: "screen"});

  await page.getByText("Other forms").click();
  await page.getByRole("button", {name: /^Consent to take securities/}).click();
  await shows(page.locator(".answer"), "This is an example");
  await page
    .getByText("Fill in names and details")
    .evaluate((summary) => summary.parentElement.setAttribute("open", ""));
  await button(page, "Erase all my details").click();
  expect(await holders()).toEqual([]);
});
