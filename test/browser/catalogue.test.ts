import {expect, test} from "vitest";
import {builtInCatalogue, rankFunds, readCatalogue} from "../../lib/catalogue/index.js";
import {planOrders} from "../../lib/index.js";
import {inventedShowcase} from "../support/showcase.js";
import {button, dropFile, field, goTo, PHONE, ready, STARTING, shared, shows, TODAY, useSite} from "../support/site.js";

const open = useSite();
const plan = {
  version: 1,
  currency: "RUB",
  ...STARTING,
  orders: planOrders({start: TODAY, amount: "300000", topUp: "10000", months: 60, fromStart: true}),
  holdings: [{fund: "sber-balanced", channel: "agent"}],
};
const roubles = (sum) => `₽${Math.round(sum).toLocaleString("en-GB")}`;
const rowOf = (page, {number}) => page.locator(`.listed [data-number="${number}"]`);

/** Opens the catalogue as if the host had built `hosted` in. */
async function openWith(hosted, options) {
  const page = await open("glossary?lang=en", options);
  await page.context().route(/data\/catalogue.*\.json$/, (route) => route.fulfill({body: JSON.stringify(hosted)}));
  await goTo(page, "Find a fund");
  return page;
}

test("with no file, ten funds are ranked, and one goes to Compare and travels in its link", async () => {
  const page = await openWith(null, {viewport: PHONE});
  const {funds} = builtInCatalogue;
  const placed = rankFunds(
    plan,
    funds.map(({fund}) => fund),
  );
  const best = placed.findIndex(({rank}) => rank === 1);
  await shows(
    page.locator(".lead"),
    `${funds[best].fund.shortName.en}: ${roubles(placed[best].cost)}. Funds ranked: 10`,
  );
  await field(page, "Find a fund").fill(funds[3].number);
  await expect.poll(() => page.locator(".listed li").count()).toBe(1);
  await rowOf(page, funds[3]).getByText("+ Compare").click();
  await rowOf(page, funds[3]).getByRole("link").click();
  await page.waitForURL((url) => !url.pathname.includes("catalogue"));
  await ready(page);
  const elsewhere = await open((await shared(page)).link);
  await shows(elsewhere.locator(`.ranking [data-fund="${funds[3].fund.id}"]`), roubles(placed[3].cost));
});

test("a dropped showcase is kept, shows its sentences, and ranks an unread fund once the user settles it", async () => {
  const file = await inventedShowcase();
  const {funds} = await readCatalogue(file);
  const count = funds.filter(({fund}) => fund).length;
  const page = await openWith(null);
  await shows(page.locator(".lead"), "Funds ranked: 10");
  await dropFile(page, "prices.xlsx", "date,price\n2024-01-09,1");
  await shows(page.getByRole("alert"), "showcase");
  await dropFile(page, "mutual_fund_data.xlsx", file);
  await shows(page.locator(".source"), "Your copy");
  await shows(
    rowOf(
      page,
      funds.find(({type}) => type === "closed-end"),
    ),
    "Not modelled",
  );

  const laddered = funds.find(({fund, sources}) => fund && sources["channels.0.exit.tiers.1"]);
  await rowOf(page, laddered).getByRole("heading").getByRole("button").click();
  await shows(page.getByRole("dialog"), laddered.sources["channels.0.exit.tiers.1"][0]);
  await page.keyboard.press("Escape");

  const unread = funds.find(({draft, lines}) => draft && lines.every(({term, blocks}) => term === "exit" || !blocks));
  await rowOf(page, unread).getByRole("heading").getByRole("button").click();
  await shows(page.getByRole("dialog"), unread.unread[0]);
  await button(page, "Rank this fund").click();
  await shows(page.getByRole("dialog"), "Give a rate");
  await field(page, "The rate that I would pay").fill("2");
  await button(page, "Rank this fund").click();
  await shows(page.getByRole("dialog"), `of ${count + 1}.`);
  await page.reload();
  await shows(page.locator(".lead"), `Funds ranked: ${count + 1}`);
});

test("the host's showcase is used, and one dropped on another page leads to the catalogue", async () => {
  const file = await inventedShowcase();
  const whole = await readCatalogue(file);
  const page = await openWith({...whole, funds: whole.funds.filter(({fund}) => fund).slice(0, 3)});
  await shows(page.locator(".lead"), "Funds ranked: 3");
  await goTo(page, "Compare");
  await dropFile(page, "mutual_fund_data.xlsx", file);
  await button(page, "Rank its funds").click();
  await page.waitForURL(/catalogue/);
  await shows(page.locator(".source"), "Your copy");
});

test("funds are found by ISIN and manager, and filtered by type, assets and payouts", async () => {
  const page = await openWith(null);
  const countWith = async (label, value, count) => {
    const set = (to) => (label === "Find a fund" ? field(page, label).fill(to) : field(page, label).selectOption(to));
    await set(value);
    await expect.poll(() => page.locator(".listed li").count()).toBe(count);
    await set("");
  };
  await countWith("Find a fund", "RU000A0EQ3Q5", 1);
  await countWith("Find a fund", "ВИМ", 2);
  await countWith("Type", "exchange-traded", 4);
  await countWith("Assets", "bonds", 4);
  await countWith("Payouts", "true", 1);
});
