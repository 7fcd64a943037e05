import fc from "fast-check";
import {expect, test} from "vitest";
import waiting from "../../../test/faults/scenarios/waiting.json";
import {allFive, buy, forAll, growth, NO_FEES, scenarioOf} from "../../../test/support/scenarios.js";
import {toDay, toIso} from "../../basics/day.js";
import {Dec} from "../../basics/decimal.js";
import {redeem} from "../../dealing/redemption.js";
import {parseScenario, shiftDate} from "../../index.js";
import {openLedgers} from "../../ledger/open.js";
import {settle} from "../../ledger/settlement.js";
import {adviseWaiting} from "../index.js";

/** Puts the sale to the exact ledger on every day, until fees have eaten all that could be saved. */
function bestOfAllDays(scenario, date, units) {
  const [ledger] = openLedgers(parseScenario(scenario));
  const {position, regime, tax} = ledger;
  const {timetable} = position;
  const planned = timetable.timing("sell", toDay(date));
  position.extendPrices(planned.price);
  ledger.advance();
  const quote = position.quote(planned.price);
  const cashOn = ({entry}) =>
    settle(position, redeem(position, new Dec(units), quote, entry), {entry, paid: planned.paid}, tax, regime).cash;
  const now = cashOn(planned);
  const feesADay = now.times(position.terms.fees.periods[0].total).div(36_500);
  const gross = position.setting.rates.exact(quote.price.times(units), position.fund.currency, "RUB", planned.paid);
  let best = {date: undefined, gain: new Dec(0)};
  for (let days = 1; feesADay.times(days).lt(gross.minus(now)); days++) {
    const day = planned.filed + days;
    if (!timetable.takesOrders(day)) continue;
    const gain = cashOn(timetable.planned("sell", day)).minus(now).minus(feesADay.times(days));
    if (gain.gt(best.gain)) best = {date: toIso(day), gain};
  }
  return best.date;
}

test("the best day may be the relief of a lot that is neither the next, the largest nor the last", () => {
  const {best, later} = adviseWaiting(waiting, {holding: 0, date: "2025-08-29"});
  expect([best.date, Math.round(best.saving), Math.round(best.fees)]).toEqual(["2026-01-23", 33_562, 25_892]);
  expect(later).toContain(best);
});

test("the best day is the best of all days, on either ledger", () => {
  const anyPurchase = fc
    .tuple(
      fc.oneof(fc.integer({min: 90, max: 260}), fc.integer({min: 440, max: 1150})),
      fc.constantFrom("60000", "400000", "3000000", "40000000"),
    )
    .map(([days, amount]) => buy(shiftDate("2022-05-01", {days}), amount));
  const anyCase = fc.record({
    orders: fc.array(anyPurchase, {minLength: 6, maxLength: 12}),
    holding: fc.constantFrom(...allFive, {fund: "sber-balanced", channel: "agent"}),
    percent: fc.constantFrom("-5", "25", "40", "60"),
    processing: fc.constantFrom("fastest", "slowest"),
    units: fc.constantFrom("all", "all", "2000"),
  });
  const found = [];
  forAll(
    anyCase,
    ({orders, holding, percent, processing, units}) => {
      const scenario = scenarioOf(orders, holding, {market: growth(percent), processing, tax: "auto"});
      const sale = {holding: 0, date: "2025-08-05", units};
      const advice = adviseWaiting(scenario, sale);
      if (advice.status === "refused") return;
      expect(advice.best?.date).toBe(bestOfAllDays(scenario, sale.date, advice.units));
      const suspended = [...orders, {type: "suspension", date: "2025-07-21", until: "2025-07-22"}];
      const exact = adviseWaiting({...scenario, orders: suspended}, sale);
      expect([advice.basis.ledger, exact.basis.ledger, exact.best]).toEqual(["float", "exact", advice.best]);
      found.push(advice.best);
    },
    30,
  );
  expect(found.filter(Boolean).length).toBeGreaterThan(5);
});

test("a further whole year raises the cap on the relief, and is worth a short wait", () => {
  const scenario = scenarioOf([buy("2021-09-01", "20000000")], {}, {market: growth("30"), tax: "auto"});
  // The cap goes from 9 to 12 million, and the 3 million bore 15%.
  expect(adviseWaiting(scenario, {holding: 0, date: "2025-08-25"}).best).toMatchObject({
    entryDate: "2025-09-02",
    saving: "450000.00",
  });
});

test("waiting never names a day on which the fund takes no sale", () => {
  const advice = (...events) =>
    adviseWaiting(scenarioOf([buy("2024-01-16", "100000"), ...events], {running: NO_FEES}), {
      holding: 0,
      date: "2024-12-02",
    });
  expect(advice().later[0].date).toBe("2025-01-17");
  expect(advice({type: "suspension", date: "2025-01-10", until: "2025-02-04"}).later[0].date).toBe("2025-02-05");
  expect(advice({type: "wind-up", date: "2025-01-10"})).toMatchObject({later: [], best: undefined});
  expect(advice({type: "suspension", date: "2024-12-01", until: "2024-12-03"}).reason).toBe("suspended");
});
