import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {checkPortfolio} from "./portfolio.js";

const [BY, BCS, SBER, ALFA, T] = [
  "alfa-by-balanced",
  "bcs-intl-bonds",
  "sber-balanced",
  "alfa-capital-balanced",
  "t-capital-bonds-plus",
];
const held = (kind, value, more = {}) => ({class: kind, value: String(value), name: kind, issuer: kind, ...more});

/** The checks of some positions, made up to assets of 100 with federal bonds. */
function checks(fund, positions, more = {}) {
  const rest = 100 - positions.reduce((sum, {value}) => sum + Number(value), 0);
  const all = rest ? [...positions, held("federal-bond", rest)] : positions;
  return checkPortfolio(fund, {date: "2024-03-29", positions: all, ...more});
}
const limit = (name, ...given) => checks(...given).find((check) => check.name.en.startsWith(name));
const figure = (...given) => {
  const {status, actual} = limit(...given);
  return [status, actual];
};
const bans = (...given) => checks(...given).filter(({ban}) => ban);
const broken = (...given) => bans(...given).filter(({status}) => status === "breach");

describe("permitted assets", () => {
  test("25% in futures is a breach for Sber (§23.1), and none for T-Capital (§20.1)", () => {
    expect(broken(SBER, [held("derivative", 25)])).toMatchObject([{ban: "class", clause: "23.1", actual: "25"}]);
    expect(checks(T, [held("derivative", 25, {facts: {"on-rates": true}})])).toEqual([]);
  });

  test.each([
    [ALFA, "foreign-fund-unit"],
    [BCS, "interbank-loan"],
    [BY, "company-stake"],
  ])("%s may not hold %s", (fund, kind) => {
    expect(broken(fund, [held(kind, 1)])).toMatchObject([{ban: "class", subject: kind}]);
  });

  test.each([
    [BCS, "CEOGES", false],
    [BCS, "EUOISR", false],
    [BCS, "EUOISZ", true],
    [BCS, "CEOGRS", true],
    [SBER, "EUOISR", false],
    [SBER, "CEOGES", true],
  ])("%s: a foreign fund coded %s is refused: %s", (fund, cfi, isRefused) => {
    const found = broken(fund, [held("foreign-fund-unit", 5, {cfi})]);
    expect(found.some(({anyOf}) => anyOf[0].startsWith("cfi:"))).toBe(isRefused);
  });

  test("a condition that a position says nothing of is not judged, and never passed", () => {
    const deposit = (facts) => bans(BCS, [held("deposit", 5, {facts})]).map(({status, clause}) => [status, clause]);
    expect(deposit({})).toEqual([["unknown", "22.7"]]);
    expect(deposit({"on-demand": false})).toEqual([["breach", "22.7"]]);
    expect(deposit({"on-demand": true})).toEqual([]);
  });

  test("the Belarus fund holds only bonds placed abroad (§21)", () => {
    const bond = (abroad) => broken(BY, [held("belarus-state-bond", 100, {facts: {abroad}})]).length;
    expect([bond(true), bond(false)]).toEqual([0, 1]);
  });
});

describe("borrowing and derivatives", () => {
  const loan = (more) => ({obligations: [{kind: "loan", amount: "12", purpose: "redemption", ...more}]});

  test("loans of 12 on net assets of 100 are a breach only for Alfa-Capital", () => {
    const found = [ALFA, SBER, BCS].map((fund) =>
      figure("Borrowing", fund, [], {...loan(), positions: [held("cash", 112)]}),
    );
    expect(found).toEqual([
      ["breach", "12"],
      ["met", "12"],
      ["met", "12"],
    ]);
  });

  test("a loan runs three months at Alfa-Capital and six at Sber, and only Sber's may pay exchanges", () => {
    const faults = (fund, more) =>
      broken(fund, [], loan({date: "2024-03-01", due: "2024-06-01", ...more})).map(({ban}) => ban);
    expect([faults(ALFA), faults(ALFA, {due: "2024-06-02"})]).toEqual([[], ["loan-term"]]);
    expect([faults(SBER, {due: "2024-09-01"}), faults(SBER, {due: "2024-09-02"})]).toEqual([[], ["loan-term"]]);
    expect([faults(SBER, {purpose: "exchange"}), faults(ALFA, {purpose: "exchange"})]).toEqual([[], ["loan-purpose"]]);
  });

  test("Sber makes no repos (§29(5))", () => {
    expect(broken(SBER, [], {obligations: [{kind: "repo", amount: "1"}]})).toMatchObject([{ban: "repo"}]);
  });

  test("obligations under derivatives of 25 in 100 are a breach for Alfa-Capital (§28)", () => {
    expect(figure("Obligations", ALFA, [held("derivative", 1, {exposure: "25"})])).toEqual(["breach", "25"]);
  });

  test("leverage of 15 + 7 + 3 passes for BCS, unless a deal was made that day (§23.1.1)", () => {
    const obligations = [
      {kind: "repo", amount: "7"},
      {kind: "delivery", amount: "3", date: "2024-03-25", due: "2024-03-29"},
      {kind: "delivery", amount: "50", date: "2024-03-27", due: "2024-04-01"},
      {kind: "locked-repo", amount: "50"},
    ];
    const positions = [
      held("derivative", 1, {exposure: "15"}),
      held("derivative", 1, {exposure: "50", facts: {"bought-option": true}}),
    ];
    expect(figure("Derivatives, repos", BCS, positions, {obligations})).toEqual(["met", "25"]);
    expect(figure("The same", BCS, positions, {obligations, dealtToday: true})).toEqual(["breach", "25"]);
    expect(limit("The same", BCS, positions, {obligations, dealtToday: false}).missing).toBe("not-in-force");
  });
});

describe("exceptions", () => {
  test("open funds' units stay out of Alfa-Capital's unquoted securities (§25)", () => {
    const positions = [
      held("ru-fund-unit", 8, {tags: ["illiquid"], facts: {"open-ended": true}}),
      held("ru-share", 5, {tags: ["illiquid"]}),
    ];
    expect(figure("Securities with no", ALFA, positions, {assessed: ["illiquid"]})).toEqual(["met", "5"]);
  });

  test("Russian receipts and international institutions count as foreign for Alfa-Capital (§25)", () => {
    expect(figure("Foreign", ALFA, [held("ru-receipt", 11), held("international-bond", 10)])).toEqual(["breach", "21"]);
  });

  test("BCS leaves out money owed, a central counterparty and money of the last two working days (§23.1.1)", () => {
    const entity = (...given) => figure("One company", BCS, ...given);
    expect(entity([held("cash", 13)])).toEqual(["breach", "13"]);
    expect(entity([held("cash", 13)], {owed: "8"})).toEqual(["met", "5"]);
    expect(entity([held("ccp-claim", 30)])).toEqual(["met", "0"]);
    expect(entity([held("cash", 13, {newMoney: "4", included: "2024-03-27"})])).toEqual(["met", "9"]);
    expect(entity([held("cash", 13, {newMoney: "4", included: "2024-03-26"})])).toEqual(["breach", "13"]);
  });

  test("money owed is spread so that no other spread would pass where ours fails", () => {
    const sum = fc.integer({min: 1, max: 20});
    fc.assert(
      fc.property(sum, sum, sum, sum, (a, b, bonds, owed) => {
        const positions = [
          held("cash", a, {issuer: "A"}),
          held("cash", b, {issuer: "B"}),
          held("ru-corporate-bond", bonds, {issuer: "A"}),
        ];
        const spreads = Array.from({length: 2 * Math.min(a, owed) + 1}, (_, halves) => halves / 2);
        const least = Math.min(...spreads.map((toA) => Math.max(a + bonds - toA, Math.max(0, b - (owed - toA)))));
        expect(Number(limit("One company", BCS, positions, {owed: String(owed)}).actual)).toBe(least);
      }),
      {seed: 17, numRuns: 150},
    );
  });

  test("20 in a fund that is 15% issuer X adds 3 to X; a retail fund that caps issuers is exempt (BCS §23.1.1)", () => {
    const holds = [
      {class: "ru-corporate-bond", issuer: "X", percent: "15"},
      {class: "federal-bond", issuer: "Russia", percent: "85"},
    ];
    const direct = held("ru-corporate-bond", 8, {issuer: "X"});
    expect(limit("One company", BCS, [direct, held("ru-fund-unit", 20, {holds})])).toMatchObject({
      status: "breach",
      actual: "11",
      subject: "X",
    });
    expect(limit("One company", BCS, [direct, held("ru-fund-unit", 20)]).missing).toBe("look-through");
    expect(
      figure("One company", BCS, [direct, held("ru-fund-unit", 20, {facts: {retail: true, diversified: true}})]),
    ).toEqual(["met", "8"]);
  });

  test("a bond fund counts among BCS's debt instruments (§23.1.4)", () => {
    expect(limit("Debt", BCS, [held("foreign-fund-unit", 30, {cfi: "CEOGBS"})]).actual).toBe("100");
    expect(limit("Debt", BCS, [held("foreign-fund-unit", 30, {facts: {"on-debt": false}})]).actual).toBe("70");
  });

  test("22% in a well-rated international institution passes for Sber (§24.2)", () => {
    const rated = (tags) =>
      limit("One issuer", SBER, [held("international-bond", 22, {tags})], {assessed: ["investment-grade"]}).status;
    expect([rated(["investment-grade"]), rated([])]).toEqual(["met", "breach"]);
  });

  test("a receipt counts with its underlying's issuer (Sber §24.1(3))", () => {
    const positions = [
      held("ru-share", 10, {issuer: "X"}),
      held("foreign-receipt", 6, {issuer: "X", underlying: "ru-share"}),
    ];
    expect(figure("One issuer", SBER, positions)).toEqual(["breach", "16"]);
  });

  test("Sber's limits run from 30 days after formation to a ground for winding up (§24.3)", () => {
    const status = (more) => limit("Deposits", SBER, [held("deposit", 30)], more).status;
    const cases = [{formed: "2024-02-27"}, {formed: "2024-02-28"}, {windingUp: "2024-03-29"}];
    expect(cases.map(status)).toEqual(["breach", "unknown", "unknown"]);
  });
});

describe("liquidity", () => {
  test("12,000 units out and 4,000 in, of 100,000, is an outflow of 8% (BCS §23.1.2)", () => {
    const register = Array(36).fill({debited: "12000", credited: "4000", units: "100000"});
    expect(limit("Liquid", BCS, [held("cash", 8, {tags: ["liquid"]})], {register, assessed: ["liquid"]})).toMatchObject(
      {limit: "8", status: "breach"},
    );
  });

  test("quotes of 95 and 99.5 from three dealers are within 5%, so liquid (Sber §24.3)", () => {
    const unlisted = {
      facts: {"top-list": false, quoted: false},
      exchange: "none",
      redeemedEvery: 0,
      dealers: 3,
      ask: "99.5",
    };
    const illiquid = (bid) => figure("Illiquid", SBER, [held("ru-corporate-bond", 100, {...unlisted, bid})]);
    expect([illiquid("95"), illiquid("94.5")]).toEqual([
      ["met", "0"],
      ["breach", "100"],
    ]);
  });
});

describe("limits over a period", () => {
  const [good, bad] = [[held("federal-bond", 100)], [held("cash", 100)]];
  const run = (name, fund, date, ...earlier) =>
    limit(name, fund, bad, {date, earlier: earlier.map(([day, positions]) => ({date: day, positions}))});

  test("March 2024 has 20 working days, so Alfa-Capital needs 14 (§25)", () => {
    const until = (day) => run("Shares and bonds", ALFA, "2024-03-29", ["2024-03-01", good], [day, bad]);
    expect(until("2024-03-22")).toMatchObject({
      status: "met",
      periods: [{workingDays: 20, needed: 14, passed: 14, failed: 6}],
    });
    expect(until("2024-03-21")).toMatchObject({status: "breach", periods: [{passed: 13, failed: 7}]});
  });

  test("a daily limit or a ban that only an earlier portfolio breaks is a breach, with its date", () => {
    const earlier = [
      {date: "2024-01-31", positions: [held("ru-corporate-bond", 41), held("derivative", 1), held("federal-bond", 58)]},
    ];
    expect(limit("One issuer", SBER, [], {earlier})).toMatchObject({
      status: "breach",
      actual: "41",
      date: "2024-01-31",
    });
    expect(broken(SBER, [], {earlier})).toMatchObject([{ban: "class", date: "2024-01-31"}]);
  });

  test("a breach comes once the days left cannot suffice", () => {
    const on = (day) => run("Shares and bonds", ALFA, day, ["2024-03-01", bad]).status;
    expect([on("2024-03-11"), on("2024-03-12")]).toEqual(["unknown", "breach"]);
  });

  test("Sber counts two thirds of a quarter (§24.1(2)), and BCS 155 days of a year from 2020 (§23.1.4)", () => {
    expect(run("Securities, on", SBER, "2024-03-29", ["2024-01-01", good]).periods).toMatchObject([
      {workingDays: 57, needed: 38, passed: 56},
    ]);
    expect(run("Debt", BCS, "2024-12-28", ["2024-01-01", good]).periods).toMatchObject([
      {workingDays: 248, needed: 155, status: "met"},
    ]);
    expect(run("Debt", BCS, "2019-12-30", ["2019-01-01", bad]).missing).toBe("not-in-force");
  });
});
