import fc from "fast-check";
import {chargeRates, funds, getFund, parseFund, shiftDate} from "../../lib/index.js";
import {anyScenario, buy, growth, sell} from "./scenarios.js";

const oneOf = fc.constantFrom;
const maybe = (arbitrary) => fc.option(arbitrary, {nil: undefined, freq: 2});
const anyDate = fc.integer({min: 0, max: 2200}).map((days) => shiftDate("2021-01-01", {days}));
const precision = (...decimals) => fc.record({decimals: oneOf(...decimals), mode: oneOf("half-up", "down")});
const accounts = fc.subarray(["owner", "nominee", "trustee"], {maxLength: 1});
const inBoth = (value) => ({RUB: value, USD: value});

const anyChannel = fc.record({
  id: oneOf("own"),
  name: oneOf({en: "Own", ru: "Свой"}),
  individualsOnly: oneOf(false, false, false, true),
  minimum: oneOf({amounts: inBoth({first: "0", later: "0"})}, {amounts: inBoth({first: "20000", later: "500"})}),
  entry: fc.record({
    method: oneOf("premium", "commission"),
    basis: oneOf("payment", "cumulative"),
    boundary: oneOf("next-tier", "same-tier"),
    tiers: oneOf(
      inBoth([
        {from: "0", to: "100000", percent: "1.5"},
        {from: "100000", to: "1000000", percent: "0.7"},
        {from: "1000000", percent: "0"},
      ]),
    ),
    waivedFor: accounts,
  }),
  exit: fc
    .tuple(
      fc.record({
        clock: oneOf("lot", "first-entry"),
        waivedFor: accounts,
        waivedFromUnits: maybe(oneOf("300", "5000")),
      }),
      oneOf(
        {
          unit: "days",
          tiers: [
            {from: 0, to: 180, percent: "3"},
            {from: 181, to: 700, percent: "1"},
            {from: 701, percent: "0"},
          ],
        },
        {
          unit: "years",
          tiers: [
            {from: 0, to: 1, percent: "0.5"},
            {from: 1, to: 4, percent: "2"},
            {from: 4, percent: "1"},
          ],
        },
      ),
    )
    .map(([terms, tiers]) => ({...terms, ...tiers})),
});

/** A built-in fund with its channel, its rounding and its payment's terms drawn afresh. */
export const anyFund = fc
  .tuple(
    oneOf(...funds),
    fc.record({
      channels: fc.tuple(anyChannel),
      rounding: fc.record({
        units: precision(2, 5, 7),
        price: precision(2, 4),
        money: precision(1, 2),
        dealingPrice: maybe(precision(2, 4)),
      }),
      payment: fc.record({
        currency: oneOf("RUB", "USD"),
        alternative: maybe(
          fc.record({currency: oneOf("RUB", "USD"), person: oneOf("individual", "company"), resident: fc.boolean()}),
        ),
      }),
      minimumSale: maybe(oneOf({units: "1"})),
    }),
  )
  .map(([fund, terms]) => ({...fund, ...terms}));

const wavy = (level, step) =>
  Array.from({length: Math.ceil(3300 / step)}, (_, i) => [
    shiftDate("2020-12-01", {days: i * step}),
    (level * (1 + (i * step) / 2500 + Math.sin((i * step) / 130) / 4)).toFixed(2),
  ]);
const anyPath = (level) =>
  oneOf(
    {kind: "table", points: wavy(level, 30)},
    {kind: "curve", points: wavy(level, 200)},
    {kind: "replay", points: wavy(level, 30), from: "2021-06-01"},
  );
const typed = {from: "2024-01-16", months: {7: {change: "-0.2"}, 24: {level: "120", over: 12}}};
const anyMarket = fc
  .tuple(fc.oneof(anyPath(100), oneOf(growth("14"))), oneOf(undefined, "RUB", "USD"))
  .map(([path, currency]) => ({...path, currency, ...(currency === "RUB" && {typed})}));

const anyOrder = fc.oneof(
  fc.tuple(anyDate, oneOf("50", "33.333333", "0.01", "100")).map(([date, share]) => ({type: "sell", date, share})),
  fc
    .tuple(anyDate, oneOf("quarter", "year"), oneOf("40000", "9000000"))
    .map(([date, every, amount]) =>
      buy(date, amount, {every, until: shiftDate(date, {months: 24}), rise: every === "year" ? "7.5" : undefined}),
    ),
  anyDate.map((date) => ({type: "sell", date, share: "10", every: "month", until: shiftDate(date, {months: 5})})),
  anyDate.map((date) => buy(date, "40000", {every: "week", until: shiftDate(date, {months: 2})})),
  anyDate.map((date) => sell(date)),
);

const holdingTerms = fc.record({
  startPrice: maybe(oneOf("37.5", "2500")),
  running: maybe(oneOf({manager: "1.1", depositary: "0.2", expenses: "0.05"})),
  market: fc.oneof(oneOf(undefined), anyMarket),
  prices: oneOf(undefined, undefined, undefined, undefined, {kind: "table", points: wavy(900, 3)}),
});

/** Scenarios that between them set every field that the float ledger claims to follow. */
const variedScenario = fc
  .tuple(
    anyScenario,
    fc.record({
      market: anyMarket,
      usdRub: maybe(anyPath(70)),
      end: maybe(anyDate),
      fees: oneOf(undefined, "ceilings", "typical", "fixed"),
      taxRates: maybe(oneOf({company: "22", belarus: "9"}, {belarusCompany: "17"})),
      qualified: oneOf(true, true, true, true, false),
      orders: fc.array(anyOrder, {maxLength: 4}),
      fund: maybe(anyFund),
      terms: holdingTerms,
    }),
  )
  .map(([plain, {usdRub, qualified, orders, fund, terms, ...more}]) => ({
    ...plain,
    ...more,
    usdRub: usdRub ?? plain.usdRub,
    investor: {...plain.investor, qualified},
    orders: [...plain.orders, ...orders],
    holdings: [{...(fund ? {fund, channel: "own"} : plain.holdings[0]), ...terms}],
  }));

const ladder = (unit, end, before, after) => [
  {from: 0, to: unit === "days" ? end * 300 : end, percent: before},
  {from: unit === "days" ? end * 300 + 1 : end, percent: after},
];

/** An exit charge with ladders for earlier units and for large sales, of which the second is dearer than the first. */
const withLadders = (exit) => ({
  ...exit,
  earlier: [
    {boughtBefore: "2022-06-01", tiers: ladder(exit.unit, 2, "2.5", "0")},
    {boughtBefore: "2024-03-01", tiers: ladder(exit.unit, 3, "0.25", "1.5")},
  ],
  largeSales: [
    {from: "600000", tiers: ladder(exit.unit, 1, "0.4", "0")},
    {from: "2500000", tiers: ladder(exit.unit, 5, "2.75", "0.1")},
  ],
});

const FEE_STEPS = [
  {
    changes: [
      {from: "2023-01-01", percent: "0.4"},
      {from: "2025-06-15", percent: "2.2"},
    ],
  },
  {
    bySize: [
      {from: "1000000", percent: "0.9"},
      {from: "5000000000", percent: "0.3"},
    ],
  },
];

function withSteps([scenario, fund, turn]) {
  const fees = ["manager", "depositary", "expenses"].map((fee, i) => [
    fee,
    {...fund.running[fee], ...FEE_STEPS[(i + turn) % 2]},
  ]);
  const stepped = {
    ...fund,
    netAssets: [undefined, "1000000", "7000000000"][turn % 3],
    running: {...fund.running, ...Object.fromEntries(fees)},
    channels: fund.channels.map((channel) => ({...channel, exit: withLadders(channel.exit)})),
  };
  return {...scenario, holdings: [{...scenario.holdings[0], fund: stepped, channel: "own", exitChannel: undefined}]};
}

const steppedScenario = fc.tuple(variedScenario, anyFund, fc.nat(5)).map(withSteps);

export const ON_EXCHANGE = fc.sample(variedScenario, {seed: 13, numRuns: 40}).map((scenario, i) => ({
  ...scenario,
  holdings: scenario.holdings.map((holding) => ({
    ...holding,
    fund: {
      ...getFund(holding.fund),
      kind: "exchange-traded",
      ...(i % 3 === 1 && {startPrice: {value: "1000", invented: true}}),
    },
    broker: i % 4 ? {percent: "0.3", spread: "0.25"} : undefined,
  })),
}));

const WITH_CHARGES = fc.sample(variedScenario, {seed: 25, numRuns: 20}).map((scenario, turn) => ({
  ...scenario,
  holdings: scenario.holdings.map((holding) => ({
    ...holding,
    charges: Object.fromEntries(
      chargeRates(parseFund(getFund(holding.fund))).map(({id}, i) => [id, ["2.25", "0", "0.7"][(i + turn) % 3]]),
    ),
  })),
}));

/** Sales that start on the last day of a short month, and repeat on a later day of the longer ones. */
const ON_LATE_DAYS = fc.sample(variedScenario, {seed: 31, numRuns: 12}).map((scenario, i) => ({
  ...scenario,
  orders: [
    ...scenario.orders,
    buy("2022-11-15", "900000"),
    {type: "sell", date: "2023-02-28", share: "5", every: "month", until: "2023-08-31", day: 29 + (i % 3)},
  ],
}));

/** Purchases on an ИИС, which stays open or is closed before or after it matures. The largest pass its exemption. */
export const ON_IIS = fc.sample(variedScenario, {seed: 28, numRuns: 30}).map((scenario, i) => ({
  ...scenario,
  currency: "RUB",
  tax: "auto",
  investor: {...scenario.investor, person: "individual", resident: true},
  holdings: i % 5 === 4 ? ON_EXCHANGE[i].holdings : scenario.holdings,
  iis: {
    salary: ["300000", "2600000", "21000000"][i % 3],
    ...(i % 2 && {opened: "2024-01-09", usedElsewhere: "150000", keyRate: "21"}),
  },
  orders: [
    buy("2024-03-12", i % 7 ? "250000" : "400000000"),
    {...buy("2024-12-30", "45000"), every: "quarter", until: "2027-12-30"},
    ...[[], [sell("2028-03-01")], [sell("2030-02-11")]][Math.floor(i / 3) % 3],
  ],
}));

/** The same scenarios for the agreement tests and for the test of what they cover. */
export const VARIED = [
  ...fc.sample(variedScenario, {seed: 20261221, numRuns: 150}),
  ...fc.sample(steppedScenario, {seed: 20261221, numRuns: 50}),
  ...ON_EXCHANGE,
  ...WITH_CHARGES,
  ...ON_LATE_DAYS,
  ...ON_IIS,
];
