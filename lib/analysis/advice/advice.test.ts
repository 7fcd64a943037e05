import {expect, test} from "vitest";
import {holderOf} from "../../../test/support/holder.js";
import {buy, growth, problemsIn, sell, table} from "../../../test/support/scenarios.js";
import {shiftDate, simulate} from "../../index.js";
import {accountSummary, adviseSwitching, simulateAccountRisk} from "../index.js";

const today = "2026-03-03";
const YEARS = 5;
const advise = (scenario, years = YEARS) => adviseSwitching(scenario, {today, years});
const runOf = (scenario, orders, holding) =>
  simulate({...scenario, account: undefined, orders, holdings: [holding]}).holdings[0];
const daysFrom = (first, count) => Array.from({length: count}, (_, days) => shiftDate(first, {days}));

/** The account's sale on a later day by `simulate` alone: a modelled unit that starts at the latest price gives the price. */
function sellerOf(scenario) {
  const {prices, ...terms} = scenario.holdings[0];
  const modelled = {...terms, startPrice: prices.points.at(-1)[1]};
  const {priceDate} = runOf(scenario, [buy("2025-01-14", "100000"), sell(today)], modelled).deals[1];
  const start = daysFrom(shiftDate(today, {days: -7}), 14).find(
    (day) => runOf(scenario, [buy(day, "100000")], modelled).deals[0].priceDate === priceDate,
  );
  return (date) => {
    const ahead = runOf(scenario, [buy(start, "100000"), sell(date)], modelled).deals[1];
    const point = ahead.status === "done" ? [ahead.priceDate, ahead.price] : [priceDate, modelled.startPrice];
    const holding = {...terms, prices: table(...prices.points, point)};
    return runOf(scenario, [...scenario.orders, sell(date)], holding).deals.at(-1);
  };
}

const switched = (scenario, holding, {paidDate, cash}, exit) =>
  Number(runOf(scenario, [buy(paidDate, cash), sell(exit)], scenario.holdings[holding]).received);

test.each([
  ["a rising market", {}],
  ["a falling market", {market: growth("-8")}],
  ["no tax and slow processing", {tax: "none", processing: "slowest"}],
  ["every fund, for a qualified investor", {investor: {qualified: true}}],
])("staying and switching agree with runs of simulate, in %s", (_, more) => {
  const scenario = holderOf(more);
  const saleOn = sellerOf(scenario);
  const {now, switches} = advise(scenario);
  expect(now).toMatchObject({cash: saleOn(today).cash, paidDate: saleOn(today).paidDate});
  const open = switches.filter(({refusal}) => !refusal);
  expect(open.length).toBe(scenario.investor.qualified ? 3 : 2);
  for (const {holding, points} of open)
    for (const point of [points[20], points[130], points[400], points.at(-1)]) {
      expect(point.stay).toBe(Number(saleOn(point.date).cash));
      expect(Math.abs(point.switched - switched(scenario, holding, now, point.date))).toBeLessThan(6);
    }
});

test("a cheaper fund pays from the day after it was last behind, a dearer one never, and a closed one is refused", () => {
  const scenario = holderOf();
  const {now, switches} = advise(scenario);
  const [cheap, dear, closed] = switches;
  const saleOn = sellerOf(scenario);
  const leadOn = (date) => switched(scenario, 1, now, date) - Number(saleOn(date).cash);
  const eve = cheap.points.findLast(({date}) => date < cheap.paysFrom).date;
  expect(leadOn(eve)).toBeLessThanOrEqual(0);
  expect(leadOn(cheap.paysFrom)).toBeGreaterThan(0);
  expect(dear.paysFrom).toBeNull();
  expect(dear.wait).toBeUndefined();
  expect(closed.refusal.reason).toBe("qualified-only");
});

test("the day to wait for is the best of every day, by brute force", () => {
  // In a flat market nothing is lost while the money is on its way, so no day wins by its weekday alone.
  const scenario = holderOf({market: growth("0")});
  const [{wait, points}] = advise(scenario).switches;
  const end = points.at(-1);
  const saleOn = sellerOf(scenario);
  const gains = daysFrom(shiftDate(today, {days: 7}), 400).map((date) => ({
    date,
    gain: switched(scenario, 1, saleOn(date), end.date) - end.stay,
  }));
  const [best] = gains.toSorted((a, b) => b.gain - a.gain);
  expect(wait.date).toBe(best.date);
  expect(wait.gain).toBeCloseTo(best.gain, 2);
});

test("today's sale is the summary's, in the future, however old the last price, and later orders change nothing", () => {
  const stale = holderOf({}, "2025-11-20");
  const {now, cheaper} = advise(stale, 3);
  expect(now).toEqual(accountSummary(stale, today).ifSold);
  expect(now.paidDate >= today).toBe(true);
  expect(cheaper.length).toBeGreaterThan(1);
  for (const {cash, saving} of cheaper) expect(Number(cash) - Number(now.cash)).toBeCloseTo(Number(saving), 2);
  const planning = {...stale, orders: [...stale.orders, buy("2026-09-01", "50000"), sell("2027-09-01")]};
  expect(advise(planning, 1)).toEqual(advise(stale, 1));
});

test.each([
  ["stated prices", [buy("2024-11-12", "150000", {stated: {price: "1500", units: "99"}})]],
  ["opening lots", [{type: "opening", date: "2024-11-12", units: "99", amount: "150000"}]],
  ["modelled prices", [buy("2024-11-12", "150000")]],
])("an account with only %s starts from the summary's sale", (_, orders) => {
  const {holdings} = holderOf();
  const scenario = holderOf({orders, holdings: holdings.map(({prices, ...holding}) => holding)});
  const {now, switches} = advise(scenario, 1);
  expect(now).toEqual(accountSummary(scenario, today).ifSold);
  expect(switches[0].points[0].stay / Number(now.cash)).toBeCloseTo(1, 2);
});

test("a market that has ended stands still, and the advice says so", () => {
  const {marketEnds, switches} = advise(holderOf({market: table(["2023-01-01", "100"], ["2026-06-01", "130"])}), 2);
  expect(marketEnds).toBe("2026-06-01");
  expect(switches[0].points.at(-1).date).toBe("2028-03-03");
});

test("there is no advice without units, and none without an account", () => {
  const scenario = holderOf();
  expect(advise({...scenario, orders: [...scenario.orders, sell("2026-01-20")]})).toBeNull();
  expect(problemsIn(() => advise({...scenario, account: undefined}))).toEqual(["account account-missing"]);
});

test("risk starts from today's value, and with no volatility is the steady market's sale", () => {
  const scenario = holderOf();
  const riskAt = (volatility) =>
    simulateAccountRisk(scenario, {
      today,
      years: 3,
      paths: 300,
      market: {kind: "lognormal", percent: "10", volatility},
    });
  const calm = riskAt("0");
  expect(calm.cash.p5).toBe(Number(sellerOf(scenario)(calm.fileDate).cash));
  expect(calm.chanceOfLess).toBe(0);
  const {fan, cash, chanceOfLess} = riskAt("20");
  for (const level of ["p5", "p95"])
    expect(fan[0][level]).toBeCloseTo(Number(accountSummary(scenario, today).value), 1);
  expect(cash.p5).toBeLessThan(calm.cash.p50);
  expect(cash.p95).toBeGreaterThan(calm.cash.p50);
  expect(chanceOfLess).toBeGreaterThan(0.1);
});
