import {describe, expect, test} from "vitest";
import {getFund, inCurrency, parseScenario, simulate, withHoldings} from "../../index.js";
import {accountSummary, checkStatement} from "../index.js";

const base = getFund("t-capital-bonds-plus");
const [first] = base.channels;
const channel = (id, premium, early) => ({
  ...first,
  id,
  minimum: {amounts: {RUB: {first: "1000", later: "1000"}}, clause: "1"},
  entry: {
    ...first.entry,
    method: "premium",
    basis: "payment",
    clause: "2",
    tiers: {
      RUB: [
        {from: "0", to: "500000", percent: premium},
        {from: "500000", percent: "0.5"},
      ],
    },
  },
  exit: {
    unit: "days",
    clock: "lot",
    waivedFor: [],
    clause: "3",
    tiers: [
      {from: 0, to: 365, percent: early},
      {from: 366, percent: "0"},
    ],
  },
});
const days = (days) => ({from: "dealing", days, count: "working"});
const speed = (price, more) => ({price: days(price), entry: days(price + 1), ...more});
const fund = {
  ...base,
  id: "mine",
  access: {qualifiedOnly: false, residentCompaniesOnly: false},
  events: undefined,
  rounding: {...base.rounding, units: {decimals: 5, mode: "down"}, dealingPrice: undefined},
  dealing: {
    schedule: {windows: []},
    buy: {fastest: speed(0), slowest: speed(1)},
    sell: {fastest: speed(0, {paid: days(3)}), slowest: speed(1, {paid: days(3)})},
  },
  channels: [channel("office", "1", "2"), channel("agent", "1.5", "3")],
};
const prices = {
  kind: "table",
  points: [
    ["2024-03-04", "100"],
    ["2024-03-05", "101.7"],
    ["2024-06-03", "110"],
    ["2024-06-04", "111"],
    ["2024-09-02", "120"],
  ],
};
const mine = {fund, channel: "office"};
const other = {fund: "sber-balanced", channel: "agent"};
const market = {kind: "growth", percent: "10"};
const buy = (stated, amount = "101000") => ({type: "buy", date: "2024-03-04", amount, stated});
const sell = (stated) => ({type: "sell", date: "2024-06-03", units: "100", stated});
const bare = (orders, more) => ({
  version: 1,
  currency: "RUB",
  tax: "auto",
  orders,
  holdings: [mine],
  account: 0,
  ...more,
});
const priced = (orders, more) => bare(orders, {holdings: [{...mine, prices}], ...more});
const run = (scenario) => simulate(scenario).holdings[0];

describe("the ledger", () => {
  test("a statement that follows the rules changes nothing", () => {
    const stated = run(priced([buy({price: "100", units: "1000"}), sell({price: "110", cash: "10692", tax: "88.00"})]));
    expect(stated.deals.map(({differences}) => differences)).toEqual([[], []]);
    expect(stated.costs).toEqual(run(priced([buy(), sell()])).costs);
  });

  test("stated units stand, and later deals build on them", () => {
    const {deals, units, costs} = run(priced([buy({units: "990"}), sell()]));
    expect(deals[0].differences).toEqual([{field: "units", stated: "990", computed: "1000.00000"}]);
    expect([units, costs.entry]).toEqual(["890.00000", "2000.00"]);
    expect(Math.abs(costs.rounding)).toBeLessThan(0.05);
  });

  test("too little tax on one sale is made up by the next", () => {
    const {deals} = run(priced([buy(), sell({tax: "0"}), sell()]));
    expect(deals.map(({tax}) => tax)).toEqual([undefined, "0.00", "177.00"]);
    expect(deals[1].cash).toBe("10780.00");
  });

  test("stated prices need no file and no market", () => {
    expect(run(bare([buy({price: "100"}), sell({price: "110"})]))).toMatchObject({prices: "stated", value: "99000.00"});
    expect(run(bare([buy({price: "100"}), sell()])).deals[1].reason).toBe("no-price");
  });

  test("a price follows from units and money", () => {
    const {deals, value} = run(bare([buy({units: "1000"}), sell({cash: "10692"})]));
    expect(deals.map(({price}) => Number(price))).toEqual([100, 110]);
    expect(value).toBe("99000.00");
  });

  test("a modelled price starts from the last stated one, and checks nothing", () => {
    const result = run(bare([buy({price: "777"}), sell()], {market}));
    expect(result.prices).toBe("modelled");
    expect(result.deals[0].differences).toEqual([]);
    expect(result.deals[1].price / 777).toBeCloseTo(1.02, 1);
  });

  test("a deal shown as done stands where the rules refuse it", () => {
    expect(run(priced([buy(undefined, "101")])).deals[0].reason).toBe("below-minimum");
    expect(run(priced([buy({units: "1"}, "101")])).deals[0]).toMatchObject({
      units: "1.00000",
      notes: ["stands-as-stated"],
    });
  });

  test("an opening lot keeps its date and cost, even from before the prices", () => {
    const opening = {type: "opening", date: "2022-02-01", units: "200", amount: "16000"};
    const {deals, value} = run(priced([opening, sell()]));
    expect(deals[1]).toMatchObject({charge: "0.00", tax: "390.00", lots: [{entryDate: "2022-02-01"}]});
    expect(value).toBe("12000.00");
  });

  test("bad input names its field", () => {
    expect(() => simulate(priced([buy()], {account: 1}))).toThrow("account: must be at most 0");
    expect(() => simulate(priced([{...buy({price: "1"}), every: "month", until: "2025-01-01"}]))).toThrow(
      "orders[0].stated",
    );
    expect(() => checkStatement(priced([buy()], {account: undefined}))).toThrow("account: is required");
  });
});

describe("a stated price that is not the published one", () => {
  test("is the twin's too, and no cost", () => {
    const {costs, twin} = run(priced([buy({price: "125"}), sell({price: "100"})], {tax: "none"}));
    // The twin buys 808 units at 125, and sells an eighth of them at 100.
    expect(Number(twin.received)).toBeCloseTo(10100, -2);
    expect(costs).toMatchObject({entry: "1000.00", exit: "200.00"});
    expect(Math.abs(costs.rounding)).toBeLessThan(0.05);
  });

  test("hides no charge that is folded into it", () => {
    const folded = [buy({price: "101", units: "1000"}), sell({price: "107.8", cash: "10780"})];
    expect(run(priced(folded, {tax: "none"})).costs).toEqual(run(priced([buy(), sell()], {tax: "none"})).costs);
  });
});

describe("a statement of entry dates", () => {
  const entered = (units) => [
    {...sell({price: "110"}), date: "2024-06-04"},
    {...buy({price: "100", units}), date: "2024-03-05"},
    {...buy(), date: "2024-09-02"},
  ];

  test.each([
    ["office", "1000"],
    ["agent", "995.07389"],
  ])("is moved back to its filing days, through the %s", (channel, units) => {
    const {best} = checkStatement(priced(entered(units)));
    expect(best).toMatchObject({channel, exitChannel: "office", processing: "fastest", findings: 0});
    expect(best.orders.map(({date}) => date)).toEqual(["2024-06-03", "2024-03-04", "2024-09-02"]);
    expect(checkStatement(bare(best.orders, {holdings: [{fund, prices, channel}]})).findings).toEqual([]);
  });

  test("is not moved to where no price can check it", () => {
    expect(checkStatement(priced([buy({price: "77"})])).best).toBeUndefined();
  });
});

describe("the other holdings", () => {
  const orders = [
    buy({units: "990"}),
    sell({cash: "10000", tax: "50"}),
    {type: "payout", date: "2024-07-01", amount: "100"},
  ];
  const scenario = parseScenario(
    bare(orders, {market, holdings: [other, {...mine, prices}], account: 1, deposit: {percent: "9"}}),
  );
  const whole = simulate(scenario);

  test("pay the money of a sale by units, and are valued on the same day", () => {
    const {deals, end} = whole.holdings[0];
    expect(Number(deals[1].cash) + Number(deals[1].tax)).toBeCloseTo(10050, 0);
    expect([deals[2].status, whole.holdings[1].deals[2].status]).toEqual(["noted", "done"]);
    expect([end, whole.deposit.end, whole.deposit.years[0].received]).toEqual(["2024-09-02", "2024-09-02", "10050.00"]);
  });

  test.each([0, 1])("holding %i has the same figures alone", (place) => {
    const {costs, value, xirr} = whole.holdings[place];
    expect(run(withHoldings(scenario, [place]))).toMatchObject({costs, value, xirr});
  });

  test("stated money changes currency with the rest", () => {
    const dollars = inCurrency({...scenario, usdRub: {kind: "growth", percent: "0", start: "100"}}, "USD");
    expect(dollars.orders.slice(0, 2).map(({stated}) => stated)).toEqual([
      {units: "990"},
      {cash: "100.00", tax: "0.50"},
    ]);
  });
});

describe("the summary", () => {
  const scenario = priced([buy(), sell()]);

  test("values the units at the latest price, with one figure for their sale", () => {
    const summary = accountSummary(scenario, "2024-09-02");
    expect(summary).toMatchObject({
      price: "120",
      priceDate: "2024-09-02",
      value: "108000.00",
      profit: "17692.00",
      isStale: false,
    });
    expect(summary.ifSold).toMatchObject({discount: "2160.00", tax: "1943.00", cash: "103897.00"});
    expect(run(scenario).valueIfSold).toBe("103897.00");
  });

  test("sells today, when the price is old", () => {
    expect(accountSummary(scenario, "2025-06-02")).toMatchObject({
      isStale: true,
      ifSold: {paidDate: "2025-06-05", discount: "0.00"},
    });
    expect(accountSummary(priced([buy(), {...sell(), units: "all"}]), "2025-06-02").ifSold).toBeNull();
  });
});

describe("the check", () => {
  test.each([
    [priced([buy({price: "101.7"})]), {code: "price-date", date: "2024-03-05"}, "-1671.58"],
    [priced([buy({units: "983.28416"})]), {code: "price-date", date: "2024-03-05"}, "-1671.58"],
    [priced([buy({units: "1004.97512"})]), {code: "tier", percent: "0.5"}, "497.51"],
    [priced([buy({units: "995.07389"})]), {code: "channel", channel: "agent"}, "-492.61"],
    [priced([buy({price: "101", units: "1000"})]), {code: "price-with-charge"}, "0.00"],
    [bare([buy({price: "101", units: "1000"})]), {code: "price-with-charge"}, "0.00"],
    [priced([buy(), sell({tax: "88.40"})]), {code: "rounding"}, "-0.40"],
    [priced([buy(), sell({cash: "10500"})]), {code: "unknown"}, "-192.00"],
  ])("finds the cause %#", (scenario, cause, money) => {
    expect(checkStatement(scenario)).toMatchObject({checked: 1, findings: [{cause, money}]});
  });

  test("the best terms are those that brute force finds", () => {
    const terms = ["office", "agent"].flatMap((channel) =>
      ["office", "agent"].flatMap((exitChannel) =>
        ["fastest", "slowest"].map((processing) => ({channel, exitChannel, processing})),
      ),
    );
    const under = (orders, {processing, ...route}) => bare(orders, {processing, holdings: [{fund, prices, ...route}]});
    for (const [i, real] of terms.entries()) {
      const [bought, sold] = run(under([buy(), sell()], real)).deals;
      const orders = [buy({units: bought.units}), sell({cash: sold.cash})];
      const counts = terms.map((one) => run(under(orders, one)).deals.flatMap(({differences}) => differences).length);
      expect(counts.indexOf(0)).toBe(i);
      expect(checkStatement(under(orders, terms[0])).best).toEqual(i ? {...real, findings: 0} : undefined);
    }
  });
});

describe("cash with no stated tax", () => {
  test.each([
    ["11000", {code: "before-charge"}, "0.00", "10780.00", "0.00", "0"],
    ["10670", {code: "channel", channel: "agent"}, "-110.00", "10780.00", "330.00", "3"],
  ])("%s is a sum before tax", (cash, cause, money, computed, charge, percent) => {
    for (const scenario of [priced([buy(), sell({cash})]), bare([buy({price: "100"}), sell({price: "110", cash})])]) {
      const deal = run(scenario).deals[1];
      expect(deal).toMatchObject({charge, tax: "0.00", cash: `${cash}.00`});
      expect(deal.differences).toEqual([{field: "cash", stated: cash, computed: "10692.00"}]);
      expect(deal.steps.filter(({figure, operation}) => figure === "tax" || operation === "less-tax")).toMatchObject([
        {operation: "stated-before-tax"},
      ]);
      expect(checkStatement(scenario).findings).toMatchObject([
        {cause, money, computed, charge: {stated: percent, computed: "2"}},
      ]);
    }
  });

  test("is no difference when it is the rules' proceeds before tax", () => {
    const deal = run(priced([buy(), sell({cash: "10780"})])).deals[1];
    expect(deal).toMatchObject({charge: "220.00", tax: "0.00", cash: "10780.00", differences: []});
  });

  test("is not called a gain when it lies between the rules' sums before and after tax", () => {
    const {findings, total} = checkStatement(bare([buy({price: "100"}), sell({price: "110", cash: "10741.37"})]));
    expect([findings.length, total]).toEqual([1, "-38.63"]);
  });

  test("is no difference when it is the rules' cash after tax", () => {
    expect(run(priced([buy(), sell({cash: "10692"})])).deals[1]).toMatchObject({tax: "88.00", differences: []});
  });
});

test("a finding on units gives the premium that they imply", () => {
  const [finding] = checkStatement(priced([buy({units: "995.07389"})])).findings;
  expect(finding.charge).toEqual({stated: "1.5", computed: "1"});
});

test("a sale that pays exactly 2% less than its units' worth is an overcharge, not a smaller discount and some tax", () => {
  const orders = [
    {type: "buy", date: "2024-01-16", amount: "30300", stated: {price: "3000", units: "10"}},
    {type: "sell", date: "2024-09-16", units: "10", stated: {price: "3300", cash: "32340"}},
  ];
  const scenario = {
    version: 1,
    currency: "RUB",
    tax: "auto",
    account: 0,
    orders,
    holdings: [{fund: "sber-balanced", channel: "agent"}],
  };
  expect(simulate(scenario).holdings[0].deals[1]).toMatchObject({charge: "660.00", tax: "0.00"});
});
