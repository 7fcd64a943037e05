const MOST_TRIALS = 30;
/** The logarithm of the greatest rise or fall that a value may imply. */
const MOST_CHANGE = Math.log(1e5);
/** Whole units and rounded prices can leave a sum out of reach by this share. */
const OUT_OF_REACH = 1e-4;

export interface Found {
  readonly factor: number;
  /** Of the sum's logarithm against the factor's. */
  readonly slope: number;
}

/** The factor at which a sum that rises with it comes to `goal`, by secants on the logarithms. Undefined if none does. */
export function factorFor(
  sumAt: (factor: number) => number,
  goal: number,
  within: number,
  {factor, slope}: Found = {factor: 1, slope: 1},
): Found | undefined {
  let before: {factor: number; gap: number} | undefined;
  let best = {factor, miss: Infinity};
  for (let trial = 0; trial < MOST_TRIALS && Math.abs(Math.log(factor)) <= MOST_CHANGE; trial++) {
    const sum = sumAt(factor);
    const [gap, miss] = [Math.log(sum / goal), Math.abs(sum - goal)];
    if (miss < best.miss) best = {factor, miss};
    if (miss < within) break;
    const secant = before ? (gap - before.gap) / Math.log(factor / before.factor) : 0;
    // Near the answer the sum moves in steps, which say nothing of its slope.
    if (secant > 0 && miss > 1000 * within) slope = secant;
    before = {factor, gap};
    factor /= Math.exp(Math.max(-2, Math.min(2, gap / slope)));
  }
  return best.miss <= Math.max(within, goal * OUT_OF_REACH) ? {factor: best.factor, slope} : undefined;
}
