import {expect, test} from "vitest";
import {buy, run} from "../../test/support/scenarios.js";

test("a purchase's steps tell of its own day, whatever came after it and however the deal is read", () => {
  const orders = [
    buy("2024-01-16", "400000"),
    buy("2024-02-16", "9000000"),
    {type: "split", date: "2024-06-03", ratio: "2"},
  ];
  for (const holding of [
    {fund: "alfa-by-balanced", channel: "bank"},
    {fund: "bcs-intl-bonds", channel: "agent"},
  ]) {
    const [alone] = run(orders.slice(0, 1), holding).deals;
    const first = () => run(orders, holding).deals[0];
    expect(alone.steps.length).toBeGreaterThan(5);
    for (const read of [first(), Object.freeze(first()), {...first()}, structuredClone(first())])
      expect(read.steps).toEqual(alone.steps);
    expect(JSON.stringify(first())).toBe(JSON.stringify(alone));
  }
});
