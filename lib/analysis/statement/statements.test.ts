import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {fault} from "../../../test/support/faults.js";
import {Dec} from "../../basics/decimal.js";
import {getFund, parseScenario, shiftDate, simulate} from "../../index.js";
import {runRealHolding} from "../../ledger/open.js";
import {checkStatement} from "../index.js";

const run = (scenario) => simulate(scenario).holdings[0];
const found = (scenario) => checkStatement(scenario).findings.map(({order, field}) => `${order} ${field}`);
const restated = (scenario, place, figures) => ({
  ...scenario,
  orders: scenario.orders.map((order, i) => (i === place ? {...order, stated: {...order.stated, ...figures}} : order)),
});

describe("on the exchange", () => {
  test.each(["10500", "10000"])("the change comes back once, with a stated sum of %s", (cash) => {
    const scenario = restated(fault("account-etf-change-twice"), 1, {cash});
    expect(run(scenario)).toMatchObject({paid: "10500.00", received: "10500.00"});
    expect(found(scenario)).toEqual([]);
  });

  test("a wrong sum with the change in it is off by its error alone", () => {
    const scenario = restated(fault("account-etf-change-twice"), 1, {cash: "10480"});
    expect(checkStatement(scenario).findings).toMatchObject([
      {computed: "10500.00", money: "-20.00", charge: {stated: "0.2"}},
    ]);
    expect(run(scenario).received).toBe("10480.00");
  });

  test.each([
    ["100000", "110000", "0.00", "0.00"],
    ["100050", "109945", "50.00", "55.00"],
    ["100000", "109945", "0.00", "55.00"],
  ])("no spread is added to a price that was dealt: %s paid and %s received", (amount, cash, entry, exit) => {
    const scenario = restated(fault("account-etf-broker-statement"), 1, {cash});
    scenario.orders[0].amount = amount;
    expect(checkStatement(scenario)).toEqual({checked: 2, findings: []});
    expect(run(scenario).costs).toMatchObject({entry, exit});
  });

  test("a dealt price may lie within the spread of the published one", () => {
    const scenario = fault("account-etf-broker-statement");
    const publishing = (price) => {
      const points = [
        ["2024-01-16", price],
        ["2024-06-17", "1100"],
      ];
      return {...scenario, holdings: [{...scenario.holdings[0], prices: {kind: "table", points}}]};
    };
    expect([found(publishing("999.5")), found(publishing("999"))]).toEqual([[], ["0 price"]]);
  });
});

describe("one misprint is one finding", () => {
  const right = restated(fault("account-one-tax-typo"), 1, {tax: "780"});

  test.each([
    ["account-one-typo-three-findings", {order: 0, field: "units", computed: "100.00000"}],
    ["account-one-tax-typo", {order: 1, field: "tax", computed: "780.00", money: "-90.00"}],
  ])("%s", (name, finding) => {
    expect(checkStatement(fault(name)).findings).toMatchObject([finding]);
    expect(run(fault(name)).deals.flatMap(({differences}) => differences)).toHaveLength(1);
  });

  test.each([
    [0, {amount: "110000"}, "0 units"],
    [1, {units: "80"}, "1 cash"],
  ])("in order %i itself: %o", (place, figures, finding) => {
    const orders = right.orders.map((order, i) => (i === place ? {...order, ...figures} : order));
    expect(found({...right, orders})).toEqual([finding]);
  });

  test("and a second one is not hidden", () => {
    expect(found(restated(fault("account-one-typo-three-findings"), 2, {tax: "700"}))).toEqual(["0 units", "2 tax"]);
  });
});

test("a tax stated in dollars does not move the roubles withheld", () => {
  expect(checkStatement(fault("account-usd-cent"))).toEqual({checked: 7, findings: []});
});

test.each([0, 320])("a long statement gets the channel that explains it, from deal %i on", (from) => {
  const orders = Array.from({length: 340}, (_, i) => {
    const date = shiftDate("2022-01-10", {days: i});
    return i > from && i % 2 ? {type: "sell", date, units: "3"} : {type: "buy", date, amount: "50000"};
  });
  const plan = {version: 1, currency: "RUB", orders, market: {kind: "growth", percent: "10"}};
  const channel = (id, percent) => {
    const base = getFund("sber-balanced").channels.find((one) => one.id === "agent");
    return {...base, id, exit: {...base.exit, tiers: [{from: 0, percent}]}};
  };
  const fund = {...getFund("sber-balanced"), channels: [channel("agent", "1"), channel("other", "1.7")]};
  const statement = statementOf({
    ...plan,
    holdings: [{fund: {...fund, events: undefined}, channel: "agent", exitChannel: "other"}],
  });
  const {findings, best} = checkStatement({
    ...statement,
    holdings: [{...statement.holdings[0], exitChannel: undefined}],
  });
  expect(findings).toHaveLength(orders.filter(({type}) => type === "sell").length);
  expect(best).toEqual({channel: "agent", exitChannel: "other", processing: "fastest", findings: 0});
});

/** What a registrar would print for the plan's deals. Modelled payouts become rows. */
function statementOf(plan) {
  const {deals, payouts} = run(plan);
  const orders = [...(payouts?.deals ?? []), ...deals].flatMap(
    ({type, status, date, order, price, units, cash, tax}) => {
      if (status === "refused") return [];
      if (type === "payout" && order < 0) return [{type, date, amount: new Dec(cash).plus(tax).toFixed(2)}];
      if (type === "buy") return [{type, date, amount: cash, stated: {price, ...(Number(units) > 0 && {units})}}];
      if (type === "sell" && Number(units) > 0) return [{type, date, units, stated: {price, cash, tax}}];
      return [plan.orders[order]];
    },
  );
  return {...plan, orders, account: 0};
}

const oneOf = fc.constantFrom;
const PRICES = Array.from({length: 1500}, (_, i) => [
  shiftDate("2021-01-01", {days: i}),
  (900 * (1 + i / 2000 + Math.sin(i / 90) / 8)).toFixed(2),
]).filter(([date]) => date.slice(8) >= "04" && date.slice(8) <= "18");

function planOf({id, traded, pays, published, split, sellsOut, deals, growth, ...settings}) {
  const base = getFund(id);
  const fund = {
    ...base,
    ...(traded && {kind: "exchange-traded"}),
    ...(pays && {payouts: {every: "quarter", percent: "8"}}),
    events: {...base.events, split: getFund("t-capital-bonds-plus").events.split},
  };
  const dateOf = (month, days = 0) => shiftDate("2021-02-08", {months: month, days});
  const orders = deals.map(({isSale, size}, i) =>
    isSale && i
      ? {type: "sell", date: dateOf(i * 3), share: String(10 + (size % 50))}
      : {type: "buy", date: dateOf(i * 3), amount: String(size * (settings.currency === "USD" ? 1 : 17))},
  );
  if (split) orders.push({type: "split", date: dateOf(4), ratio: "10"});
  if (pays && published) orders.push({type: "payout", date: dateOf(7), amount: "1234.56"});
  if (sellsOut) orders.push({type: "sell", date: dateOf(sellsOut), units: "all"});
  const holding = {
    fund,
    channel: base.channels[0].id,
    ...(traded && {broker: traded}),
    ...(pays && {payouts: {use: "keep"}}),
    ...(published && {prices: {kind: "table", points: PRICES}}),
  };
  return {
    version: 1,
    investor: {qualified: true},
    market: {kind: "growth", percent: growth},
    usdRub: {kind: "growth", percent: "6", start: "74.5"},
    ...settings,
    orders,
    holdings: [holding],
  };
}

const MIXES = fc.sample(
  fc.record({
    id: oneOf("sber-balanced", "alfa-capital-balanced", "t-capital-bonds-plus", "bcs-intl-bonds"),
    traded: oneOf(undefined, undefined, {percent: "0.3", spread: "0.25"}, {percent: "0", spread: "0"}),
    pays: fc.boolean(),
    published: fc.boolean(),
    split: fc.boolean(),
    sellsOut: oneOf(0, 19, 42),
    growth: oneOf("-6", "12", "30"),
    currency: oneOf("RUB", "USD"),
    tax: oneOf("auto", "auto", "none"),
    inflation: oneOf(undefined, "7"),
    processing: oneOf("fastest", "slowest"),
    deals: fc.array(fc.record({isSale: fc.boolean(), size: fc.integer({min: 60_000, max: 200_000})}), {
      minLength: 4,
      maxLength: 6,
    }),
  }),
  {seed: 20261224, numRuns: 40, unbiased: true},
);

describe("over mixes of payouts, the exchange, dollars, tax, inflation and splits", () => {
  test.each(MIXES.map((mix, i) => [i, mix]))("mix %i", (i, mix) => {
    const plan = planOf(mix);
    const statement = statementOf(plan);
    const stated = statement.orders.filter((order) => order.stated);
    expect(stated.length).toBeGreaterThan(3);
    expect(checkStatement(statement), JSON.stringify(mix)).toEqual({checked: stated.length, findings: []});
    const [planned, real] = [run(plan), run(statement)];
    expect([real.units, real.paid, real.received]).toEqual([planned.units, planned.paid, planned.received]);

    const figures = statement.orders.flatMap((order, place) =>
      Object.keys(order.stated ?? {})
        .filter((field) => field !== "tax" || mix.tax === "auto")
        .map((field) => ({place, field})),
    );
    for (const [turn, {place, field}] of figures.entries()) {
      const right = new Dec(statement.orders[place].stated[field]);
      const wrong = right.times((i + turn) % 2 || right.lt(100) ? 1.1 : 0.93).plus(field === "tax" ? 3 : 0);
      const changed = restated(statement, place, {[field]: wrong.toFixed(field === "units" ? 0 : 2)});
      // Looking for better terms is slow, so most figures are held against the ledger's differences alone.
      const places =
        turn === i % figures.length
          ? checkStatement(changed).findings.map(({order}) => order)
          : runRealHolding(parseScenario(changed)).deals.flatMap(({order, differences = []}) =>
              differences.map(() => order),
            );
      expect(places, `${field} of order ${place} in ${JSON.stringify(mix)}`).toEqual([place]);
    }
  });
});
