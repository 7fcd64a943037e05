import {describe, expect, test} from "vitest";
import lesson from "../../data/examples/lessons/channels.json";
import {fault} from "../../test/support/faults.js";
import {buy, problemsIn, sell} from "../../test/support/scenarios.js";
import {simulate} from "../index.js";

/** The first holding of a fault's scenario, after an edit if one is given. */
function held(name, edit = (_) => {}) {
  const scenario = fault(name);
  edit(scenario);
  return simulate(scenario).holdings[0];
}
const ofType = ({deals}, wanted) => deals.filter(({type}) => type === wanted);
const fates = (holding, type = "buy") => ofType(holding, type).map(({reason, status}) => reason ?? status);
const operations = ({steps}) => steps.map(({operation}) => operation);

describe("a suspension during formation", () => {
  test.each([
    ["t-64-suspended", "64(5)", "2024-10-31"],
    ["bcs-formation-suspended", "61(4)", "2019-04-15"],
    ["sber-formation-suspended", "62(4)", "2019-04-15"],
  ])("%s enters no units, and returns the money", (name, clause, known) => {
    const holding = held(name);
    expect(ofType(holding, "buy")).toMatchObject([{reason: "suspended", clause, returned: {known}}]);
    expect([holding.units, holding.paid]).toEqual(["0.00000", "0.00"]);
  });

  test("that is over by the day of inclusion leaves the purchase alone", () => {
    expect(fates(held("bcs-formation-suspended", ({orders}) => (orders[2].until = "2019-04-12")))).toEqual(["done"]);
  });

  test("keeps the payment that it refuses out of the sum that forms the fund", () => {
    const holding = held("t-64-suspended", ({orders}) => {
      Object.assign(orders[2], {date: "2024-10-22", until: "2024-10-24"});
      orders.push(buy("2024-10-28", "15000000"));
    });
    expect(fates(holding)).toEqual(["suspended", "done"]);
  });
});

describe("formation", () => {
  test("takes a top-up of any size in the Belarus fund, but not a small first payment (§12)", () => {
    expect(ofType(held("by-12-topup"), "buy")[1]).toMatchObject({status: "done", units: "0.4950"});
    expect(fates(held("by-12-topup", ({orders}) => orders.splice(1, 1)))).toEqual(["below-minimum"]);
  });

  test("keeps its minimum for each payment where the rules name only one", () => {
    const holding = held("bcs-formation-suspended", ({orders}) => (orders[2] = buy("2019-03-13", "50000")));
    expect(fates(holding)).toEqual(["done", "below-minimum"]);
  });

  test("has no price date after the entry", () => {
    expect(ofType(held("alfa-formation"), "buy")).toMatchObject([
      {priceDate: "2019-03-12", entryDate: "2019-03-13", units: "100.00000"},
    ]);
    expect(ofType(held("by-12-topup"), "buy")[0]).toMatchObject({priceDate: "2021-10-20", entryDate: "2021-10-20"});
  });

  test.each(["2019-02-20", "2019-03-14", "2019-05-30"])("bars a merger announced on %s (BCS §26(8))", (date) => {
    const holding = held("bcs-merger", ({orders}) => (orders[2].date = date));
    expect(ofType(holding, "merger")).toMatchObject([
      {reason: "forming", clause: "26(8)", remedy: {date: "2019-05-31"}},
    ]);
    expect(holding.units).toBe("1000.00000");
  });

  test("lets a merger go ahead from the day that its refusal names, and bars a split too", () => {
    expect(
      fates(
        held("bcs-merger", ({orders}) => (orders[2].date = "2019-05-31")),
        "merger",
      ),
    ).toEqual(["done"]);
    const split = held("bcs-merger", ({orders}) => Object.assign(orders[2], {type: "split", ratio: "10"}));
    expect(fates(split, "split")).toEqual(["forming"]);
  });
});

describe("the Belarus bank's suspended licence (§34, 40)", () => {
  const licence = (edit = (_) => {}) =>
    held("by-40-licence", (scenario) => {
      scenario.orders[1].scope = "new-contracts";
      edit(scenario);
    });

  test("leaves top-ups open, which a suspension of purchases does not (§59)", () => {
    expect(fates(licence())).toEqual(["done", "done"]);
    expect(ofType(held("by-40-licence"), "buy")[1]).toMatchObject({reason: "suspended", clause: "59"});
  });

  test("stops a newcomer, and one who has sold everything, until it ends", () => {
    const newcomer = licence(({orders}) => orders.splice(0, 1, buy("2024-03-01", "100")));
    expect(ofType(newcomer, "buy")).toMatchObject([
      {reason: "no-new-contracts", clause: "34, 40", remedy: {date: "2024-03-01"}},
      {status: "done"},
    ]);
    expect(fates(licence(({orders}) => orders.push(sell("2024-01-23"))))).toEqual(["done", "no-new-contracts"]);
  });

  test("is no event of a Russian fund", () => {
    const holding = held("sber-formation-suspended", ({orders}) => (orders[2].scope = "new-contracts"));
    expect(fates(holding, "suspension")).toEqual(["not-provided"]);
  });
});

describe("the way in which an order is filed", () => {
  test("BCS takes letters from anyone, and electronic orders only from individuals", () => {
    const [, electronic, ...letters] = held("bcs-filing").deals;
    expect(electronic).toMatchObject({reason: "means-not-taken", clause: "69.2"});
    expect(letters.map(({steps}) => steps[0])).toMatchObject([
      {operation: "counts-on-receipt", clause: "69.1"},
      {operation: "counts-on-receipt", clause: "87.1"},
    ]);
  });

  test("an electronic order to BCS bears the online charges (§66, 79), and the next order does not", () => {
    const {deals} = held("bcs-electronic", ({orders}) => orders.push(buy("2019-04-09", "1400000")));
    expect(deals).toMatchObject([{percent: "0.5"}, {lots: [{percent: "3"}]}, {percent: "0"}]);
    expect(operations(deals[0])).toEqual(expect.arrayContaining(["terms-of-means", "payment-tier"]));
  });

  test("lesson 7 shows the online channel, which costs what an agent does", () => {
    const charges = Object.fromEntries(
      simulate(lesson).holdings.map(({channel, costs}) => [channel, [costs.entry, costs.exit]]),
    );
    expect(charges.online).toEqual(charges.agent);
    expect(charges.online).not.toEqual(charges.company);
  });

  test("a letter to BCS has the manager's waiver, though the holding is an agent's", () => {
    const {deals} = held("bcs-electronic", ({orders, holdings}) => {
      holdings[0].channel = "agent";
      for (const order of orders) order.course.via = "post";
    });
    expect(deals).toMatchObject([{percent: "0"}, {status: "done", charge: "0.00"}]);
  });

  test("a letter to Sber has the manager's minimum (§48, 57)", () => {
    const [refused] = held("sber-post").deals;
    expect(refused).toMatchObject({reason: "below-minimum", clause: "57", remedy: {minimum: "1000000.00"}});
    expect(operations(refused)[0]).toBe("terms-of-means");
    expect(fates(held("sber-post", ({orders}) => (orders[0].amount = "1000000")))).toEqual(["done"]);
  });

  test("the Belarus bank takes electronic orders only from individuals (§30–31)", () => {
    const online = (person) =>
      held("by-96-company", (scenario) => {
        scenario.investor.person = person;
        scenario.orders[0].course = {via: "electronic"};
      });
    expect(["individual", "company"].flatMap((person) => fates(online(person)))).toEqual(["done", "means-not-taken"]);
  });
});

test("a sale entered after a split is for the new units, and brings the same money (T-Capital §77)", () => {
  const holding = held("t-77-split");
  const [before] = ofType(
    held("t-77-split", ({orders}) => orders.pop()),
    "sell",
  );
  expect(ofType(holding, "sell")).toMatchObject([{units: "1000.00000", cash: before.cash, entryDate: "2025-04-07"}]);
  expect(holding.units).toBe("9000.00000");
  const entered = held("t-77-split", ({orders}) => (orders[2].date = "2025-04-08"));
  expect([ofType(entered, "sell")[0].units, entered.units]).toEqual(["100.00000", "9000.00000"]);
});

describe("a holder who is not qualified", () => {
  test("may be paid in securities (T-Capital §84.2(3))", () => {
    expect(held("t-84-unqualified").deals[1]).toMatchObject({
      securities: [{name: "A", quantity: "100"}],
      inSecurities: "95000.00",
      balance: "0.00000",
    });
  });

  test.each([
    [{course: {declined: true}}, "orders[1].course.declined no-consent-needed"],
    [{every: "month", until: "2025-06-01"}, "orders[1].every all-at-once"],
  ])("with %o has that field named", (more, problem) => {
    expect(problemsIn(() => held("t-84-unqualified", ({orders}) => Object.assign(orders[1], more)))).toEqual([problem]);
  });
});

describe("a company's tax", () => {
  const inRussia = (scenario) =>
    Object.assign(scenario, {
      currency: "RUB",
      holdings: [{fund: "alfa-capital-balanced", channel: "agent"}],
      orders: [buy("2024-01-16", "100000"), sell("2024-12-02")],
    });

  test.each([undefined, inRussia])("is an estimate of what it pays itself, and still comes off the sale", (edit) => {
    const {deals, taxYears, warnings} = held("by-96-company", edit);
    expect(deals[1].steps.filter(({figure}) => figure === "tax").at(-1)).toMatchObject({
      operation: "own-tax",
      result: deals[1].tax,
    });
    expect(Number(deals[1].tax)).toBeGreaterThan(0);
    expect(taxYears).toMatchObject([{selfPaid: true, due: deals[1].tax}]);
    expect(warnings).toContainEqual({code: "tax-estimate", regime: "company"});
  });

  test("is not an individual's, which is withheld", () => {
    const {deals, taxYears} = held("by-96-company", ({investor}) => (investor.person = "individual"));
    expect(operations(deals[1])).toContain("withhold");
    expect(taxYears[0]).not.toHaveProperty("selfPaid");
  });
});
