import {funds} from "../../funds/built-in.js";

/** The long parts of a definition that a copy seldom changes. */
const PARTS = ["dealing", "handling", "events", "assetRules", "limits"] as const;

type Copy = Record<string, unknown>;
const originalOf = (value: unknown) => funds.find(({id}) => id === (value as Copy | null)?.basedOn);

/** For `JSON.stringify`: a copy of a built-in fund names the parts that it has not changed, and leaves them out. */
export function leaveInherited(_: string, value: unknown): unknown {
  const original = originalOf(value);
  if (!original) return value;
  const copy = value as Copy;
  const inherits = PARTS.filter((part) => copy[part] && JSON.stringify(copy[part]) === JSON.stringify(original[part]));
  return {...copy, ...Object.fromEntries(inherits.map((part) => [part, undefined])), inherits};
}

/** For `JSON.parse`: puts those parts back. */
export function restoreInherited(_: string, value: unknown): unknown {
  const original = originalOf(value);
  if (!original) return value;
  const {inherits, ...copy} = value as Copy;
  if (!Array.isArray(inherits)) return value;
  const parts = PARTS.filter((part) => inherits.includes(part));
  return {...copy, ...Object.fromEntries(parts.map((part) => [part, original[part]]))};
}
