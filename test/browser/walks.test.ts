import {mkdirSync} from "node:fs";
import {readFile} from "node:fs/promises";
import {describe, expect, test} from "vitest";
import {adviseLeaving, rankRoutes} from "../../lib/analysis/index.js";
import {parseFund, parseScenario, planOrders, simpleFund, simulate} from "../../lib/index.js";
import {designer} from "../../src/components/pages/designer/messages/designer.js";
import {effect} from "../../src/components/pages/designer/messages/effect.js";
import {memo} from "../../src/components/pages/designer/messages/memo.js";
import {steps as designerSteps} from "../../src/components/pages/designer/messages/study.js";
import {lessonRules} from "../../src/components/pages/lessons/messages/lesson-rules.js";
import {classroom, lessonAnswers} from "../../src/components/pages/lessons/messages/lessons.js";
import {blockNames, blocks} from "../../src/components/pages/notebook/messages/blocks.js";
import {finding} from "../../src/components/panels/adding/messages.js";
import {common, pages, runningFees} from "../../src/i18n/common.js";
import {table} from "../../src/i18n/compare.js";
import {date, money, percent, roundMoney, unitCount} from "../../src/i18n/format.js";
import {staying} from "../../src/i18n/holding-period.js";
import {keep} from "../../src/i18n/keep.js";
import {language} from "../../src/i18n/language.js";
import {leaflet} from "../../src/i18n/leaflet.js";
import {adding} from "../../src/i18n/plans.js";
import {presenting} from "../../src/i18n/presenting.js";
import {settings} from "../../src/i18n/settings.js";
import {sharing} from "../../src/i18n/sharing.js";
import {templateNames, templateTitles} from "../../src/i18n/templates.js";
import {giveValue} from "../support/holder.js";
import {allFive, scenarioOf} from "../support/scenarios.js";
import {
  button,
  DESKTOP,
  downloaded,
  dropFile,
  field,
  goTo,
  moneyBack,
  PHONE,
  rowOf,
  STARTING,
  setTerm,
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
    await setTerm(page, 18);
    const scenario = scenarioOf(
      planOrders({start: TODAY, amount: "300000", topUp: "10000", months: 18, fromStart: true}),
      {},
      {holdings: allFive, investor: {}, ...STARTING, tax: "auto"},
    );
    const {holdings} = simulate({...scenario, investor: {qualified: true}});
    await expect.poll(() => moneyBack(page)).toEqual(holdings.filter(({end}) => end).map(({received}) => received));
    await shows(page.locator('.ranking [data-fund="t-capital-bonds-plus"]'), table.qualified());
    await look("body");
    await look(".ranking");

    const first = page.locator(".fund-table [data-place]").first();
    await first.getByRole("radio").check();
    const best = await first.getAttribute("data-fund");
    const holding = allFive.findIndex(({fund}) => fund === best);
    await goTo(page, pages["holding-period"]());
    await look("body");
    const {planned, best: better} = adviseLeaving(parseScenario(scenario), holding);
    await shows(page.locator("#wait"), spaced(money(planned.receive, "RUB")));
    await shows(page.locator("#wait"), spaced(date((better ?? planned).date)));
    await look("#wait");
    await page.locator("#routes > summary").click();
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

  test("a saver sets their bank's fund against a deposit, and then the cheapest fund of a kind", async () => {
    const {page, look} = await begin("saver");
    await field(page, adding.open()).fill("Mine");
    await button(page, finding.leaflet()).click();
    await field(page, leaflet.yearly()).fill("3");
    await look("dialog");
    await button(page, leaflet.add()).click();
    const orders = planOrders({start: TODAY, amount: "300000", topUp: "10000", months: 60, fromStart: true});
    const fund = simpleFund({id: "mine", name: "Mine", yearly: "3"});
    const {holdings, deposit} = simulate(scenarioOf(orders, {fund, channel: fund.channels[0].id}, STARTING));
    await shows(page.locator('.fund-table [data-place="5"]'), spaced(roundMoney(holdings[0].received, "RUB")));
    await shows(rowOf(page, "deposit"), spaced(roundMoney(deposit.moneyBack, "RUB")));
    await look("body");

    await goTo(page, pages.catalogue());
    await page.locator('.kinds [data-kind="money-market:RUB"] a').click();
    const cheapest = page.locator(".listed tbody tr").first();
    await cheapest.locator(".receive:not(:empty)").waitFor();
    await shows(cheapest.locator(".place"), "1");
    const receive = await textOf(cheapest.locator(".receive"));
    await look(".finder");
    await cheapest.locator(".adding button").click();
    await cheapest.locator(".adding a").click();
    await shows(page.locator(".fund-table .selected"), receive);
    await look(".ranking");
  });

  test("a holder drops a statement, sees what was overcharged, and asks whether to stay", async () => {
    const {page, look} = await begin("holder");
    await dropFile(
      page,
      "sber.csv",
      "Дата;Операция;Сумма;Количество паёв;Стоимость пая\n16.01.2025;Покупка;50500;50;1000\n14.11.2025;Покупка;22220;19,5;1100",
    );
    await page.getByRole("dialog").locator("button.primary").waitFor();
    await look("dialog");
    await page.getByRole("dialog").locator("button.primary").click();
    await shows(page.locator(".findings"), spaced(money("550", "RUB")));
    await look("body");
    await giveValue(page, "80000");
    await page.locator(".my-row .ways").waitFor();
    await look("body");
  });

  test("someone builds a model on a template, and a friend gets the same figures", async () => {
    const {page, look} = await begin("modeller");
    await goTo(page, pages.notebook());
    await button(page, blocks.templates()).click();
    await button(page, templateTitles.salary()).click();
    await field(page, templateNames.share()).fill("15");
    await shows(page.locator("tr.total"), spaced(money("1350000", "RUB")));
    await look("body");
    await button(page, keep.open()).click();
    const friend = await open(await field(page, keep.link()).inputValue(), {viewport});
    await shows(friend.locator("tr.total"), await textOf(page.locator("tr.total")));
  });

  test("a product manager sets three variants side by side in a memo", async () => {
    const {page, look} = await begin("committee");
    await goTo(page, pages.designer());
    for (const [i, fee] of ["1", "2", "3"].entries()) {
      if (i) await button(page, designer.addVariant()).click();
      await field(page, runningFees.manager()).fill(fee);
    }
    await look("body");
    await toTab(page, designerSteps.memo());
    for (const fee of ["1", "2", "3"]) await shows(page.locator(".memo"), `→ ${spaced(percent(fee))}`);
    await look(".memo");
  });

  test("a trainer makes a class of their own from a lesson, and a pupil answers its question", async () => {
    const {page, look} = await begin("class");
    await goTo(page, pages.lessons());
    await field(page, classroom.lesson()).selectOption("premium");
    await button(page, classroom.notebook()).click();
    await page.locator("#add").click();
    await button(page, blockNames.question()).click();
    await page.locator(".block-editor :focus").fill("2 × 21?");
    await field(page, blocks.answer()).fill("=2*21");
    await look(".block-editor");
    await button(page, keep.open()).click();
    await page.getByLabel(sharing.forReading()).check();
    await expect.poll(() => field(page, keep.link()).inputValue()).toContain("view=read");
    const pupil = await open(await field(page, keep.link()).inputValue(), {viewport: PHONE});
    await shows(pupil.locator("main"), lessonRules.premium().slice(0, 40));
    await field(pupil, blocks.yourAnswer()).last().fill("42");
    await button(pupil, blocks.check()).last().click();
    await shows(pupil.locator(".question form").last(), blocks.right());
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
    for (let step = 0; step < 5; step++) await button(page, presenting.forward()).click();
    await shows(page.locator(".lead"), lessonAnswers.fifo({units: unitCount(120)}).slice(0, 18));
    expect(await page.locator(".presenter .steps li").count()).toBe(3);
    await look("body");
    await button(page, presenting.leave()).click();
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
