import {describe, expect, test} from "vitest";
import {inventedRow, inventedShowcase} from "../../test/support/showcase.js";
import {catalogueText} from "../cli/catalogue.js";
import {runCommand} from "../cli/commands.js";
import {builtInCatalogue, readCatalogue, settleFund} from "./index.js";
import {readFund} from "./read.js";

const read = (cells) => readFund(inventedRow(cells), "2026-06-30");
const lines = (text) => text.replaceAll(" | ", "\n");
const steps = (tiers) => tiers.map(({from, percent}) => `${from}:${percent}`).join(" ");
const exitOf = (text) => read({exit: lines(text)}).fund.channels[0].exit;

describe("a discount in other words", () => {
  test.each([
    ["2 % – если срок владения паями не превышает 180 календарных дней | 0 % – свыше 180 дней", "0:2 181:0"],
    ["Менее 90 (девяноста) дней: 1,5% | От 90 до 365 дней включительно: 1% | Более 365 дней: нет", "0:1.5 90:1 366:0"],
    ["1.5 процента — при погашении в течение 1 095 дней с даты приобретения", "0:1.5 1096:0"],
    ["2% — до 6 месяцев | скидка не удерживается — по истечении полугода", "0:2 184:0"],
    ["3% — ≤ 30 дн. | 1% — > 30 дн.", "0:3 31:1"],
    ["2% — до 100 дней | 1% — от 100 дней", "0:2 100:1"],
    ["2% — 0–100 дней | 1% — 100+ дней", "0:2 101:1"],
    ["2% — менее 100 дней | 1% — более 100 дней", "0:2 101:1"],
    ["1% | не взимается — при сроке владения более 400 дней", "0:1 401:0"],
    ["1% — до 50 дней | 0% — 51 день и более, при подаче заявки номинальным держателем", "0:1 51:0"],
    ["1% | 0% — при подаче заявки УК, в случае особой жизненной ситуации", "0:1"],
    ["1% | 0% — при подаче заявки УК, если заявка подана номинальным держателем", "0:1"],
    ["1% — при подаче заявки УК | 0% — при сроке владения от 700 дней", "0:1 700:0"],
    ["1% — при погашении или при обмене", "0:1"],
    ["1% | 0% — при подаче заявки УК, для юридических лиц", "0:1"],
  ])("%s", (text, expected) => expect(steps(exitOf(text).tiers)).toBe(expected));

  test("whole years go by anniversaries", () => {
    const {unit, tiers} = exitOf("2% — в течение одного года | 1% — свыше 1 года до 3 лет | 0% — более трёх лет");
    expect([unit, steps(tiers)]).toEqual(["years", "0:2 1:1 3:0"]);
  });

  test("keeps waivers by account and by units", () => {
    const exit = exitOf("1% | 0% — при погашении от 5 тыс. паев | 0% — для доверительных управляющих");
    expect(exit).toMatchObject({waivedFor: ["trustee"], waivedFromUnits: "5000"});
  });
});

test.each([
  ["1% — при сумме до 999 999,99 руб. | 0,5% — от 1 до 5 млн рублей | 0% — от 5 млн ₽", "0:1 1000000:0.5 5000000:0"],
  ["1% — при обращении в офис управляющей компании | 0% — через мобильное приложение", "0:1"],
  ["1,2% — при первичном приобретении | 0,4% — при последующих покупках", "0:1.2"],
])("the premium %s", (text, expected) => {
  expect(steps(read({entry: lines(text)}).fund.channels[0].entry.tiers.RUB)).toBe(expected);
});

test("a way to pay online does not take the agents out of a list", () => {
  const entry = "1% — при подаче заявки УК, агентам, через личный кабинет с оплатой картой";
  expect(read({entry}).fund.channels.map(({id}) => id)).toEqual(["manager", "agent"]);
});

test.each([
  ["exit", "1% — до 30 рабочих дней"],
  ["exit", "1% — до 365 дней с даты первой покупки"],
  ["exit", "1% — за исключением погашения в течение 30 дней"],
  ["exit", "1% | 2%"],
  ["exit", "1% — до 200 дней | 2% — 100–300 дней"],
  ["exit", "2% — 31–90 дней | 0% — более 90 дней"],
  ["exit", "не взимается — при сроке владения более года | 1% — для Ветеранов"],
  ["exit", "1% — для номинальных держателей и прочих клиентов"],
  ["exit", "1% — при погашении или по договору ДСЖ"],
  ["exit", ""],
  ["entry", "1% — при сумме до 1000 долларов США"],
  ["entry", "1% — при сумме до 500.000 руб."],
  ["entry", "1%, но не менее 300 руб."],
  ["entry", "1% — до 1 млн руб. | 0% — от 1 млн руб. | 0% — всегда"],
  ["fee", "0,2% в месяц"],
  ["fee", "10% от дохода"],
  ["fee", "0.015"],
  ["success", "10%"],
])("never guesses %s: %s", (column, text) => {
  const entry = read({[column]: lines(text)});
  expect(entry.fund).toBeNull();
  expect(lines(text).split("\n")).toEqual(expect.arrayContaining([...entry.unread]));
  expect(entry.unread).not.toEqual([]);
});

test("an unread line for a nominee alone does not block", () => {
  const entry = read({exit: "1%\n2% — для номинальных держателей особого рода"});
  expect([steps(entry.fund.channels[0].exit.tiers), entry.unread.length]).toEqual(["0:1", 1]);
});

test("a fee starts from the rate in force", () => {
  const fee = "3% — до 1 мая 2025 г.\n0,7% — с 1 мая 2025 г.\n1,1% — с 01.02.2027";
  expect(read({fee}).fund.running.manager).toMatchObject({
    percent: "0.7",
    changes: [{from: "2027-02-01", percent: "1.1"}],
  });
});

describe("a workbook", async () => {
  const catalogue = await readCatalogue(await inventedShowcase());
  const find = (number) => catalogue.funds.find((fund) => fund.number === number);

  test("gives its latest month", () => {
    expect([catalogue.asOf, catalogue.funds.length]).toEqual(["2026-06-30", 12]);
    expect(catalogueText(catalogue)).toContain("9 of 10 funds read; 2 more not modelled");
    expect(find("9001").fund).toMatchObject({id: "ru-9001", shortName: {en: "Ольха – Акции"}});
    expect(find("9001").sources["channels.0.exit.tiers.1"]).toEqual(["1,1% — при сроке владения 201–400 дней"]);
    expect(find("9003").fund.payouts.every).toBe("quarter");
    expect(find("9007").fund.running.depositary.bySize).toEqual([{from: "4000000000", percent: "0.06"}]);
    expect(steps(find("9007").fund.channels[0].entry.tiers.RUB)).toBe("0:0");
    expect(find("9009").otherCurrency).toBe("CNY");
    expect(find("9010").fund.channels[0].exit.earlier[0].boughtBefore).toBe("2025-05-15");
    expect(find("9011").fund.channels[0].exit.largeSales[0].from).toBe("4000000");
  });

  test("is told from other files", async () => {
    await expect(runCommand(["catalogue", "data/examples/blank-fund.json"])).rejects.toThrow("showcase");
  });

  test("a blocked fund is settled by the user", () => {
    const settled = (exit) => settleFund(find("9006"), {exit}).fund;
    expect(steps(settled("ignore").channels[0].exit.tiers)).toBe("0:1.9 301:0");
    expect(steps(settled({percent: "2.7", days: 90}).channels[0].exit.tiers)).toBe("0:2.7 91:0");
    expect(settled("ignore").caveat.en).toContain("You settled");
    expect(() => settled(undefined)).toThrow("exit: is required");
    expect(() => settled({percent: "much"})).toThrow("not a decimal");
    expect(() => settleFund(read({exit: "по тарифу"}), {exit: "ignore"})).toThrow("needs a rate");
  });
});

test("27 funds are built in", () => {
  const numbers = builtInCatalogue.funds.map(({fund}) => fund.id.slice(3));
  expect(numbers.join(" ")).toBe(
    "0007 0011 0051 0089 0092 0095 0120 0500 3428 3555 3785 3900 3915 3965 4038 4039 4100 4138 4213 4607 4713 4979 5012 5061 5229 5712 5972",
  );
});
