import {Dec} from "../../basics/decimal.js";

export type DecimalMark = "." | ",";

const SIGN = String.raw`(?:[₽$€£]|руб(?:лей|ля|ль)?\.?|р\.?|rub|rur|usd|us\$|byn|eur|долл\.?)`;
const CURRENCY = new RegExp(`^(-?)${SIGN} ?| ?${SIGN}$`, "gi");
const GROUPED = {
  ".": /^(-?)(\d*|[1-9]\d{0,2}([ ,'])\d{3}(?:\3\d{3})*)(?:\.(\d*))?$/,
  ",": /^(-?)(\d*|[1-9]\d{0,2}([ .'])\d{3}(?:\3\d{3})*)(?:,(\d*))?$/,
};
const LONGEST = 60;
const MULTIPLES = [
  [1e3, "k|к|тыс\\.?|тысяч[аи]?|thousand"],
  [1e6, "m|mn|mln|млн\\.?|миллион(?:а|ов)?|million"],
  [1e9, "bn|млрд\\.?|миллиард(?:а|ов)?|billion"],
] as const;
const MULTIPLIED = MULTIPLES.map(
  ([times, words]) => [times, new RegExp(`(\\d)\\s?(?:${words})(?=\\s?${SIGN}$|$)`, "i")] as const,
);

/** A number as people write it, given its decimal mark, as a plain decimal string. */
export function readNumber(text: string, mark: DecimalMark): string | undefined {
  if (text.length > LONGEST) return undefined;
  const bare = text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^'/, "")
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'")
    .replace(/^\+/, "")
    .replace(CURRENCY, "$1");
  const [, digits = bare, exponent] = /^(-?\d(?:[.,]\d+)?)e([+-]?\d\d?)$/i.exec(bare) ?? [];
  const [matched, sign, whole = "", , decimals = ""] = GROUPED[mark].exec(digits) ?? [];
  if (!matched || !(whole || decimals)) return undefined;
  const integer = whole.replace(/\D/g, "");
  const point = integer.length + Number(exponent ?? 0);
  const all = "0".repeat(Math.max(0, -point)) + (integer + decimals).padEnd(point, "0");
  const [before, after] = [all.slice(0, Math.max(0, point)), all.slice(Math.max(0, point))];
  return `${sign}${before.replace(/^0+/, "") || "0"}${after && `.${after}`}`;
}

/** A number that may be in thousands or millions: `50к`, `1,5 млн`. */
function readMultiple(text: string, mark: DecimalMark): string | undefined {
  const trimmed = text.trim();
  const [times, word] = MULTIPLIED.find(([, pattern]) => pattern.test(trimmed)) ?? [];
  if (!times || !word) return readNumber(text, mark);
  const size = readNumber(trimmed.replace(word, "$1"), mark);
  return size && new Dec(size).times(times).toFixed();
}

/**
 * A typed number, in either convention, with or without a word for thousands or millions. `1,000` could be one or a thousand: `mark` says which,
 * and without it the answer is "ambiguous".
 */
export function readTypedNumber(
  text: string,
  mark?: DecimalMark,
): {value: string} | {error: "ambiguous" | "unreadable"} {
  const withPoint = readMultiple(text, ".");
  const withComma = readMultiple(text, ",");
  if (withPoint !== undefined && withComma !== undefined && withPoint !== withComma) {
    return mark ? {value: mark === "." ? withPoint : withComma} : {error: "ambiguous"};
  }
  const value = withPoint ?? withComma;
  return value === undefined ? {error: "unreadable"} : {value};
}
