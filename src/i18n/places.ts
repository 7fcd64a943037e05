import {language, messages} from "./language.js";
import {officeNames} from "./office-words.js";
import {fieldNames, listItems} from "./place-words.js";

type Words = Readonly<Record<string, () => string>>;

const typedLevel = messages({place: ["Month {month}, NAV path", "Месяц {month}, Динамика цены"]});

const KEYS: Words = {...officeNames, ...fieldNames};
const wordIn = (words: Words, key: string) => (Object.hasOwn(words, key) ? words[key]?.() : undefined);
const quoted = (text: string) => (language.value === "ru" ? `«${text}»` : `“${text}”`);
const isIndex = (key = "") => /^\d+$/.test(key);

/** An order's place among all the rows of the sheet. */
const amongRows = (order: number, unfinished: readonly number[]) =>
  [...unfinished].sort((a, b) => a - b).reduce((row, at) => row + Number(at <= row), order);

/**
 * A place in words: `orders[0].amount` or `orders.0.amount` is "Row 1, Amount". `unfinished` are the places of the
 * sheet's rows that are not orders yet. A key that has no words, such as a misspelt one, is quoted as the file has it.
 */
export function placeText(field: string, unfinished: readonly number[] = []): string {
  const path = field.replace(/^(scenario|formulas)\.(?=.)/, "").replace(/\[(\d+)\]/g, ".$1");
  if (path.startsWith("names.")) return quoted(path.slice("names.".length));
  // A level is typed into the row of its month, which is numbered already.
  const [, owner, month] = /^(?:(.+)\.)?market\.typed\.months\.(\d+)/.exec(path) ?? [];
  if (month) return [...(owner ? [placeText(owner)] : []), typedLevel.place({month})].join(", ");
  // A file's row is numbered already.
  const keys = path.replace(/^row (\d+)/, (_, row) => `row.${row - 1}`).split(".");
  if (!keys.some((key) => isIndex(key) || wordIn(KEYS, key)) || keys[0]?.includes(" ")) return field;
  return keys
    .flatMap((key, i) => {
      const [before, next] = [keys[i - 1], keys[i + 1]];
      if (isIndex(key)) {
        if (keys[i - 2] === "points") return key === "0" ? fieldNames.date() : fieldNames.value();
        return before === undefined || isIndex(before) ? String(Number(key) + 1) : [];
      }
      const parent = isIndex(before) ? keys[i - 2] : before;
      const word = wordIn(KEYS, `${parent}.${key}`) ?? wordIn(KEYS, key);
      if (!isIndex(next)) return word ?? quoted(key);
      const place = i === 0 && key === "orders" ? amongRows(Number(next), unfinished) : Number(next);
      return `${wordIn(listItems, key) ?? word ?? quoted(key)} ${place + 1}`;
    })
    .join(", ");
}
