import {describe, expect, test} from "vitest";
import {buy, growth, problemsIn, run, sell, table} from "../../test/support/scenarios.js";

const BCS = {fund: "bcs-intl-bonds", channel: "agent"};
const SBER = {fund: "sber-balanced", channel: "agent"};
const T = {fund: "t-capital-bonds-plus", channel: "company"};
const ALFA = {fund: "alfa-capital-balanced", channel: "agent"};
const BY = {fund: "alfa-by-balanced", channel: "bank"};
const SLOWEST = {processing: "slowest"};
const FRIDAY = "2024-03-01";
const last = (orders, holding, more?) => run(orders, holding, more).deals.at(-1);
const bought = (course, holding, more?) => last([buy(FRIDAY, "1000000", {course})], holding, more);
const operations = ({steps}) => steps.map(({operation}) => operation);
const held = buy("2023-01-09", "1000000");

describe("money that cannot be included", () => {
  test.each([BCS, SBER, T])("$fund returns it in 5 working days, past 8 March, and counts it nowhere", (holding) => {
    const {deals, paid} = run([buy(FRIDAY, "50")], holding);
    expect(deals[0].returned).toEqual({amount: "50.00", known: FRIDAY, by: "2024-03-11", notaryAfter: "2024-06-01"});
    expect([deals[0].reason, paid]).toEqual(["below-minimum", "0.00"]);
  });

  test.each([ALFA, BY])("$fund sets no deadline", (holding) => {
    expect(last([buy(FRIDAY, "50")], holding).returned).toEqual({amount: "50.00", known: FRIDAY});
  });

  test("a suspension on the day of inclusion leaves a Sber order of 1 March without units", () => {
    const suspension = {type: "suspension", date: "2024-03-04", until: "2024-03-29", scope: "purchases"};
    expect(run([buy(FRIDAY, "100000"), suspension], SBER, SLOWEST).deals[0]).toMatchObject({
      reason: "suspended",
      returned: {known: "2024-03-11", by: "2024-03-18"},
    });
  });

  test.each([
    [BCS, "2024-04-01", "2024-04-08", "after-details"],
    [BCS, "2024-06-03", undefined, "details-too-late"],
    [SBER, "2024-04-01", undefined, "details-no-deadline"],
  ])("new bank details: %o on %s", (holding, detailsOn, by, operation) => {
    const deal = last([buy(FRIDAY, "50", {course: {detailsOn}})], holding);
    expect(deal.returned.by).toBe(by);
    expect(operations(deal)).toContain(operation);
  });
});

describe("late money and late details", () => {
  test.each([BCS, SBER, ALFA, BY])("$fund deals as if the order came with its money", (holding) => {
    const more = {market: growth("20")};
    const {priceDate, entryDate, units} = last([buy("2024-03-13", "1000000")], holding, more);
    expect(bought({paidOn: "2024-03-13"}, holding, more)).toMatchObject({date: FRIDAY, priceDate, entryDate, units});
  });

  test("T-Capital takes money only inside a window", () => {
    expect(bought({paidOn: "2024-03-06"}, T).priceDate).toBe("2024-03-06");
    expect(bought({paidOn: "2024-03-04"}, T)).toMatchObject({
      reason: "outside-window",
      remedy: {kind: "pay-on", date: "2024-03-05"},
      returned: {known: "2024-03-04", by: "2024-03-12"},
    });
  });

  test.each([BCS, T])(
    "$fund pays a sale within 5 working days of the details, and never sooner than usual",
    (holding) => {
      const paid = (detailsOn, more?) =>
        last([held, sell(FRIDAY, "all", {course: {detailsOn}})], holding, more).paidDate;
      expect([paid("2024-04-01"), paid("2024-04-01", SLOWEST)]).toEqual(["2024-04-01", "2024-04-08"]);
      expect(paid(FRIDAY, SLOWEST)).toBe(last([held, sell(FRIDAY)], holding, SLOWEST).paidDate);
    },
  );

  test("a ground for winding up lapses T-Capital's redemption (§79), but not Sber's", () => {
    const orders = [held, sell(FRIDAY), {type: "wind-up", date: "2024-03-04"}];
    const fate = (holding) => run(orders, holding, SLOWEST).deals.find(({type}) => type === "sell");
    expect([fate(T).reason, fate(SBER).status]).toEqual(["lapsed", "done"]);
  });
});

describe("grounds for refusal", () => {
  test.each([
    [BCS, "no-papers", "49(2)"],
    [SBER, "regulator-ban", "50(5)"],
    [T, "barred-person", "53(3)"],
    [ALFA, "barred-person", "45"],
    [BY, "wrong-form", "37"],
  ])("%o refuses a purchase for %s", (holding, obstacle, clause) => {
    expect(bought({obstacle}, holding)).toMatchObject({reason: obstacle, clause, returned: {amount: "1000000.00"}});
  });

  test("one that the rules do not name lets the order go on, and says so", () => {
    expect(operations(bought({obstacle: "regulator-ban"}, BY))).toContain("ground-not-named");
  });

  test("an exchange looks at the other fund", () => {
    const exchange = (obstacle, holding) =>
      last([held, {type: "exchange", date: FRIDAY, units: "all", course: {obstacle}}], holding);
    expect(exchange("target-forming", BCS)).toMatchObject({reason: "target-forming", clause: "90(8)"});
    expect(exchange("target-suspended", ALFA).reason).toBe("target-suspended");
    expect(exchange("target-forming", ALFA).status).toBe("done");
  });

  test.each([
    [SBER, "post", "owner", undefined],
    [SBER, "email", "owner", "means-not-taken"],
    [T, "post", "owner", "means-not-taken"],
    [T, "electronic", "owner", "means-not-taken"],
    [T, "electronic", "nominee", undefined],
  ])("%o, by %s, from an %s", (holding, via, account, reason) => {
    expect(bought({via}, holding, {investor: {qualified: true, account}}).reason).toBe(reason);
  });

  test.each(["nominee", "trustee"])("the Belarus fund admits no %s", (account) => {
    expect(bought(undefined, BY, {investor: {account}})).toMatchObject({clause: "16", remedy: {kind: "owner-account"}});
  });
});

describe("a transfer", () => {
  const passed = (by, date = "2024-06-03") => ({type: "transfer", date, by});
  const lotSold = (holding, ...between) => last([held, ...between, sell("2024-08-30")], holding).lots[0];

  test("a BCS lot of 10 January 2023, given away, has 91 days and bears 3%, not 601 and 0.5%", () => {
    expect(lotSold(BCS)).toMatchObject({entryDate: "2023-01-10", daysHeld: 601, percent: "0.5"});
    for (const by of ["gift", "inheritance", "sale", "own-account"])
      expect(lotSold(BCS, passed(by))).toMatchObject({daysHeld: 91, percent: "3"});
  });

  test("Sber's clock runs on between a holder's own accounts", () => {
    expect([lotSold(SBER, passed("own-account")).daysHeld, lotSold(SBER, passed("gift")).daysHeld]).toEqual([601, 91]);
  });

  test("is refused with nothing to pass, with units on their way, and in Belarus", () => {
    expect(last([passed("gift")], SBER).reason).toBe("no-units");
    expect(last([buy(FRIDAY, "100000"), passed("gift", "2024-03-04")], SBER, SLOWEST).reason).toBe("units-pending");
    expect(last([held, passed("gift")], BY).reason).toBe("not-provided");
  });

  test("warns that its tax is not in the figures", () => {
    const warning = {code: "tax-not-modelled", on: "transfer"};
    const warningsOf = (by) => run([held, passed(by), sell("2024-08-30")], SBER, {tax: "auto"}).warnings;
    expect(warningsOf("gift")).toContainEqual(warning);
    expect(warningsOf("own-account")).not.toContainEqual(warning);
  });
});

describe("T-Capital's securities and its unqualified holder", () => {
  const inKind = (course?, holding = T) => last([buy(FRIDAY, "253100", {inSecurities: true, course})], holding);

  test("250 bonds at 1,012.40 buy 2,428.98272 units at 104.20", () => {
    const prices = table(["2024-02-01", "104.20"], [FRIDAY, "104.20"], ["2024-04-01", "104.20"]);
    expect(inKind(undefined, {...T, prices}).units).toBe("2428.98272");
    expect(inKind(undefined, SBER).reason).toBe("not-provided");
  });

  test("an appraisal may be three months old and no more", () => {
    expect(inKind({appraisedOn: "2023-12-01"}).status).toBe("done");
    expect(inKind({appraisedOn: "2023-11-30"})).toMatchObject({
      reason: "stale-appraisal",
      remedy: {date: "2023-12-01"},
    });
  });

  test("securities go back in 5 working days, paper ones in 3 months, and never to a notary", () => {
    const returned = (more) => inKind({obstacle: "no-depositary-consent", ...more}).returned;
    expect(returned({})).toEqual({amount: "253100.00", known: FRIDAY, by: "2024-03-11"});
    expect(returned({certificated: true})).toEqual({amount: "253100.00", known: FRIDAY, by: "2024-06-01"});
  });

  test("without the holder's consent a sale is paid in money", () => {
    const more = {...SLOWEST, securities: [{name: "A", price: "1000", quantity: "5000"}]};
    const sale = (fields) => last([held, sell(FRIDAY, "all", fields)], T, more);
    const {cash, paidDate} = sale({});
    expect(sale({inSecurities: true}).securities).toHaveLength(1);
    expect(sale({inSecurities: true, course: {declined: true}})).toMatchObject({cash, paidDate});
  });

  test("found unqualified on Monday 4 March, a holder is priced on Wednesday and can buy no more", () => {
    const found = (date) => sell(date, "all", {unqualified: true});
    const {deals} = run([held, found("2024-03-04"), buy("2024-04-02", "1000")], T);
    expect(deals[1]).toMatchObject({priceDate: "2024-03-06", balance: "0.00000"});
    expect(deals[2].reason).toBe("qualified-only");
    expect(last([held, found("2024-03-05")], T).priceDate > "2024-03-06").toBe(true);
    expect(last([held, found("2024-03-04")], SBER).reason).toBe("not-provided");
  });
});

test.each([
  [buy(FRIDAY, "1000", {course: {paidOn: "2024-02-01"}}), "orders[0].course.paidOn before-start"],
  [buy(FRIDAY, "1000", {course: {appraisedOn: FRIDAY}}), "orders[0].course securities-only"],
  [
    buy(FRIDAY, "1000", {every: "month", until: "2024-06-01", course: {paidOn: FRIDAY}}),
    "orders[0].course.paidOn one-deal-only",
  ],
  [sell(FRIDAY, "5", {unqualified: true}), "orders[0].units all-at-once"],
])("circumstances that cannot be are named: %#", (order, problem) => {
  expect(problemsIn(() => run([order], T))).toEqual([problem]);
});
