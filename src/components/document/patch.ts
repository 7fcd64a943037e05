type Key = string | number;

/** One difference between two JSON values: a field's value, or, with `at`, a run of a list's items. */
export type Change =
  | {readonly path: readonly Key[]; readonly at?: undefined; readonly from?: unknown; readonly to?: unknown}
  | {
      readonly path: readonly Key[];
      readonly at: number;
      readonly from: readonly unknown[];
      readonly to: readonly unknown[];
    };

/** Changes to be made in turn. */
export type Patch = readonly Change[];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The user's names are keys too, and one may be "constructor". */
const own = (record: Record<string, unknown>, key: string) => (Object.hasOwn(record, key) ? record[key] : undefined);

const keysOf = (a: object, b: object) => [...new Set([...Object.keys(a), ...Object.keys(b)])];

/** Equality as JSON, in which a field that is undefined is not there. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  return isRecord(a) && isRecord(b) && keysOf(a, b).every((key) => isSame(own(a, key), own(b, key)));
}

/** A text that two values share if they are the same, in whatever order their fields were set. */
export const fingerprint = (value: unknown): string =>
  JSON.stringify(value, (_, part) =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

const isChange = (value: unknown): boolean =>
  isRecord(value) &&
  Array.isArray(value.path) &&
  (value.at === undefined || (Number.isInteger(value.at) && Array.isArray(value.from) && Array.isArray(value.to)));

/** A patch that comes from storage may be damaged. */
export const isPatch = (value: unknown): value is Patch => Array.isArray(value) && value.every(isChange);

function diffLists(before: readonly unknown[], after: readonly unknown[], path: readonly Key[]): Change[] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(before[head], after[head])) head++;
  while (head + tail < shorter && isSame(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  const [from, to] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  // One item edited in place is looked into, which keeps a step small when that item is large.
  if (from.length === 1 && to.length === 1) return diff(from[0], to[0], [...path, head]);
  return from.length || to.length ? [{path, at: head, from, to}] : [];
}

export function diff(before: unknown, after: unknown, path: readonly Key[] = []): Change[] {
  if (before === after) return [];
  if (Array.isArray(before) && Array.isArray(after)) return diffLists(before, after, path);
  if (isRecord(before) && isRecord(after))
    return keysOf(before, after).flatMap((key) => diff(own(before, key), own(after, key), [...path, key]));
  return [{path, from: before, to: after}];
}

export const inverse = (patch: Patch): Patch =>
  patch.map((change) => ({...change, from: change.to, to: change.from}) as Change).reverse();

const MISFIT = Symbol("misfit");

function applyAt(value: unknown, change: Change, depth: number): unknown {
  const key = change.path[depth];
  if (typeof key === "number") {
    if (!Array.isArray(value) || !(key in value)) return MISFIT;
    const inner = applyAt(value[key], change, depth + 1);
    return inner === MISFIT ? MISFIT : value.with(key, inner);
  }
  if (key !== undefined) {
    if (!isRecord(value)) return MISFIT;
    const inner = applyAt(own(value, key), change, depth + 1);
    if (inner === MISFIT) return MISFIT;
    const {[key]: _, ...others} = value;
    return inner === undefined ? others : {...value, [key]: inner};
  }
  if (change.at === undefined) return isSame(value, change.from) || isSame(value, change.to) ? change.to : MISFIT;
  const end = change.at + change.from.length;
  if (!Array.isArray(value) || end > value.length || !isSame(value.slice(change.at, end), change.from)) return MISFIT;
  return [...value.slice(0, change.at), ...change.to, ...value.slice(end)];
}

/** The value with a patch applied, or undefined if what the patch replaces is no longer there. */
export function applyPatch(value: unknown, patch: Patch): unknown {
  const result = patch.reduce((now, change) => (now === MISFIT ? now : applyAt(now, change, 0)), value);
  return result === MISFIT ? undefined : result;
}

/** Whether two patches of one value stay clear of each other: neither moves the items of a list that the other touches. */
export function areIndependent(mine: Patch, theirs: Patch): boolean {
  const moves = (a: Patch, b: Patch) =>
    a.some(
      ({path, at}) =>
        at !== undefined &&
        b.some((other) => path.every((key, i) => other.path[i] === key) && reaches(other, path.length, at)),
    );
  const reaches = (change: Change, depth: number, at: number) =>
    change.path.length > depth ? Number(change.path[depth]) >= at : true;
  return !moves(mine, theirs) && !moves(theirs, mine);
}
