import fc from "fast-check";
import {expect, test} from "vitest";
import {Dec, sum, ZERO} from "../basics/decimal.js";
import {Lots, NO_SHADOW} from "./lots.js";

const day = fc.integer({min: 0, max: 12});
const action = fc.record({
  kind: fc.constantFrom("add", "add", "add", "arrange", "take", "split"),
  day,
  age: day,
  asked: day,
  units: fc.integer({min: 1, max: 9}),
});
const names = (lots) => lots.map(({priceDay}) => priceDay);
const firstAfter = (list, day) => list.findLastIndex(({entryDay}) => entryDay <= day) + 1;

test("lots keep the order and the sums that a scan of them all gives", () => {
  const property = fc.property(fc.array(action, {maxLength: 60, size: "max"}), (actions) => {
    const lots = new Lots();
    for (const [i, {kind, day, age, asked, units}] of actions.entries()) {
      let expected = lots.all();
      const place = firstAfter(expected, day);
      if (kind === "add") {
        const days = {priceDay: i, entryDay: day, clockDay: day - age, taxDay: day};
        const lot = {...days, units: new Dec(units), taxCost: ZERO, netPaid: ZERO, shadow: NO_SHADOW};
        lots.add(lot);
        expected.splice(place, 0, lot);
      } else if (kind === "arrange") {
        lots.arrange(day);
        expected = [...expected.slice(0, place).sort((a, b) => a.clockDay - b.clockDay), ...expected.slice(place)];
      } else if (kind === "take") {
        lots.take(Dec.min(units, lots.units));
        expected = lots.all();
      } else {
        expected = expected.filter((lot) => lot.units.gt(2)).map((lot) => ({...lot, units: lot.units.times(2)}));
        lots.replace(expected);
      }
      const entered = firstAfter(expected, asked);
      expect([names(lots.all()), lots.held(asked).toFixed(), lots.nextEntry(asked)]).toEqual([
        names(expected),
        sum(expected.slice(0, entered).map((lot) => lot.units)).toFixed(),
        expected[entered]?.entryDay,
      ]);
    }
  });
  fc.assert(property, {seed: 1, numRuns: 300});
});
