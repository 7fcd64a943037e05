import {describe, expect, test} from "vitest";
import {NO_FEES, run} from "../../test/support/scenarios.js";

const alfa = {fund: "alfa-capital-balanced", channel: "agent"};
const bcs = {fund: "bcs-intl-bonds", channel: "agent"};

describe("the fund's books", () => {
  const opening = {start: "2024-01-01", assets: "10500000", liabilities: "500000", units: "8000"};
  const book = (more, holding = {running: NO_FEES}) => run([], holding, {book: {...opening, ...more}}).book;
  const join = (date, investor, amount) => ({type: "join", date, investor, amount});

  test("the unit price is net assets over units, and others' deals do not move it (Sber §106)", () => {
    const entries = [
      join("2024-02-01", "Anna", "2500000"),
      {type: "revalue", date: "2024-03-01", percent: "10"},
      join("2024-03-04", "Boris", "138000"),
      {type: "leave", date: "2024-04-01", investor: "Anna", units: "500"},
    ];
    const {opening: first, deals, holders} = book({entries});
    // After the gain: (13,000,000 × 1.1 − 500,000) ÷ 10,000 = 1,380.
    expect([first.price, ...deals.map(({after}) => after.price)]).toEqual(["1250.00", "1250.00", "1380.00", "1380.00"]);
    expect(deals[1].steps.map(({result}) => result)).toEqual(["1380.00", "100.00000", "1380.00"]);
    expect(holders).toEqual([
      {investor: "Anna", units: "1500.00000", value: "2070000.00"},
      {investor: "Boris", units: "100.00000", value: "138000.00"},
    ]);
  });

  test("the reserve is the rates times the average of the days' net assets, and the manager pays any excess (Sber §100–104)", () => {
    const {days, averageNetAssets, closing, fees} = book({billed: {depositary: "70000", expenses: "1000"}}, {});
    expect(days).toHaveLength(248);
    expect(days.reduce((total, day) => total + Number(day.netAssets), 0) / 248).toBeCloseTo(
      Number(averageNetAssets),
      1,
    );
    expect(Number(closing.reserve)).toBeCloseTo(0.041 * averageNetAssets, 1);
    expect(Number(fees[1].excess)).toBeCloseTo(70000 - 0.006 * averageNetAssets, 1);
    expect(fees[2].excess).toBe("0.00");
  });

  test("Belarus takes 2% ÷ 365 of the day before for each calendar day, and caps no expenses (§100–103)", () => {
    const {days, fees} = book(
      {start: "2024-06-07", end: "2024-06-10", billed: {expenses: "900"}},
      {fund: "alfa-by-balanced", channel: "bank"},
    );
    // Friday: 10,000,000 × 0.02 ÷ 365 = 547.95. Monday adds three days on 9,999,452.05: 1,643.75, and the total is rounded.
    expect(days.map(({reserve}) => reserve)).toEqual(["547.95", "2191.69"]);
    expect(fees[2].excess).toBeUndefined();
  });

  test.each([
    ["0.5", {amount: "625.00", payer: "fund"}, "125625"],
    ["-2", {amount: "2500.00", payer: "manager"}, "122500"],
    ["0.49", undefined, "125613"],
  ])("a pricing error of %s%% on 100 units bought (Alfa-Capital §89)", (percent, madeGood, amount) => {
    const [deal] = book(
      {entries: [{type: "misprice", date: "2024-02-01", percent}, join("2024-02-01", "Anna", amount)]},
      {...alfa, running: NO_FEES},
    ).deals;
    expect([deal.units, deal.madeGood]).toEqual(["100.00000", madeGood]);
    expect(deal.after.price).toBe(madeGood ? "1250.00" : "1250.08");
  });
});

describe("asset limits", () => {
  const position = (kind, issuer, value, more) => ({
    name: `${issuer} ${kind}`,
    class: kind,
    issuer,
    value: String(value),
    ...more,
  });
  const positions = [
    position("federal-bond", "Treasury", 600, {tags: ["liquid"]}),
    position("ru-corporate-bond", "Bank", 70),
    position("deposit", "bank ", 45),
    position("ru-share", "Mill", 100),
    position("foreign-state-bond", "Ruritania", 185),
  ];
  const check = (holding, more) => run([], holding, {portfolio: {date: "2024-01-01", positions, ...more}}).limits;
  const named = (limits, words) => limits.find(({name}) => name.en.includes(words));

  test.each([
    ["2022-06-30", "met", "5.00"],
    ["2022-07-01", "breach", "-5.00"],
    ["2023-01-01", "breach", "-15.00"],
  ])("BCS's limit on one company, with its deposits, on %s (§23.1.1)", (date, status, headroom) => {
    expect(named(check(bcs, {date}), "One company")).toMatchObject({
      status,
      headroom,
      actual: "11.5",
      clause: "23.1.1",
    });
  });

  test("BCS's buffer is the sixth largest of 36 months' outflows, and must be exceeded (§23.1.2)", () => {
    const buffer = (top, months = 36) =>
      named(
        check(bcs, {
          assessed: ["liquid"],
          outflows: [...Array(months - 6).fill("1"), "90", "80", "70", "65", "61", top],
        }),
        "Liquid",
      );
    expect(buffer("59")).toMatchObject({status: "met", limit: "59", headroom: "10.00"});
    expect(buffer("60").status).toBe("breach");
    expect(buffer("2").limit).toBe("5");
    expect(buffer("2", 35)).toMatchObject({status: "unknown", missing: "outflows"});
  });

  test("Sber's limit on one issuer exempts a well-rated state only once ratings are given (§24.2)", () => {
    const issuer = (more) => named(check({}, more), "One issuer");
    expect(issuer({})).toMatchObject({status: "unknown", missing: "tag"});
    expect(issuer({assessed: ["investment-grade"]})).toMatchObject({
      status: "breach",
      subject: "Ruritania",
      headroom: "-35.00",
    });
    expect(
      issuer({
        assessed: ["investment-grade"],
        positions: positions.with(4, {...positions[4], tags: ["investment-grade"]}),
      }),
    ).toMatchObject({status: "met", subject: "Mill"});
  });

  test("Alfa-Capital caps one federal issue at 35% (§25), and Belarus foreign bonds at 80% (§24)", () => {
    expect(named(check(alfa), "One issue of")).toMatchObject({status: "breach", actual: "60"});
    expect(named(check({fund: "alfa-by-balanced", channel: "bank"}), "Bonds of foreign")).toMatchObject({
      status: "breach",
      headroom: "-55.00",
    });
    expect(check({fund: "t-capital-bonds-plus", channel: "company"})).toEqual([]);
  });

  test("what cannot be judged is listed, and never passed", () => {
    const small = Array.from({length: 20}, (_, i) => position("ru-corporate-bond", `Firm ${i}`, 50));
    const unknown = (more) =>
      check(bcs, more)
        .filter(({status}) => status === "unknown")
        .map(({missing}) => missing);
    expect(unknown({positions: small})).toEqual(["leverage", "leverage", "tag", "other-days", "loans", "details"]);
    expect(unknown({positions: [...small, position("foreign-fund-unit", "ETF", 10)]}).slice(0, 2)).toEqual([
      "look-through",
      "look-through",
    ]);
    expect(unknown({positions: [...small, position("deposit", undefined, 10)]})[0]).toBe("issuer");
  });
});
