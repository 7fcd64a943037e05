// A path leads to one value of a scenario: `orders.2.amount`.

type Holder = Record<string, unknown>;

const DECIMAL_OR_DATE = /^(-?\d+(\.\d+)?|\d{4}-\d\d-\d\d)$/;
const TEXT_FIELD = /(^|\.)(name|label|id|channel|exitChannel|clause|en|ru)$/;

const isHolder = (value: unknown): value is Holder => typeof value === "object" && value !== null;

export const isFigure = (value: unknown): value is string => typeof value === "string" && DECIMAL_OR_DATE.test(value);

export const valueAt = (root: unknown, path: string): unknown =>
  path.split(".").reduce((value, key) => (isHolder(value) && Object.hasOwn(value, key) ? value[key] : undefined), root);

/** The decimal or date at a path of a scenario, if there is one. Only such a place can have a formula. */
export function figureAt(scenario: unknown, path: string): string | undefined {
  const value = valueAt(scenario, path);
  return isFigure(value) && !TEXT_FIELD.test(path) ? value : undefined;
}

/** A copy with other values at paths that exist. What does not change is shared. */
export function withValues<T>(root: T, values: Iterable<readonly [string, string]>): T {
  const copies = new Set<unknown>();
  const put = (holder: unknown, [key, ...rest]: string[], value: string): unknown => {
    if (key === undefined) return value;
    const copy = (
      copies.has(holder) ? holder : Array.isArray(holder) ? [...holder] : {...(holder as Holder)}
    ) as Holder;
    copies.add(copy);
    copy[key] = put(copy[key], rest, value);
    return copy;
  };
  let result = root;
  for (const [path, value] of values)
    if (valueAt(result, path) !== value) result = put(result, path.split("."), value) as T;
  return result;
}

/** A path as a problem names it: `orders[2].amount`. */
export const fieldOf = (path: string): string => path.replace(/\.(\d+)(?=\.|$)/g, "[$1]");
export const pathOf = (field: string): string => field.replace(/\[(\d+)\]/g, ".$1");
