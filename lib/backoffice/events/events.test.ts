import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {forAll} from "../../../test/support/scenarios.js";
import {funds, getFund} from "../../index.js";
import {
  amendmentDates,
  capExpenses,
  coverRedemptions,
  eventRulesOf,
  exampleCases,
  feeDates,
  formationOutcome,
  leaveAtOnce,
  priceErrorLoss,
  shareProceeds,
  windUpGrounds,
} from "../index.js";

const [belarus, bcs, sber, tCapital, alfa] = funds;
const paid = ({claims}) => claims.map(({paid}) => paid);

describe("winding up", () => {
  const owed = {creditors: "2", redemptions: "7.5", accruedFees: "0.5", units: "10"};

  test("the fee is on what is left after creditors, accrued fees and earlier redemptions (BCS §116, Sber §119)", () => {
    const shared = shareProceeds(bcs, {...owed, proceeds: "100"});
    expect(shared).toMatchObject({base: "90.00", fee: "2.70", holders: "87.30", perUnit: "8.73", shortfall: "0.00"});
    expect(paid(shared)).toEqual(["2.00", "7.50", "2.70", "0.50", "87.30"]);
    const fees = [sber, tCapital, alfa].map((fund) => shareProceeds(fund, {...owed, proceeds: "100"}).fee);
    expect(fees).toEqual(["0.45", "0.00", "0.00"]);
  });

  test.each([
    ["9.7", ["2.00", "7.50", "0.00", "0.20", "0.00"], "0.30"],
    ["4.75", ["1.00", "3.75", "0.00", "0.00", "0.00"], "5.25"],
    ["0", ["0.00", "0.00", "0.00", "0.00", "0.00"], "10.00"],
  ])("proceeds of %s fall short from the last rank up", (proceeds, expected, shortfall) => {
    const shared = shareProceeds(bcs, {...owed, proceeds});
    expect([paid(shared), shared.shortfall]).toEqual([expected, shortfall]);
  });

  test("every kopeck is paid out, and nothing to a rank while an earlier one is owed", () => {
    const sum = fc.integer({min: 0, max: 5000}).map((kopecks) => (kopecks / 100).toFixed(2));
    const input = fc.record({proceeds: sum, creditors: sum, redemptions: sum, accruedFees: sum});
    const kopecks = (text) => Math.round(text * 100);
    forAll(fc.tuple(fc.constantFrom(...funds), input), ([fund, given]) => {
      const {claims} = shareProceeds(fund, {...given, units: "3"});
      expect(claims.reduce((total, claim) => total + kopecks(claim.paid), 0)).toBe(kopecks(given.proceeds));
      expect(claims.filter((claim) => claim.paid < 0 || claim.unpaid < 0)).toEqual([]);
      const owedRank = claims.find(({unpaid}) => unpaid > 0)?.rank ?? Infinity;
      expect(claims.filter((claim) => claim.rank > owedRank && claim.paid > 0)).toEqual([]);
    });
  });

  test("bad input names its field", () => {
    expect(() => shareProceeds(bcs, {...owed, proceeds: "-1"})).toThrow(/proceeds/);
    expect(() => shareProceeds(bcs, {...owed, proceeds: "1", units: "0"})).toThrow(/units/);
  });

  test("a lost licence is a ground at once or after three months (BCS §114, Alfa-Capital §95)", () => {
    const days = (fund) =>
      Object.fromEntries(windUpGrounds(fund, {date: "2024-06-06"}).grounds.map(({kind, arises}) => [kind, arises]));
    for (const fund of [bcs, sber, tCapital])
      expect(days(fund)).toEqual({
        "manager-licence": "2024-06-06",
        "depositary-licence": "2024-09-07",
        decision: "2024-06-06",
      });
    expect(days(alfa)).toMatchObject({
      "manager-licence": "2024-09-07",
      "depositary-licence": "2024-09-07",
      term: "2024-06-06",
    });
  });

  test("Belarus tells and buys back in ten working days, and pays in five more (§41–42, 50)", () => {
    expect(windUpGrounds(belarus, {date: "2024-06-06"})).toMatchObject({
      noticeBy: "2024-06-20",
      boughtBackBy: "2024-06-20",
      paidBy: "2024-06-27",
    });
  });

  test("when all leave at once, the price is the net proceeds over the units (Belarus §52, 55)", () => {
    const input = {proceeds: "980000", units: "10000"};
    const {price, afterCharge} = leaveAtOnce(belarus, input);
    expect([price, afterCharge.map((one) => one.price)]).toEqual(["98.00", ["97.02", "97.51", "98.00"]]);
    expect(leaveAtOnce(sber, input)).toBeUndefined();
  });
});

describe("formation", () => {
  const outcome = (fund, raised) => formationOutcome(fund, {date: "2024-01-15", raised});

  test.each([
    ["Belarus", belarus, "0", "2024-01-15", "2024-02-02"],
    ["BCS", bcs, "10000000", "2024-02-01", "2024-05-01"],
    ["Sber", sber, "10000000", "2010-12-10", "2011-01-31"],
    ["T-Capital", tCapital, "15000000", "2024-01-30", "2024-07-30"],
    ["Alfa-Capital", alfa, "2500000", "2006-05-12", "2006-08-11"],
  ])("%s is formed by exactly its sum", (_, fund, raised, from, until) => {
    expect(outcome(fund, raised)).toEqual({from, until});
  });

  test("a kopeck less fails it", () => {
    expect(outcome(tCapital, "14999999.99").failure).toEqual({
      lacking: "0.01",
      money: "returned",
      returnedBy: "2024-08-06",
      notaryAfter: "2024-10-30",
    });
    expect(outcome(alfa, "2499999.99").failure).toEqual({lacking: "0.01", money: "wound-up"});
  });
});

test("12 due and 5 in cash leave 7 to raise", () => {
  for (const fund of funds)
    expect(coverRedemptions(fund, {due: 12, cash: 5})).toEqual({fromCash: "5.00", toRaise: "7.00"});
  expect(coverRedemptions(bcs, {due: 5, cash: 12})).toEqual({fromCash: "5.00", toRaise: "0.00"});
});

test("March 2024's fee is paid by 19 April, Alfa-Capital's by 5 April, and Belarus's as it accrues", () => {
  const days = funds.map((fund) => feeDates(fund, {date: "2024-03-31"}));
  expect(days.map(({paidBy}) => paidBy)).toEqual([
    "2024-03-29",
    "2024-04-19",
    "2024-04-19",
    "2024-04-19",
    "2024-04-05",
  ]);
  expect(days[1].accrued).toBe("2024-03-29");
});

test("unlisted expenses have a cap inside the general one (BCS §102, Sber §103, T-Capital §91)", () => {
  const year = {averageAssets: "100000000", listed: "0", unlisted: "130000"};
  expect(funds.map((fund) => capExpenses(fund, year)?.managerPays)).toEqual([
    undefined,
    "30000.00",
    "130000.00",
    "120000.00",
    undefined,
  ]);
  expect(capExpenses(bcs, {...year, listed: "1450000"})).toMatchObject({
    overUnlisted: "30000.00",
    overGeneral: "50000.00",
    fundPays: "1500000.00",
    managerPays: "80000.00",
  });
});

test("950 units bought 5.00 too dear lose 4,750, which Alfa-Capital's fund pays from an error of 0.5% (§89)", () => {
  const loss = (fund, correct, side = "buy") => priceErrorLoss(fund, {side, units: 950, price: correct + 5, correct});
  for (const fund of [bcs, sber, tCapital, alfa])
    expect(loss(fund, 1250)).toEqual({amount: "4750.00", errorPercent: "0.4", loser: "holder", payer: "manager"});
  expect([loss(alfa, 1000).payer, loss(sber, 1000).payer]).toEqual(["fund", "manager"]);
  expect(loss(alfa, 1000, "sell")).toMatchObject({loser: "fund", payer: "manager"});
  expect(loss(belarus, 1000)).toBeUndefined();
});

test("a rise waits a month, but T-Capital may tell of it 30 working days after it is in force (§110)", () => {
  const rises = funds.map((fund) => amendmentDates(fund, {date: "2024-03-15"}).rise);
  expect(rises.map(({inForce}) => inForce)).toEqual([
    "2024-03-15",
    "2024-04-16",
    "2024-04-16",
    "2024-03-15",
    "2024-04-16",
  ]);
  expect(rises.flatMap(({toldBy}) => toldBy ?? [])).toEqual(["2024-04-26"]);
});

test("a copy keeps its original's rulebook with its own terms, and a stranger has none", () => {
  const copy = {...structuredClone(getFund("sber-balanced")), id: "mine", basedOn: "sber-balanced"};
  copy.events.windUp.feePercent = "1";
  expect([eventRulesOf(copy).feeBase, shareProceeds(copy, exampleCases().windUp).fee]).toEqual([
    {clause: "119"},
    "900000.00",
  ]);
  expect(eventRulesOf({...copy, basedOn: undefined})).toEqual({});
});
