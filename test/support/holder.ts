import {shiftDate} from "../../lib/index.js";
import {buy, growth, scenarioOf, table} from "./scenarios.js";

/** A price for every day from the start of 2023 to `last`, rising steadily. */
function pricesUntil(last) {
  const points = [];
  for (let day = "2023-01-01"; day <= last; day = shiftDate(day, {days: 1}))
    points.push([day, (1000 * 1.0004 ** points.length).toFixed(2)]);
  return table(...points);
}

/** Someone with three lots of Sber Balanced at published prices, who might move to a cheap fund or a dear one. */
export const holderOf = (more = {}, lastPrice = "2026-02-27") =>
  scenarioOf(
    [buy("2023-09-12", "300000"), buy("2024-11-12", "150000"), buy("2025-10-14", "100000")],
    {},
    {
      account: 0,
      tax: "auto",
      market: growth("10"),
      investor: {qualified: false},
      holdings: [
        {fund: "sber-balanced", channel: "agent", prices: pricesUntil(lastPrice)},
        {fund: "alfa-capital-balanced", channel: "company", running: {manager: "0.3", depositary: "0", expenses: "0"}},
        {fund: "bcs-intl-bonds", channel: "agent", running: {manager: "9"}},
        {fund: "t-capital-bonds-plus", channel: "company"},
      ],
      ...more,
    },
  );
