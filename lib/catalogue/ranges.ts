import {isIsoDate} from "../basics/day.js";
import {Dec} from "../basics/decimal.js";
import {numeralAt} from "./numerals.js";

/** Days held, kopecks, units sold, or days since 1970. */
export type Measure = "held" | "money" | "units" | "date";

/** Whole steps from `from` up to, but not including, `to`. */
export interface Range {
  readonly from: number;
  readonly to: number;
  /** It ends with a bare «до», which may or may not take in the last step. */
  readonly loose?: boolean | undefined;
  /** It was written in months or years. */
  readonly calendar?: boolean | undefined;
}

export interface FoundRange {
  readonly measure: Measure;
  readonly range: Range;
  readonly length: number;
}

export const EVERYTHING: Range = {from: 0, to: Infinity};
export const YEAR = 365;
const DAY_MS = 86_400_000;
export const dayOf = (date: string): number => Date.parse(date) / DAY_MS;
export const dateOf = (day: number): string => new Date(day * DAY_MS).toISOString().slice(0, 10);
export const roubles = (kopecks: number): string => new Dec(kopecks).div(100).toFixed();

export type Phrase = Pick<RegExp, "exec">;

/** Matches whole words at the start of a text. `~` stands for any ending. */
export function phrase(pattern: string): Phrase {
  const start = `^(?:${pattern.replaceAll("~", "[а-я]*")})`;
  const [loose, whole] = [new RegExp(start, "i"), new RegExp(`${start}(?![а-яa-z])`, "i")];
  return {
    exec(text) {
      const found = loose.exec(text);
      // A letter may follow a phrase that ends in a sign.
      return found && /[а-яa-z]$/i.test(found[0]) ? whole.exec(text) : found;
    },
  };
}

const MONTHS = "янв фев мар апр ма[йя] июн июл авг сен окт ноя дек".split(" ");
const DATE = `(\\d{1,2})(?:\\.(\\d\\d)\\.| ((?:${MONTHS.join("|")})~) )(\\d{4})(?: ?(?:года|г\\.?))?`;
const DATE_PHRASE = phrase(DATE);

export function dateAt(text: string): {date: string; length: number} | undefined {
  const [all, day = "", digits, name = "", year] = DATE_PHRASE.exec(text) ?? [];
  if (!all) return undefined;
  const month = digits ?? String(MONTHS.findIndex((start) => new RegExp(`^${start}`, "i").test(name)) + 1);
  const date = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  return isIsoDate(date) ? {date, length: all.length} : undefined;
}

type Relation = "from" | "over" | "under" | "through" | "until";
type Table<T> = readonly (readonly [Phrase, T])[];
const table = <T>(rows: [string, T][]): Table<T> => rows.map(([pattern, value]) => [phrase(pattern), value]);

const BEFORE = table<Relation>([
  ["не (?:менее|меньше|ниже|ранее)(?: чем)?(?: через)?|(?:начиная )?(?:от|со?)|≥|>=|(?:как )?минимум", "from"],
  ["равн~ (?:или|либо) (?:превыша~|бол[еь]~|свыше)|(?:бол[еь]~|превыша~) (?:или|либо) равн~", "from"],
  [
    "не (?:более|больше|выше|свыше|позднее)(?: чем)?(?: через)?|не превы[шс]~|не позже|максимум|в течение(?: перв~)?|в перв~|в пределах",
    "through",
  ],
  ["мен[еь]~ (?:или|либо) равн~|равн~ (?:или|либо) мен[еь]~|по(?= \\d)|≤|<=", "through"],
  [
    "(?:более|больше)(?: чем)?(?: через)?|свыше|выше|сверх|превы[шс]~|по (?:истечении|прошествии)|после(?: истечения)?",
    "over",
  ],
  ["(?:позднее|позже|дольше)(?:,? чем(?: через)?)?|спустя|>", "over"],
  ["(?:до )?(?:менее|меньше)(?: чем)?(?: через)?|ниже|(?:ранее|раньше)(?:,? чем через)?|не достига~|<", "under"],
  ["(?:вплоть )?до(?: истечения)?", "until"],
]);
const AFTER = table<Relation>([
  ["\\+|(?:и|или) (?:более|больше|выше|свыше|далее|дольше|позднее)(?! (?:чем )?\\d)", "from"],
  ["(?:и|или) (?:менее|меньше|ниже|ранее)(?! (?:чем )?\\d)", "through"],
]);
const INCLUSION = table([
  ["\\(включительно\\)|включительно|\\(вкл\\.?\\)|вкл\\.?", true],
  ["\\(не ?(?:включ(?:ительно|ая)|вкл\\.?)\\)|не ?включительно|\\(исключительно\\)", false],
]);
const SCALES = table([
  ["тыс\\.?|тысяч~", 1e3],
  ["млн\\.?|миллион~", 1e6],
  ["млрд\\.?|миллиард~", 1e9],
]);
/** Each unit's measure, and how many of its steps it makes. */
const UNITS = table<[Measure, number]>([
  ["(?:календарн~ )?(?:день|дн(?:я|ей|и|ям|ю|ем|ями)|дн\\.?|суток)", ["held", 1]],
  ["(?:календарн~ )?(?:месяц~|мес\\.?)", ["held", YEAR / 12]],
  ["(?:календарн~ )?лет|год(?:а|у|ам|ом)?", ["held", YEAR]],
  ["полу?года", ["held", YEAR / 2]],
  ["(?:российских )?рубл~|руб\\.?|р\\.|₽|RUB", ["money", 100]],
  ["(?:инвестиционных )?па(?:ев|я|й|ям)|шт\\.?|штук", ["units", 1]],
]);
const NUMBER = /^(?:\d{1,3}(?: \d{3})+(?!\d)|\d+)(?:[.,]\d+)?/;
const ORDINAL = phrase("-?(?:го|ого|й|ый|му)");
const CASE_ENDING = phrase("-(?:х|ти|ми|и)");

class Cursor {
  position = 0;
  constructor(readonly text: string) {}

  get rest(): string {
    return this.text.slice(this.position).trimStart();
  }

  skip(length: number): void {
    this.position = this.text.length - this.rest.length + length;
  }

  take(pattern: Phrase): string | undefined {
    const found = pattern.exec(this.rest)?.[0];
    if (found) this.skip(found.length);
    return found;
  }

  /** The value of the longest phrase that comes next. */
  choose<T>(rows: Table<T>): T | undefined {
    const {rest} = this;
    const lengths = rows.map(([pattern]) => pattern.exec(rest)?.[0].length ?? 0);
    const longest = Math.max(...lengths);
    if (longest) this.skip(longest);
    return longest ? rows[lengths.indexOf(longest)]?.[1] : undefined;
  }
}

interface Bound {
  relation: Relation | undefined;
  value: Dec;
  scale?: number | undefined;
  unit?: [Measure, number] | undefined;
  included?: boolean | undefined;
}

/** Passes over a number's repetition in brackets. One that differs stays, so that the line is not understood. */
function skipEcho(cursor: Cursor, value: number): void {
  const [all, inside = ""] = /^\(([а-я ]+|\d+)\)/i.exec(cursor.rest) ?? [];
  const echo = numeralAt(inside);
  if (all && (echo?.length === inside.length ? echo.value : Number(inside)) === value) cursor.skip(all.length);
}

function quantityAt(cursor: Cursor): Omit<Bound, "relation"> | undefined {
  const found = dateAt(cursor.rest);
  if (found) {
    cursor.skip(found.length);
    return {value: new Dec(dayOf(found.date)), unit: ["date", 1]};
  }
  const digits = cursor.take(NUMBER);
  const spelled = digits ? undefined : numeralAt(cursor.rest);
  if (spelled) cursor.skip(spelled.length);
  const written = digits?.replaceAll(" ", "").replace(",", ".") ?? spelled?.value;
  const isOrdinal = spelled?.isOrdinal || (!!digits && !!cursor.take(ORDINAL));
  cursor.take(CASE_ENDING);
  skipEcho(cursor, Number(written));
  const scale = cursor.choose(SCALES);
  if (scale) skipEcho(cursor, Number(written) * scale);
  const included = cursor.choose(INCLUSION);
  const unit = cursor.choose(UNITS);
  // «Со второго года» starts when one year has passed, not two.
  if (isOrdinal && unit && unit[1] > 1) return undefined;
  // «500.000» may have a decimal mark or a thousands separator.
  if (!scale && /[.,]\d{3}/.test(digits ?? "")) return undefined;
  const impliesOne = scale || (unit?.[0] === "held" && unit[1] > 1);
  return written === undefined && !impliesOne ? undefined : {value: new Dec(written ?? 1), scale, unit, included};
}

function boundAt(cursor: Cursor): Bound | undefined {
  const before = cursor.choose(BEFORE);
  const quantity = quantityAt(cursor);
  if (!quantity) return undefined;
  const stated = quantity.included ?? cursor.choose(INCLUSION);
  const after = cursor.choose(AFTER);
  const included = stated ?? (after && cursor.choose(INCLUSION));
  if (before && after && before !== after) return undefined;
  return {...quantity, included, unit: quantity.unit ?? cursor.choose(UNITS), relation: before ?? after};
}

const isLower = ({relation}: Bound) => relation === "from" || relation === "over";

function rangeOf(bounds: Bound[]): Omit<FoundRange, "length"> | undefined {
  const measure = bounds[0]?.unit?.[0];
  let range = EVERYTHING;
  for (const bound of bounds) {
    const {relation, value, scale = 1, unit, included} = bound;
    if (!relation || !unit || unit[0] !== measure) return undefined;
    const calendar = measure === "held" && unit[1] > 1;
    const exact = value.times(scale).times(unit[1]);
    if ((!calendar && !exact.isInteger()) || exact.gt(measure === "held" ? 36_000 : 1e15)) return undefined;
    const step = Math.round(exact.toNumber());
    const bareUntil = relation === "until" && included === undefined;
    const takesIn = included ?? (bareUntil ? measure !== "date" : relation === "from" || relation === "through");
    range = isLower(bound)
      ? {...range, from: takesIn ? step : step + 1}
      : {...range, to: takesIn ? step + 1 : step, loose: bareUntil};
    if (calendar) range = {...range, calendar};
  }
  return measure && range.from < range.to ? {measure, range} : undefined;
}

/** Both ends, where the first may leave its unit and scale to the second: «от 1 до 5 млн руб.». */
function pairOf(low: Bound, high: Bound): Omit<FoundRange, "length"> | undefined {
  const borrowsScale = !low.unit && !low.scale && high.scale && low.value.lt(1000);
  const lower = {...low, unit: low.unit ?? high.unit, scale: borrowsScale ? high.scale : low.scale};
  return isLower(lower) && !isLower(high) ? rangeOf([lower, high]) : undefined;
}

/** The range of days, money, units or dates with which a text starts. */
export function rangeAt(text: string): FoundRange | undefined {
  const cursor = new Cursor(text);
  const first = boundAt(cursor);
  if (!first) return undefined;
  const length = cursor.position;
  const dash = cursor.take(/^-/);
  if (!dash) cursor.take(/^,? ?(?:(?:но|и) )?/);
  const second = boundAt(cursor);
  if (second) {
    const end = dash ? (second.unit?.[0] === "money" ? "until" : "through") : undefined;
    const pair = pairOf({...first, relation: first.relation ?? "from"}, {...second, relation: second.relation ?? end});
    if (pair) return {...pair, length: cursor.position};
  }
  const single = rangeOf([first]);
  return single && {...single, length};
}
