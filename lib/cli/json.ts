/** Only what leads to a result's deals is opened. Each deal is one piece. */
const OPENED = new Set(["accounts", "holdings", "deals"]);

/**
 * `JSON.stringify(value, null, 2)` in pieces. The result of a long plan is longer than the longest string that
 * JavaScript can hold.
 */
export function* jsonPieces(value: unknown, level = 0, opens = true): Generator<string> {
  const newLine = `\n${"  ".repeat(level)}`;
  const isOpened = opens && typeof value === "object" && value !== null && !("toJSON" in value);
  const isList = Array.isArray(value);
  const entries = isOpened ? Object.entries(value).filter(([, part]) => isList || part !== undefined) : [];
  if (!entries.length) return yield JSON.stringify(value ?? null, null, 2).replaceAll("\n", newLine);
  yield isList ? "[" : "{";
  for (const [i, [key, part]] of entries.entries()) {
    yield `${i ? "," : ""}${newLine}  ${isList ? "" : `${JSON.stringify(key)}: `}`;
    yield* jsonPieces(
      part,
      level + 1,
      isList ? "deals" in Object(part) || "holdings" in Object(part) : OPENED.has(key),
    );
  }
  yield newLine + (isList ? "]" : "}");
}
