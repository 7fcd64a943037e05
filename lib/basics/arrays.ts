/** An element that the caller knows to be there; a miss is a fault in the program, not in the input. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No element ${index} among ${items.length}`);
  return item;
}

/** `at` for hot loops over floats: one array type keeps it inlined. */
export const float = (items: Float64Array, index: number): number => items[index] as number;

/** `Math.max` for a list of any length: a long one overflows the stack when it is spread into a call. */
export const greatest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

/** The index of the last element not above `value` in an ascending array, or -1. */
export function lastAtMost(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
