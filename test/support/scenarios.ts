import fc from "fast-check";
import {funds, InputError, shiftDate, simulate} from "../../lib/index.js";

export const buy = (date, amount, more = {}) => ({type: "buy", date, amount, ...more});
export const sell = (date, units = "all", more = {}) => ({type: "sell", date, units, ...more});
export const growth = (percent) => ({kind: "growth", percent});
export const table = (...points) => ({kind: "table", points});

/** A scenario in a flat market at 90 roubles to the dollar, for a qualified individual. */
export function scenarioOf(orders, holding = {}, more = {}) {
  return {
    version: 1,
    currency: "RUB",
    investor: {qualified: true},
    orders,
    market: growth("0"),
    usdRub: {...growth("0"), start: "90"},
    holdings: [{fund: "sber-balanced", channel: "agent", ...holding}],
    ...more,
  };
}

/** A portfolio in the same setting. */
export function portfolioOf(accounts, more = {}) {
  const {orders, holdings, ...shared} = scenarioOf([]);
  return {format: "portfolio", ...shared, accounts, ...more};
}

export const run = (orders, holding, more) => simulate(scenarioOf(orders, holding, more)).holdings[0];
export const NO_FEES = {manager: "0", depositary: "0", expenses: "0"};
export const allFive = funds.slice(0, 5).map((fund) => ({fund: fund.id, channel: fund.channels[0].id}));

/** The problems that an attempt throws, as "field code". */
export function problemsIn(attempt) {
  try {
    attempt();
  } catch (error) {
    if (error instanceof InputError) return error.problems.map(({field, code}) => `${field} ${code}`);
    throw error;
  }
  return [];
}

const anyDate = fc.integer({min: 0, max: 2200}).map((days) => shiftDate("2021-01-01", {days}));
const anyAmount = fc.oneof(
  fc.integer({min: 1, max: 3e8}).map((kopecks) => (kopecks / 100).toFixed(2)),
  fc.constantFrom("100000", "500000", "15000", "1000000"),
);
const anyOrder = fc.oneof(
  {weight: 4, arbitrary: fc.tuple(anyDate, anyAmount).map(([date, amount]) => buy(date, amount))},
  fc
    .tuple(anyDate, anyAmount)
    .map(([date, amount]) => buy(date, amount, {every: "month", until: shiftDate(date, {months: 9})})),
  fc.tuple(anyDate, fc.integer({min: 1, max: 2e6})).map(([date, units]) => sell(date, String(units / 1000))),
  fc.tuple(anyDate, anyAmount).map(([date, amount]) => ({type: "sell", date, amount})),
);
const anyHolding = fc.constantFrom(...funds).chain((fund) => {
  const channel = fc.constantFrom(...fund.channels.map(({id}) => id));
  return fc.record({fund: fc.constant(fund.id), channel, exitChannel: channel});
});

export const anyScenario = fc.record({
  version: fc.constant(1),
  currency: fc.constantFrom("RUB", "RUB", "USD"),
  investor: fc.record({
    person: fc.constantFrom("individual", "individual", "company"),
    account: fc.constantFrom("owner", "owner", "nominee", "trustee"),
    resident: fc.constantFrom(true, true, false),
    qualified: fc.constant(true),
  }),
  orders: fc.array(anyOrder, {minLength: 1, maxLength: 8}),
  market: fc.integer({min: -20, max: 35}).map((percent) => growth(String(percent))),
  usdRub: fc.integer({min: -10, max: 20}).map((percent) => ({...growth(String(percent)), start: "74.5"})),
  processing: fc.constantFrom("fastest", "slowest"),
  tax: fc.constantFrom("none", "auto"),
  holdings: fc.tuple(anyHolding),
});

export const forAll = (arbitrary, check, numRuns = 150) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    {seed: 20261220, numRuns},
  );
