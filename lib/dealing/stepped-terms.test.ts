import {expect, test} from "vitest";
import {buy, NO_FEES, problemsIn, run, scenarioOf, sell} from "../../test/support/scenarios.js";
import {adviseWaiting, exitCurves} from "../analysis/index.js";
import {legalWarnings, leversOf, listChanges} from "../design/index.js";
import {getFund, parseFund, rateAt, simpleFund} from "../index.js";

const flat = (percent) => [{from: 0, percent}];
const until = (to, percent) => [
  {from: 0, to, percent},
  {from: to + 1, percent: "0"},
];
const plain = simpleFund({id: "own", name: "Own", yearly: "0"});

function fundWith({exit, running, ...more}) {
  const channels = plain.channels.map((channel) => ({...channel, exit: {...channel.exit, ...exit}}));
  const free = {manager: {percent: "0"}, depositary: {percent: "0"}, expenses: {percent: "0"}};
  const startPrice = {value: "100"};
  return parseFund({...plain, startPrice, channels, running: {...plain.running, ...free, ...running}, ...more});
}
const holding = (terms, more) => ({fund: fundWith(terms), channel: plain.channels[0].id, ...more});
const discounts = ({steps}) =>
  steps.filter(({operation}) => operation.startsWith("discount")).map(({operation}) => operation);
const change = (percent, from, next) => ({percent, changes: [{from, percent: next}]});

test("steps must rise, ladders must be whole, and a fee goes by date or by size", () => {
  const problems = (terms) => problemsIn(() => fundWith(terms));
  const twice = (item) => [item, item];
  const size = {from: "5", percent: "1"};
  expect([
    ...problems({exit: {earlier: twice({boughtBefore: "2024-01-01", tiers: flat("1")})}}),
    ...problems({exit: {largeSales: ["10", "9"].map((from) => ({from, tiers: flat("1")}))}}),
    ...problems({exit: {largeSales: [{from: "1", tiers: [{from: 1, percent: "1"}]}]}}),
    ...problems({running: {manager: {percent: "1", bySize: twice(size)}}}),
    ...problems({running: {manager: {percent: "1", changes: twice({from: "2024-01-01", percent: "1"})}}}),
    ...problems({running: {manager: {...change("1", "2024-01-01", "2"), bySize: [size]}}}),
  ]).toEqual([
    "channels[0].exit.earlier[1].boughtBefore not-rising",
    "channels[0].exit.largeSales[1].from not-rising",
    "channels[0].exit.largeSales[0].tiers[0].from tier-gap",
    "running.manager.bySize[1].from not-rising",
    "running.manager.changes[1].from not-rising",
    "running.manager.bySize date-or-size",
  ]);
});

test("each lot takes the ladder of its entry, and the date itself is not before it", () => {
  const orders = [buy("2024-03-04", "10000"), buy("2024-03-05", "10000")];
  const boughtBefore = run(orders, holding({})).deals[1].entryDate;
  const own = holding({exit: {tiers: until(100, "1"), earlier: [{boughtBefore, tiers: until(400, "3")}]}});
  const sale = run([...orders, sell("2024-04-01")], own).deals[2];
  expect([sale.charge, discounts(sale)]).toEqual(["400.00", ["discount-bought-before", "discount"]]);
  expect(run(orders, own).lots.map(({cheaper}) => cheaper.fileDate.slice(0, 7))).toEqual(["2025-04", "2024-06"]);
});

test("a sale is large from its sum on, for all its lots", () => {
  const exit = {
    tiers: flat("2"),
    earlier: [{boughtBefore: "2025-01-01", tiers: flat("3")}],
    largeSales: [{from: "5000", tiers: flat("1")}],
  };
  const sale = (units) => run([buy("2024-03-04", "10000"), sell("2024-04-01", units)], holding({exit})).deals[1];
  expect([sale("49.99").charge, sale("50").charge]).toEqual(["149.97", "50.00"]);
  expect(discounts(sale("50"))).toEqual(["discount-large-sale"]);
});

test.each([
  ["3", "0"],
  ["0", "9"],
])("a sale for an amount takes the fewest units, at %s and then %s percent", (small, large) => {
  const rounding = {...plain.rounding, units: {decimals: 1, mode: "down"}};
  const largeSales = [
    {from: "300.5", tiers: flat(large)},
    {from: "450", tiers: flat("5")},
  ];
  const own = holding({exit: {tiers: flat(small), largeSales}, rounding, startPrice: {value: "37.77"}});
  const sale = (size) => run([buy("2024-03-04", "567"), {type: "sell", date: "2024-04-01", ...size}], own).deals[1];
  const every = Array.from({length: 150}, (_, i) => sale({units: ((i + 1) / 10).toFixed(1)}));
  for (let amount = 260; amount < 470; amount += 2.5)
    expect(sale({amount: String(amount)}).units).toBe(every.find(({cash}) => Number(cash) >= amount).units);
});

test("advice and the curve's steps follow the ladder that the sale takes", () => {
  const own = holding({exit: {tiers: until(400, "2"), largeSales: [{from: "5000", tiers: until(100, "1")}]}});
  const plan = (amount) => scenarioOf([buy("2024-03-04", amount)], own);
  const best = (units) => adviseWaiting(plan("10000"), {holding: 0, date: "2024-04-01", units}).best;
  expect([best("all"), best("10")].map(({date, saving}) => [date.slice(0, 7), saving])).toEqual([
    ["2024-06", "100.00"],
    ["2025-04", "20.00"],
  ]);
  const steps = (amount) => exitCurves(plan(amount), {years: 2}).steps.map(({date}) => date.slice(0, 7));
  expect([steps("10000"), steps("1000")]).toEqual([["2024-06"], ["2025-04"]]);
});

test("free units stop short of a large sale that is charged", () => {
  const own = holding({exit: {tiers: flat("0"), largeSales: [{from: "5000", tiers: flat("1")}]}});
  const plan = scenarioOf([buy("2024-03-04", "10000")], own);
  const {freeUnits} = adviseWaiting(plan, {holding: 0, date: "2024-04-01"});
  expect(Number(freeUnits)).toBeCloseTo(49.9999, 3);
  expect(run([...plan.orders, sell("2024-04-01", freeUnits)], own).deals[1].charge).toBe("0.00");
});

test("each year's fees are that year's rates on its average value", () => {
  const running = {manager: change("1", "2025-01-01", "3"), expenses: change("0.5", "2026-01-01", "0")};
  const orders = [buy("2024-03-04", "1000000"), sell("2026-06-01")];
  const {years, runningChanges, costs, deals} = run(orders, holding({running, startPrice: {value: "100000"}}));
  const rates = (fee) => years.map((year) => ((100 * year[fee]) / year.averageValue).toFixed(4));
  expect([rates("manager"), rates("expenses")]).toEqual([
    ["1.0000", "3.0000", "3.0000"],
    ["0.5000", "0.5000", "0.0000"],
  ]);
  expect(runningChanges.map(({from}) => from)).toEqual(["2025-01-01", "2026-01-01"]);
  expect(Math.abs(1e6 - deals[1].cash - costs.running)).toBeLessThan(0.1);
  expect(deals[1].steps.find(({operation}) => operation === "modelled-price-new-rate").operands).toMatchObject({
    firstPercent: "1.5",
    percent: "3",
    changed: "2026-01-01",
  });
  expect(run(orders, holding({running}, {running: NO_FEES})).costs.running).toBe("0.00");
  expect(run([buy("2025-03-04", "1000")], holding({running})).running.manager).toBe("3");
});

test("by calendar days, a change on a Sunday charges Sunday and Monday", () => {
  const running = {accrual: {days: "calendar"}, manager: change("0", "2024-03-17", "36.5")};
  expect(run([buy("2024-03-04", "1000000")], holding({running}), {end: "2024-03-18"}).costs.running).toBe("2000.00");
});

test("the books reserve each day at its own rate", () => {
  const book = {start: "2024-01-01", assets: "1000000", units: "1000", entries: []};
  const allowed = (manager) => Number(run([], holding({running: {manager}}), {book}).book.fees[0].allowed);
  const [halves, whole] = [allowed(change("0", "2024-07-01", "2")), allowed({percent: "2"})];
  // 131 of the year's 248 working days are in its second half.
  expect(halves / whole).toBeCloseTo(131 / 248, 1);
  expect(allowed(change("1", "2023-07-01", "2"))).toBe(whole);
});

test("a size picks its step, and a level of fees applies to that step", () => {
  const expenses = {percent: "3", ceiling: true, bySize: [{from: "1000", percent: "0.01"}]};
  const rates = (netAssets) =>
    ["ceilings", "typical", "fixed"].map((level) =>
      rateAt(fundWith({running: {expenses}, netAssets}), "expenses", level),
    );
  expect(rates("1000")).toEqual(["0.01", "0.01", "0"]);
  expect([rates("999.99")[0], rates(undefined)[0]]).toEqual(["3", "3"]);
  const {steps} = run([buy("2024-03-04", "1000")], holding({running: {expenses}, netAssets: "1000"})).deals[0];
  expect(steps.find(({figure}) => figure === "price").operands).toMatchObject({percent: "0.01", assumedSize: "1000"});
  expect(leversOf(fundWith({running: {expenses}, netAssets: "1000"}))[2].percent).toBe("0.01");
});

test("the law's caps are checked on every ladder and step", () => {
  const fund = fundWith({
    running: {manager: change("1", "2030-01-01", "11")},
    exit: {earlier: [{boughtBefore: "2024-01-01", tiers: flat("4")}], largeSales: [{from: "1", tiers: flat("5")}]},
  });
  expect(legalWarnings(fund).map(({field}) => field)).toEqual([
    "running.manager.changes[0].percent",
    "channels[0].exit.earlier[0].tiers[0].percent",
    "channels[0].exit.largeSales[0].tiers[0].percent",
  ]);
});

test.each([
  [(fund) => (fund.running.manager.changes = [{from: "2030-01-01", percent: "9"}]), "manager higher 124"],
  [(fund) => (fund.running.manager.bySize = [{from: "1000", percent: "0.1"}]), "manager lower 125"],
  [(fund) => (fund.channels[0].exit.largeSales = [{from: "1000", tiers: flat("0")}]), "exit lower 125"],
  [(fund) => (fund.channels[0].exit.earlier = [{boughtBefore: "2020-01-01", tiers: flat("3")}]), "exit higher 124"],
  [(fund) => (fund.payouts = {every: "month", percent: "8"}), "payouts other 123"],
  [(fund) => (fund.kind = "exchange-traded"), "kind other 123"],
  [(fund) => (fund.netAssets = "1000"), "netAssets other undefined"],
])("%s is listed as %s", (edit, expected) => {
  const proposal = structuredClone(getFund("sber-balanced"));
  edit(proposal);
  const changes = listChanges(getFund("sber-balanced"), proposal, "2024-03-15");
  expect(changes.map(({term, direction, effective}) => `${term} ${direction} ${effective?.clause}`)).toEqual([
    expected,
  ]);
});
