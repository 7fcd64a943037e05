import {adviseMine} from "../lib/mine/index.js";
import {tenFunds} from "../test/support/mine.js";
import {cpuSeconds, type Finding, median} from "./measure.js";

const SECONDS = 2;

/** The first answer counts, as the page starts a worker for it. */
export function portfolioAdvice(): Finding {
  const asked = tenFunds();
  const [first = Number.NaN, ...later] = Array.from({length: 4}, () => cpuSeconds(() => adviseMine(asked)));
  return {
    job: "Advice on ten funds of one account, each with ten years of monthly purchases",
    measured: `${first.toFixed(1)} s of CPU at first, then ${median(later).toFixed(1)} s`,
    target: `${SECONDS} s`,
    met: first <= SECONDS,
  };
}
