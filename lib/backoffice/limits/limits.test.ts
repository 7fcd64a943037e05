import {readFileSync} from "node:fs";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {simulate} from "../../index.js";
import {checkPortfolio} from "./portfolio.js";

const [BY, BCS, SBER, ALFA, T] = [
  "alfa-by-balanced",
  "bcs-intl-bonds",
  "sber-balanced",
  "alfa-capital-balanced",
  "t-capital-bonds-plus",
];
const held = (kind, name, value, more = {}) => ({class: kind, name, issuer: name, value: String(value), ...more});

/** The checks of some positions, made up to assets of 100 with a claim that no limit counts. */
function checks(fund, positions, more = {}) {
  const rest = 100 - positions.reduce((sum, {value}) => sum + Number(value), 0);
  return checkPortfolio(fund, {date: "2024-03-29", positions: [...positions, held("ccp-claim", "CCP", rest)], ...more});
}
const limit = (name, ...given) => checks(...given).find((check) => check.name.en.startsWith(name));
const named = (...given) =>
  limit(...given).subjects.map(({subject, actual, headroom}) => `${subject} ${actual} ${headroom}`);

describe("every issuer or issue in breach is named", () => {
  test("20%, 18% and 17% in three companies are three breaches for BCS (§23.1.1)", () => {
    const bonds = Object.entries({C: 17, A: 20, D: 10, B: 18}).map(([name, value]) =>
      held("ru-corporate-bond", name, value),
    );
    expect(limit("One company", BCS, bonds)).toMatchObject({status: "breach", subject: "A", actual: "20"});
    expect(named("One company", BCS, bonds)).toEqual(["A 20 -10.00", "B 18 -8.00", "C 17 -7.00"]);
  });

  test.each([
    [BCS, "One region", "regional-bond", 10],
    [SBER, "Deposits", "deposit", 25],
    [SBER, "One issuer", "ru-share", 15],
    [ALFA, "Deposits", "deposit", 25],
    [ALFA, "One issue of", "federal-bond", 35],
    [ALFA, "One issuer", "ru-share", 15],
  ])("%s: %s", (fund, name, kind, cap) => {
    const positions = [held(kind, "A", cap + 1), held(kind, "B", cap), held(kind, "B", 2), held(kind, "C", 5)];
    expect(named(name, fund, positions)).toEqual([`B ${cap + 2} -2.00`, `A ${cap + 1} -1.00`]);
    expect(named(name, fund, [held(kind, "A", cap)])).toEqual([]);
  });

  test.each([SBER, ALFA])("%s: shares of other funds, with the value that must be sold", (fund) => {
    const units = (name, value, shareOfFund) =>
      held("ru-fund-unit", name, value, {shareOfFund, facts: {company: false}});
    const positions = [units("A", 2, "20"), units("B", 5, "50"), units("A", 2, "20"), units("C", 1, "30")];
    expect(named("Share of another", fund, positions)).toEqual(["B 50 -2.00", "A 40 -1.00"]);
  });

  test("an earlier day's breach names that day's issuers, and a limit on a total names none", () => {
    const positions = [held("deposit", "A", 60), held("deposit", "B", 40)];
    expect(named("Deposits", SBER, [], {earlier: [{date: "2024-01-31", positions}]})).toEqual([
      "A 60 -35.00",
      "B 40 -15.00",
    ]);
    expect(limit("Units and", SBER, [held("ru-fund-unit", "A", 60)])).not.toHaveProperty("subjects");
  });

  test("money owed clears the banks that it can, though another company stays in breach", () => {
    const positions = [held("ru-share", "Mill", 20), held("cash", "A", 14), held("cash", "B", 12)];
    expect(named("One company", BCS, positions, {owed: "6"})).toEqual(["Mill 20 -10.00"]);
    expect(named("One company", BCS, positions, {owed: "4"})).toEqual(["Mill 20 -10.00", "A 11 -1.00", "B 11 -1.00"]);
  });

  test("the excesses add up to the least that any spread of the money owed leaves", () => {
    const size = fc.integer({min: 1, max: 16});
    fc.assert(
      fc.property(fc.array(fc.tuple(size, size), {minLength: 1, maxLength: 3}), fc.nat(30), (banks, owed) => {
        const positions = banks.flatMap(([cash, bonds], i) => [
          held("cash", `B${i}`, cash),
          held("ru-corporate-bond", `B${i}`, bonds),
        ]);
        const over = (amounts) => amounts.reduce((sum, amount) => sum + Math.max(0, amount - 10), 0);
        const least = Math.max(
          over(banks.map(([cash, bonds]) => cash + bonds)) - owed,
          over(banks.map(([, bonds]) => bonds)),
        );
        const {subjects} = limit("One company", BCS, positions, {owed: String(owed)});
        expect(subjects.reduce((sum, {actual}) => sum + Number(actual) - 10, 0)).toBeCloseTo(least, 3);
      }),
      {seed: 22, numRuns: 150},
    );
  });
});

describe("conditions on assets", () => {
  const verdicts = (all) => all.filter(({ban}) => ban).map(({status, clause}) => `${status} ${clause}`);
  const limitsIn = (name) =>
    simulate(JSON.parse(readFileSync(`test/faults/rulebooks/${name}.json`, "utf8"))).holdings[0].limits;

  test.each([
    ["t-19-derivative", ["breach 19"]],
    ["by-20-swap", ["breach 20"]],
    ["bcs-bank", ["breach 22.1"]],
    ["t-26-pledged", ["unknown 26(5)(в)"]],
    ["alfa-unquoted", ["unknown 24"]],
    ["alfa-30", []],
    ["sber-exchange-bond", []],
  ])("%s gives %j", (name, expected) => {
    expect(verdicts(limitsIn(name))).toEqual(expected);
  });

  test("Alfa-Capital's 30% cap is only for unit funds (§25), and Sber's is for companies too (§24.1(5))", () => {
    expect(limitsIn("alfa-30").filter(({status}) => status === "breach")).toEqual([]);
    const status = (fund, facts) =>
      limit("Share of another", fund, [held("ru-fund-unit", "A", 5, {shareOfFund: "31", facts})]).status;
    expect([{company: true}, {company: false}, {interval: true}, {}].map((facts) => status(ALFA, facts))).toEqual([
      "met",
      "breach",
      "breach",
      "unknown",
    ]);
    expect(status(SBER, {company: true})).toBe("breach");
  });

  const unquoted = {"bought-quoted": false, "top-list": false};
  test.each([
    [T, "derivative", "on-rates", {}, "unknown"],
    [T, "derivative", "on-rates", {facts: {"on-permitted": true}}, undefined],
    [BY, "derivative", "option-or-future", {cfi: "FFICSX"}, undefined],
    [BY, "derivative", "option-or-future", {cfi: "OCASPS"}, undefined],
    [BY, "derivative", "option-or-future", {cfi: "JFTXFP"}, "breach"],
    [BY, "derivative", "option-or-future", {facts: {"option-or-future": false}}, "breach"],
    [BCS, "derivative", "option-or-future", {cfi: "SFCXXP"}, "breach"],
    [ALFA, "derivative", "option-or-future", {cfi: "SFCXXP"}, "breach"],
    [ALFA, "derivative", "option-or-future", {cfi: "JFTXFP"}, undefined],
    [BCS, "cash", "!foreign-bank", {country: "AE"}, "breach"],
    [BCS, "cash", "!foreign-bank", {country: "DE"}, undefined],
    [BCS, "deposit", "!foreign-bank", {facts: {"foreign-bank": true}}, "unknown"],
    [T, "ru-share", "!bought-pledged", {facts: {"bought-pledged": true}}, "breach"],
    [T, "ru-share", "!bought-pledged", {facts: {encumbered: true, "bought-pledged": false}}, undefined],
    [BCS, "ru-share", "!bought-pledged", {facts: {encumbered: true}}, "unknown"],
    [SBER, "ru-share", "!bought-pledged", {facts: {"bought-pledged": true}}, "breach"],
    [ALFA, "ru-share", "bought-quoted", {facts: {...unquoted, quoted: true}}, "breach"],
    [ALFA, "ru-share", "bought-quoted", {facts: {quoted: false, "bought-quoted": true}}, undefined],
    [ALFA, "ru-share", "bought-quoted", {facts: {"bought-quoted": false, "list-a": true}}, undefined],
    [ALFA, "ru-fund-unit", "bought-quoted", {facts: {...unquoted, "open-ended": true}}, undefined],
    [ALFA, "federal-bond", "bought-quoted", {facts: {...unquoted, "bought-at-auction": true}}, undefined],
    [ALFA, "foreign-share", "bought-quoted", {facts: unquoted}, undefined],
    [SBER, "ru-corporate-bond", "prospectus", {exchange: "none", facts: {prospectus: false}}, "breach"],
    [SBER, "ru-corporate-bond", "prospectus", {facts: {prospectus: false}}, "unknown"],
    [
      SBER,
      "ru-corporate-bond",
      "prospectus",
      {exchange: "micex", facts: {prospectus: false, "exchange-bond": false}},
      "breach",
    ],
    [ALFA, "ru-corporate-bond", "prospectus", {exchange: "micex", facts: {prospectus: false}}, "breach"],
  ])("%s, %s, asked %s: %j gives %s", (fund, kind, asked, more, status) => {
    expect(checks(fund, [held(kind, "A", 5, more)]).find(({anyOf}) => anyOf?.[0] === asked)?.status).toBe(status);
  });
});
