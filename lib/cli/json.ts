/** A result's deals lie this deep: the result, its holdings, a holding, its deals. */
const LEVELS_IN_PIECES = 4;

/**
 * `JSON.stringify(value, null, 2)` in pieces. The result of a long plan is longer than the longest string that
 * JavaScript can hold.
 */
export function* jsonPieces(value: unknown, level = 0): Generator<string> {
  const newLine = `\n${"  ".repeat(level)}`;
  const isOpened = level < LEVELS_IN_PIECES && typeof value === "object" && value !== null && !("toJSON" in value);
  const isList = Array.isArray(value);
  const entries = isOpened ? Object.entries(value).filter(([, part]) => isList || part !== undefined) : [];
  if (!entries.length) return yield JSON.stringify(value ?? null, null, 2).replaceAll("\n", newLine);
  yield isList ? "[" : "{";
  for (const [i, [key, part]] of entries.entries()) {
    yield `${i ? "," : ""}${newLine}  ${isList ? "" : `${JSON.stringify(key)}: `}`;
    yield* jsonPieces(part, level + 1);
  }
  yield newLine + (isList ? "]" : "}");
}
