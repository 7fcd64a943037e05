import {expect} from "vitest";
import {shiftDate} from "../../lib/index.js";
import {buy, growth, scenarioOf, table} from "./scenarios.js";

/** A price for every day from the start of 2023 to `last`, rising steadily. */
function pricesUntil(last) {
  const points = [];
  for (let day = "2023-01-01"; day <= last; day = shiftDate(day, {days: 1}))
    points.push([day, (1000 * 1.0004 ** points.length).toFixed(2)]);
  return table(...points);
}

/** Someone with three lots of Sber Balanced at published prices, who might move to a cheap fund or a dear one. */
export const holderOf = (more = {}, lastPrice = "2026-02-27") =>
  scenarioOf(
    [buy("2023-09-12", "300000"), buy("2024-11-12", "150000"), buy("2025-10-14", "100000")],
    {},
    {
      account: 0,
      tax: "auto",
      market: growth("10"),
      investor: {qualified: false},
      holdings: [
        {fund: "sber-balanced", channel: "agent", prices: pricesUntil(lastPrice)},
        {fund: "alfa-capital-balanced", channel: "company", running: {manager: "0.3", depositary: "0", expenses: "0"}},
        {fund: "bcs-intl-bonds", channel: "agent", running: {manager: "9"}},
        {fund: "t-capital-bonds-plus", channel: "company"},
      ],
      ...more,
    },
  );

async function openRow(page, place) {
  const row = page.locator(".my-row").nth(place);
  if ((await row.locator("> .line").getAttribute("aria-expanded")) !== "true") await row.locator("> .line").click();
  return row;
}

/** Goes from a row of My portfolio to its deals in the sheet. */
export async function openDeals(page, place = 0) {
  await (await openRow(page, place)).locator('.real-deals a[href*="row="]').click();
  await page.waitForURL(/notebook/);
  await page.locator(".sheet, .deal-list").first().waitFor();
}

/** Answers a row that asks for today's value, and leaves it open. */
export async function giveValue(page, value, place = 0) {
  await (await openRow(page, place)).locator(".inside > .actions button.primary").click();
  await page.locator(".row-form input").first().fill(value);
  await page.locator('.row-form [type="submit"]').click();
  await page.locator(".row-form").waitFor({state: "detached"});
}

export const figureOf = (page, name) =>
  page.locator(`.my-funds [data-figure="${name}"]`).first().getAttribute("data-value");
export const isShown = (page, name, value) => expect.poll(() => figureOf(page, name), {timeout: 20_000}).toBe(value);
