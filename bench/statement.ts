import type * as Analysis from "../lib/analysis/index.js";
import type * as Library from "../lib/index.js";
import {shiftDate} from "../lib/index.js";
import {built, cpuSeconds, type Finding} from "./measure.js";

const DEALS = 20_000;
const BOUND = 5;
const DAYS = 3650;

const dateOf = (day: number) => shiftDate("2016-01-20", {days: day});
const priceOn = (day: number) => (1000 + day / 4 + 30 * Math.sin(day / 9)).toFixed(2);

/**
 * Ten years of deals, of which every fourth is a sale, and each has a figure that the rules do not give.
 * With published prices the deals state none, so that other days' prices are tried as the cause.
 */
function statementOf(count: number, prices: "stated" | "published") {
  const orders = Array.from({length: count}, (_, i) => {
    const day = Math.floor((i * DAYS) / count);
    const price = prices === "stated" ? {price: priceOn(day)} : {};
    return i % 4 === 3
      ? {type: "sell", date: dateOf(day), units: "20", stated: {...price, cash: String(15_000 + (i % 997))}}
      : {
          type: "buy",
          date: dateOf(day),
          amount: String(100_000 + i),
          stated: {...price, units: String(70.5 + (i % 7))},
        };
  });
  const points = Array.from({length: DAYS + 40}, (_, i) => [dateOf(i - 10), priceOn(i - 10)]);
  const holding = {
    fund: "sber-balanced",
    channel: "agent",
    ...(prices === "published" && {prices: {kind: "table", points}}),
  };
  return {version: 1, currency: "RUB", tax: "auto", account: 0, orders, holdings: [holding]};
}

/** The CPU time of `checkStatement` against that of `simulate`, on the longest statement. */
export async function statementCheck(): Promise<Finding[]> {
  const {simulate} = await built<typeof Library>("index");
  const {checkStatement} = await built<typeof Analysis>("analysis");
  return (["stated", "published"] as const).map((prices) => {
    const [small, large] = [statementOf(1000, prices), statementOf(DEALS, prices)];
    simulate(small);
    checkStatement(small);
    let findings = 0;
    const simulating = cpuSeconds(() => simulate(large));
    const checking = cpuSeconds(() => (findings = checkStatement(large).findings.length));
    const ratio = checking / simulating;
    return {
      job: `\`checkStatement\` against \`simulate\`: ${DEALS} deals at ${prices} prices, ${findings} findings`,
      measured: `${ratio.toFixed(1)}× (${checking.toFixed(1)} s against ${simulating.toFixed(1)} s of CPU)`,
      target: `${BOUND}×`,
      met: ratio <= BOUND,
    };
  });
}
