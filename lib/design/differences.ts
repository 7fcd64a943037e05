import {isObject, substance, WORDS} from "./proposal.js";

/** A list of words, such as classes of assets, is one value. `true` also stands for a mechanism that is provided. */
export type FieldValue = string | number | boolean | readonly string[];

/** One field that differs. A side is missing where that definition lacks the field. */
export interface FieldChange {
  readonly path: readonly (string | number)[];
  readonly before?: FieldValue | undefined;
  readonly after?: FieldValue | undefined;
}

const isWordList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");
const comparable = (value: unknown) =>
  isWordList(value) ? substance(value.length ? [...new Set(value)].sort() : undefined) : substance(value);

/** Every field that differs between two parts of a definition, whatever their shape. Citations and names are not fields. */
export function differences(before: unknown, after: unknown, path: FieldChange["path"] = []): FieldChange[] {
  const sides = [before, after];
  if (!sides.some((side) => isObject(side) && !isWordList(side)))
    return comparable(before) === comparable(after) ? [] : [{path, before, after} as FieldChange];
  const part = (side: unknown, key: string) => (isObject(side) && Object.hasOwn(side, key) ? side[key] : undefined);
  const isList = sides.some(Array.isArray);
  const keys = new Set(sides.flatMap((side) => (isObject(side) ? Object.keys(side) : [])));
  const found = [...keys]
    // The keys of `minimums` are channels' ids, which may be any word.
    .filter((key) => !WORDS.includes(key) || path.at(-1) === "minimums")
    .flatMap((key) => differences(part(before, key), part(after, key), [...path, isList ? Number(key) : key]));
  if (found.length || isObject(before) === isObject(after)) return found;
  return [isObject(before) ? {path, before: true} : {path, after: true}];
}
