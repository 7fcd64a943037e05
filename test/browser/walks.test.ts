import {mkdirSync} from "node:fs";
import {readFile} from "node:fs/promises";
import {describe, expect, test} from "vitest";
import {adviseWaiting, rankRoutes} from "../../lib/analysis/index.js";
import {parseFund, planOrders, simulate} from "../../lib/index.js";
import {common, pages} from "../../src/i18n/common.js";
import {designer} from "../../src/i18n/designer.js";
import {effect} from "../../src/i18n/effect.js";
import {date, money, unitCount} from "../../src/i18n/format.js";
import {staying} from "../../src/i18n/holding-period.js";
import {keep} from "../../src/i18n/keep.js";
import {language} from "../../src/i18n/language.js";
import {classroom, lessonAnswers} from "../../src/i18n/lessons.js";
import {memo} from "../../src/i18n/memo.js";
import {settings, taxChoices} from "../../src/i18n/settings.js";
import {steps as designerSteps} from "../../src/i18n/study.js";
import {allFive, scenarioOf} from "../support/scenarios.js";
import {
  button,
  DESKTOP,
  downloaded,
  field,
  goTo,
  moneyBack,
  PHONE,
  STARTING,
  shows,
  TODAY,
  textOf,
  toTab,
  useSite,
} from "../support/site.js";

const open = useSite();
const spaced = (text) => text.replace(/\s+/g, " ");

describe.each([
  ["ru", PHONE],
  ["en", DESKTOP],
])("in %s", (lang, viewport) => {
  /** With SCREENSHOTS set to a folder, each step leaves a picture there. */
  async function begin(walk) {
    language.value = lang;
    const page = await open(`?lang=${lang}`, {
      viewport,
      init: () => {
        window.print = () => {
          window.printed = true;
        };
      },
    });
    let steps = 0;
    const look = async (part) => {
      await page.locator(part).evaluate((element) => element.scrollIntoView());
      if (!process.env.SCREENSHOTS) return;
      mkdirSync(process.env.SCREENSHOTS, {recursive: true});
      await page.screenshot({path: `${process.env.SCREENSHOTS}/${walk}-${lang}-${++steps}.png`});
    };
    const lead = await page.locator(".lead").boundingBox();
    expect(lead.y + lead.height).toBeLessThan(viewport.height);
    return {page, look};
  }

  test("an investor finds the fund, the channel, the day and the sum after tax, and sends the link", async () => {
    const {page, look} = await begin("investor");
    await field(page, settings.amount()).fill("300 000");
    await field(page, settings.topUp()).fill("10 000");
    await field(page, settings.months()).fill("18");
    await button(page, taxChoices.auto()).click();
    const scenario = scenarioOf(
      planOrders({start: TODAY, amount: "300000", topUp: "10000", months: 18}),
      {},
      {holdings: allFive, investor: {}, ...STARTING, tax: "auto"},
    );
    const {holdings} = simulate({...scenario, investor: {qualified: true}});
    await expect.poll(() => moneyBack(page)).toEqual(holdings.filter(({end}) => end).map(({received}) => received));
    await shows(page.locator('.ranking [data-fund="t-capital-bonds-plus"]'), common.qualifiedOnly());
    await look("body");
    await look(".ranking");

    const best = await page.locator(".card.best").getAttribute("data-fund");
    const holding = allFive.findIndex(({fund}) => fund === best);
    await goTo(page, pages["holding-period"]());
    await look("body");
    const {planned, later} = adviseWaiting(scenario, {holding, date: scenario.orders.at(-1).date});
    await shows(page.locator("#wait"), spaced(money(planned.cash, "RUB")));
    await shows(page.locator("#wait"), spaced(date(later[0].date)));
    await look("#wait");
    await shows(
      page.locator("#routes tbody tr").first(),
      spaced(money(rankRoutes(scenario, holding)[0].moneyBack, "RUB")),
    );
    await shows(page.locator("#routes"), staying.inUse());
    await look("#routes");

    await button(page, keep.open()).click();
    await field(page, keep.link()).waitFor();
    await button(page, keep.copy()).click();
    await shows(page.getByRole("dialog"), keep.copied());
    await look("dialog");
    const friend = await open(await page.evaluate(() => navigator.clipboard.readText()), {viewport});
    expect(await textOf(friend.locator(".lead"))).toBe(await textOf(page.locator(".lead")));
  });

  test("a product manager drops BCS's discount, levels the revenue, and exports the proposal", async () => {
    const {page, look} = await begin("manager");
    await goTo(page, pages.designer());
    await field(page, designer.startFrom()).selectOption({
      label: designer.copyOf({fund: lang === "ru" ? "БКС Облигации" : "BCS Bonds"}),
    });
    await shows(page.locator(".strip"), "→");
    await look("body");
    await button(page, designer.dropExit()).click();
    await shows(page.locator(".strip"), "−");
    await look("#schedule .pair > :last-child");
    await page.locator("#goal summary").click();
    await button(page, effect.seek()).click();
    await button(page, effect.apply()).waitFor();
    await look("#goal");
    await button(page, effect.apply()).click();
    const gap = async () => Number((await textOf(page.locator(".strip"))).replace(/.*\(|\D/g, ""));
    await expect.poll(gap).toBeLessThan(500);
    await look("#changes");
    await toTab(page, designerSteps.comparison());
    await look("#clients");
    await toTab(page, designerSteps.memo());
    const fund = parseFund(JSON.parse(await readFile(await downloaded(page, memo.json()), "utf8")));
    expect(fund.channels.flatMap(({exit}) => exit.tiers.map(({percent}) => percent))).toEqual(["0", "0", "0", "0"]);
    expect(Number(fund.running.manager.percent)).toBeGreaterThan(1.5);
    expect((await readFile(await downloaded(page, memo.xlsx()))).subarray(0, 2).toString()).toBe("PK");
    await look(".memo");
    await button(page, memo.print()).click();
    await toTab(page, designerSteps.terms());
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await page.emulateMedia({media: "print"});
    expect([
      await page.locator(".memo .tariff table").isVisible(),
      await page.locator("#schedule").isVisible(),
    ]).toEqual([true, false]);
    await look("body");
  });

  test("a trainer shows FIFO, then prints an exercise", async () => {
    const {page, look} = await begin("trainer");
    await goTo(page, pages.lessons());
    await field(page, classroom.lesson()).selectOption("fifo");
    await look("body");
    await button(page, common.present()).click();
    for (let step = 0; step < 5; step++) await button(page, classroom.forward()).click();
    await shows(page.locator(".lead"), lessonAnswers.fifo({units: unitCount(120)}).slice(0, 18));
    expect(await page.locator(".presenter .steps li").count()).toBe(3);
    await look("body");
    await button(page, classroom.leave()).click();
    const question = await textOf(page.locator(".question"));
    await look("#exercise");
    await button(page, classroom.printSheet()).click();
    await page.waitForFunction(() => window.printed);
    await page.emulateMedia({media: "print"});
    await shows(page.locator(".sheet-questions"), question);
    expect([
      await page.locator(".sheet-answers .key-line:visible").count(),
      await page.locator(".picture").isVisible(),
    ]).toEqual([4, false]);
    await look("body");
  });
});
