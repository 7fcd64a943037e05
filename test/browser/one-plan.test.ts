import {randomLcg} from "d3-random";
import {expect, test} from "vitest";
import {builtInCatalogue} from "../../lib/catalogue/index.js";
import {funds, getFund, ifSold, planOf, simulate} from "../../lib/index.js";
import {readNotebookLink, scenarioToRun, selectedIn} from "../../lib/notebook/index.js";
import {
  field,
  openMore,
  ready,
  setKind,
  setPathKind,
  setTax,
  setTerm,
  shared,
  toTab,
  useSite,
} from "../support/site.js";

const open = useSite();
const TRADED = builtInCatalogue.funds.find(({fund}) => fund?.kind === "exchange-traded");
const ITS_KIND = `catalogue?assets=${TRADED.assets}`;
const KINDS = ["Save", "Reach a sum", "Live on it"];
const TABS = ["Costs", "When to leave", "Risk", "Terms"];

async function visit(page, route) {
  await page.goto(new URL(route, page.url()).href);
  await ready(page);
}

const selectFund = (page, id) => page.locator(`.ranking [data-fund="${id}"]`).getByRole("radio").check();

/** Each changes one setting as a reader would, to a value that `pick` chooses. */
const CHANGES = {
  sum: (page, pick) =>
    page
      .locator(".plan-line .plan-sum input")
      .first()
      .fill(pick(["250000", "600000", "1500000"])),
  async monthly(page, pick) {
    const isGoal = await page.locator('.plan-sum[data-kind="reach"]').count();
    const sums = isGoal ? ["100000", "2000000", "4000000"] : ["5000", "12000", "40000"];
    await page.locator(".plan-line .plan-sum input").last().fill(pick(sums));
  },
  term: (page, pick) =>
    setTerm(
      page,
      ...pick([
        [7, "month"],
        [20, "month"],
        [3, "year"],
        [4, "year"],
        [6, "year"],
      ]),
    ),
  path: (page, pick) => setPathKind(page, pick(["Steady", "Crash and recovery"])),
  async tax(page, pick) {
    const position = pick(["none", "auto", "iis", "iis"]);
    await setTax(page, position);
    if (position === "iis") await field(page, "Salary a year, before tax").fill(pick(["300000", "2600000"]));
  },
  async inflation(page, pick) {
    const percent = pick(["", "4", "11.5"]);
    await openMore(page);
    await field(page, "In today's money").setChecked(!!percent);
    if (percent) await field(page, "Inflation").fill(percent);
  },
  async fees(page, pick) {
    await openMore(page);
    await page.locator('#more select:has([value="ceilings"])').selectOption(pick(["typical", "ceilings"]));
  },
  async broker(page, pick) {
    await openMore(page);
    await field(page, "Broker's commission")
      .first()
      .fill(pick(["0", "0.3", "1.2"]));
  },
};

/** The selected fund's figures on the exact ledger, for the document that the page's link carries. */
async function expectedOn(page) {
  const {link} = await shared(page);
  await page.keyboard.press("Escape");
  const notebook = await readNotebookLink(new URL(link).hash.slice(1));
  const plan = scenarioToRun(notebook);
  const holding = plan.holdings[selectedIn(notebook)];
  const result = simulate({...plan, investor: {...plan.investor, qualified: true}, holdings: [holding]});
  const {back, cost} = ifSold(result.holdings[0]);
  const figures = {receive: [back], costs: [cost]};
  const kind = planOf(plan.orders).draw ? KINDS[2] : KINDS[plan.target ? 1 : 0];
  return {figures, kind, fund: getFund(holding.fund).id};
}

/** Every distinct value that is marked as one of the selected fund's figures. */
const figuresIn = (part) =>
  part.evaluate((root) => {
    const marked = (name) => [...root.querySelectorAll(`[data-figure="${name}"]`)].map(({dataset}) => dataset.value);
    return {receive: [...new Set(marked("receive"))], costs: [...new Set(marked("costs"))]};
  });

test.each([1, 2])(
  "with seed %i, every page gives the selected fund the same figures",
  {timeout: 240_000},
  async (seed) => {
    const random = randomLcg(seed / 7);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const page = await open("glossary?lang=en");
    await page.context().route(/data\/catalogue.*\.json$/, (route) => route.fulfill({body: "null"}));
    await visit(page, ITS_KIND);
    await page.locator(`.listed [data-number="${TRADED.number}"] .adding button`).click();
    await page.locator(`.listed [data-number="${TRADED.number}"] .adding a`).waitFor();

    for (const [round, kind] of KINDS.entries()) {
      await visit(page, "./");
      await setKind(page, kind);
      const shuffled = Object.values(CHANGES)
        .map((change) => [random(), change])
        .sort(([a], [b]) => a - b);
      for (const [, change] of shuffled) await change(page, pick);
      // Over the two seeds, each kind of plan is run both in the traded fund and in one of the five.
      const isTraded = (round + seed) % 2 === 1;
      const fund = isTraded ? TRADED.fund.id : pick(funds).id;
      await selectFund(page, fund);
      const {figures, ...asked} = await expectedOn(page);
      expect(asked).toEqual({kind, fund});
      const agrees = (place, expected = figures) =>
        expect
          .poll(() => figuresIn(page.locator("main")), {message: `${kind}, ${fund}: ${place}`, timeout: 30_000})
          .toEqual(expected);

      for (const tab of TABS) {
        await toTab(page, tab);
        if (tab !== "Terms")
          await page.getByRole("tabpanel").locator("[data-figure]").first().waitFor({state: "attached"});
        // For a plan of withdrawals the table has no column of costs, so only their own tab gives them.
        await agrees(tab, kind === "Live on it" && tab !== "Costs" ? {...figures, costs: []} : figures);
      }
      await visit(page, isTraded ? ITS_KIND : "catalogue");
      if (isTraded) await page.locator('.listed [data-figure="costs"]').waitFor();
      await agrees("the catalogue");
      await visit(page, "notebook");
      await agrees("the notebook");
    }
  },
);
