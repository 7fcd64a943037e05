import fc from "fast-check";
import {expect, test} from "vitest";
import {anyScenario, buy, forAll, growth, NO_FEES, run, sell} from "../../test/support/scenarios.js";
import {calendarOf} from "../basics/calendar.js";
import {dayOf, toIso} from "../basics/day.js";
import {Dec, sum} from "../basics/decimal.js";
import {funds, getFund, simulate} from "../index.js";

const first = (scenario) => simulate(scenario).holdings[0];
const done = (holding) => holding.deals.filter(({status}) => status === "done");
const total = (values) => sum(values.map((value) => new Dec(value))).toFixed();

/** The most that rounding can move: half a kopeck of each price, one step of units, and a few coins a deal. */
function roundingBound(holding, scenario) {
  const tick = 10 ** -getFund(holding.fund).rounding.units.decimals;
  const {price, value} = holding.history;
  const swing =
    (Math.max(...price) / Math.min(...price)) * 1.1 ** 7 * 1.2 ** (holding.currency === scenario.currency ? 0 : 7);
  const coin = scenario.currency === "RUB" && holding.currency === "USD" ? 74.5 : 1;
  const relative = 0.005 / Math.min(...price);
  const each = done(holding).map(
    (deal) => (Number(deal.cash) + Number(deal.tax ?? 0)) * 1.04 * relative + (tick * Number(deal.price) + 0.02) * coin,
  );
  return each.reduce((a, b) => a + b, 0) * swing + value.at(-1) * relative + 0.03 * coin * swing;
}

test("units are conserved and never negative", () => {
  forAll(anyScenario, (scenario) => {
    const holding = first(scenario);
    let units = new Dec(0);
    for (const deal of done(holding)) {
      units = deal.type === "buy" ? units.plus(deal.units) : units.minus(deal.units);
      expect(units.isNegative()).toBe(false);
      expect(units.eq(deal.balance)).toBe(true);
      if (deal.lots) expect(total(deal.lots.map((lot) => lot.units))).toBe(total([deal.units]));
    }
    expect(total([holding.units])).toBe(units.toFixed());
    expect(total(holding.lots.map((lot) => lot.units))).toBe(units.toFixed());
  });
});

test("selling everything leaves exactly nothing", () => {
  forAll(anyScenario, (scenario) => {
    const investor = {...scenario.investor, person: "individual"};
    const holding = first({...scenario, investor, orders: [...scenario.orders, sell("2028-03-01")]});
    expect([Number(holding.units), holding.value, holding.twin.value, holding.lots]).toEqual([0, "0.00", "0.00", []]);
  });
});

test("the cost lines add up, with only rounding left over", () => {
  forAll(
    anyScenario,
    (scenario) => {
      const holding = first(scenario);
      const {total: all, runningParts, ...lines} = holding.costs;
      expect(total(Object.values(lines))).toBe(total([all]));
      expect(total([all, holding.received, holding.value])).toBe(total([holding.twin.received, holding.twin.value]));
      expect(total(Object.values(runningParts))).toBe(total([lines.running]));
      expect(total(holding.years.flatMap((year) => [year.manager, year.depositary, year.expenses]))).toBe(
        total([lines.running]),
      );
      if (holding.end) expect(Math.abs(Number(lines.rounding))).toBeLessThanOrEqual(roundingBound(holding, scenario));
    },
    400,
  );
});

test("with prices too large for their rounding to matter, the remainder is a few coins", () => {
  forAll(
    anyScenario,
    (scenario) => {
      const fund = structuredClone(getFund(scenario.holdings[0].fund));
      fund.rounding.price.decimals = fund.rounding.units.decimals = 8;
      const holding = first({...scenario, holdings: [{...scenario.holdings[0], fund}]});
      const coin = scenario.currency === "RUB" ? 3 : 0.05;
      expect(Math.abs(Number(holding.costs.rounding))).toBeLessThan(
        coin * (1 + 3 * done(holding).length) + Number(holding.paid) * 1e-8,
      );
    },
    300,
  );
});

test("a Russian fund's fees over a year equal the rate times its average net assets", () => {
  const russian = funds.filter((fund) => fund.currency === "RUB" && !fund.dealing.schedule.windows.length);
  const calendar = calendarOf("RU");
  forAll(
    fc.tuple(fc.constantFrom(...russian), fc.integer({min: 2008, max: 2035}), fc.integer({min: -30, max: 40})),
    ([fund, year, percent]) => {
      const eve = calendar.onOrBefore(dayOf(year - 1, 12, 31));
      const days = [...calendar.days].filter((day) => day > eve && day <= dayOf(year, 12, 31)).map(toIso);
      const terms = [
        {fund: fund.id, channel: "company", startPrice: "1000000"},
        {market: growth(String(percent)), end: `${year}-12-31`},
      ];
      const holding = run([buy(toIso(eve), "1000000")], ...terms);
      // A tiny purchase on every working day reads off that day's price.
      const probe = run([buy(toIso(eve), "1000000"), ...days.map((day) => buy(day, "1000000"))], ...terms);
      const average = probe.deals.slice(1).reduce((all, deal) => all + Number(deal.price), 0) / days.length;
      const rate = Object.values(holding.running).reduce((all, part) => all + Number(part), 0) / 100;
      expect(Math.abs(Number(holding.costs.running) - rate * average)).toBeLessThan(0.011);
    },
    25,
  );
});

test("with no fees the cost is only rounding", () => {
  forAll(anyScenario, (scenario) => {
    const fund = structuredClone(getFund(scenario.holdings[0].fund));
    for (const {entry, exit} of fund.channels)
      for (const tier of [...Object.values(entry.tiers).flat(), ...exit.tiers]) tier.percent = "0";
    const free = {
      ...scenario,
      tax: "none",
      usdRub: {...scenario.usdRub, percent: "0"},
      holdings: [{...scenario.holdings[0], fund, running: NO_FEES}],
    };
    const holding = first(free);
    expect(holding.costs).toMatchObject({
      entry: "0.00",
      running: "0.00",
      exit: "0.00",
      forgone: "0.00",
      currency: "0.00",
      total: holding.costs.rounding,
    });
    if (holding.end) expect(Math.abs(Number(holding.costs.total))).toBeLessThanOrEqual(roundingBound(holding, free));
  });
});

test("a sale by amount takes the fewest units that reach it", () => {
  forAll(
    fc.tuple(anyScenario, fc.integer({min: 1, max: 90_000_00})),
    ([scenario, kopecks]) => {
      const amount = (kopecks / 100).toFixed(2);
      const last = (order) => first({...scenario, tax: "none", orders: [...scenario.orders, order]}).deals.at(-1);
      const deal = last({type: "sell", date: "2028-01-20", amount});
      if (deal.status === "refused") return;
      expect(Number(deal.cash) >= Number(amount)).toBe(!deal.notes.includes("sold-all-held"));
      const tick = new Dec(10).pow(-getFund(scenario.holdings[0].fund).rounding.units.decimals);
      for (const fewer of [1, 2, 17, 90]
        .map((ticks) => new Dec(deal.units).minus(tick.times(ticks)))
        .filter((units) => units.gt(0))) {
        expect(Number(last(sell("2028-01-20", fewer.toFixed())).cash ?? 0)).toBeLessThan(Number(amount));
      }
    },
    60,
  );
});
