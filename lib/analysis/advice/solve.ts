/**
 * The least whole number from `low` to `high` at which `gap`, which never falls, is not below zero; undefined if there is
 * none. `gap` may be `-Infinity` where a value is not allowed. It is nearly straight, so secants find most answers in a few tries.
 */
export function leastReaching(
  gap: (x: number) => number,
  guess: number,
  [low, high]: readonly [number, number],
): number | undefined {
  const tried: {x: number; gap: number}[] = [];
  let [short, enough] = [low - 1, high + 1];
  let x = Math.min(high, Math.max(low, Math.round(guess)));
  while (enough - short > 1) {
    const found = gap(x);
    if (found >= 0) enough = x;
    else short = x;
    if (Number.isFinite(found)) tried.push({x, gap: found});
    const [a, b] = [tried.at(-2), tried.at(-1)];
    const secant =
      a && b && b.x === x && tried.length < 10 ? b.x - (b.gap * (b.x - a.x)) / (b.gap - a.gap) : Number.NaN;
    const widened =
      enough > high
        ? x + Math.max(16, Math.abs(x))
        : short < low && !a
          ? x - Math.max(16, Math.abs(x) / 4)
          : (short + enough) / 2;
    const next = secant >= short && secant <= enough ? secant : widened;
    x = Math.min(enough - 1, Math.max(short + 1, Math.ceil(next)));
  }
  return enough > high ? undefined : enough;
}
