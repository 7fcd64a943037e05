import {Dec} from "../basics/decimal.js";
import type {Report} from "../basics/validate.js";

interface Range {
  from: string | number;
  to?: string | number | undefined;
}

/** Tiers must cover everything from zero up, once. `stride` is 1 where both ends of a tier are inclusive. */
export function checkTiers(tiers: readonly Range[], stride: 0 | 1, report: Report): void {
  let expected: Dec | undefined = new Dec(0);
  for (const [i, {from, to}] of tiers.entries()) {
    const isLast = i === tiers.length - 1;
    if (expected && !expected.eq(from))
      report([i, "from"], expected.lt(from) ? "tier-gap" : "tier-overlap", {expected: expected.toFixed()});
    expected = to === undefined ? undefined : new Dec(to).plus(stride);
    if (to === undefined) {
      if (!isLast) report([i, "to"], "tier-unbounded");
    } else if (expected?.lte(from)) report([i, "to"], "tier-empty");
    else if (isLast) report([i, "to"], "tier-bounded", {value: to});
  }
}

/** Each item's `key`, a date or a sum, must be above the one before it. */
export function checkRising<Key extends string>(
  items: readonly Record<Key, string>[],
  key: Key,
  kind: "date" | "sum",
  report: Report,
): void {
  for (const [i, item] of items.entries()) {
    const previous = items[i - 1]?.[key];
    if (previous === undefined) continue;
    const rises = kind === "date" ? item[key] > previous : new Dec(item[key]).gt(previous);
    if (!rises) report([i, key], "not-rising", {previous});
  }
}

export function checkWindows(windows: readonly {from: number; to: number}[], report: Report): void {
  for (const [i, {from, to}] of windows.entries()) {
    if (to < from || from <= (windows[i - 1]?.to ?? 0)) report([i, "from"], "window-order");
  }
}

interface Lag {
  from: "dealing" | "entry";
  days: number;
  count: "working" | "calendar";
}

/** The fewest working days that a lag can come to. */
const shortest = ({days, count}: Lag) => (count === "working" ? days : Math.min(days, 1));

/** Whether a lag counted from the dealing day can never end after another one. */
const neverAfter = (a: Lag, b: Lag) => a.days <= (a.count === b.count ? b.days : shortest(b));

export function checkTiming({price, entry, paid}: {price: Lag; entry: Lag; paid?: Lag}, report: Report): void {
  if (entry.from !== "dealing" || entry.days < 0) report(["entry", "days"], "timing-order");
  const late = price.from === "entry" ? price.days > 0 : !neverAfter(price, entry);
  const early = price.days + (price.from === "entry" ? shortest(entry) : 0) < 0;
  if (late || (paid && early)) report(["price", "days"], "timing-order");
  if (paid && (paid.from === "entry" ? paid.days < 0 : !neverAfter(entry, paid)))
    report(["paid", "days"], "timing-order");
}
