import {Dec} from "../basics/decimal.js";
import {numeralAt} from "./numerals.js";
import {tidy} from "./tokens.js";

/** A line, split into its rate and the conditions under which the rate applies. */
export interface Rated {
  readonly percent: string;
  readonly ceiling: boolean;
  readonly conditions: string;
}

type Kind = "charge" | "fee";

const NONE =
  "не (?:взима|взыскива|устанавлива|применя|удержива|начисля|уплачива|выплачива|бер)[ею]тся|не (?:предусмотрен|установлен)[аоы]?|отсутству[ею]т|нет(?= -|\\.?$)|без (?:взимания |применения )?(?:надбав|скид)~|0(?= -|\\.?$)|равна нулю";
const PERCENT = "(\\d{1,2}(?:[.,]\\d{1,6})?)(?: \\([а-я ]+\\))? ?(?:%|процент~)(?: \\([а-я ]+ процент~\\))?";
const CEILING = "не (?:более|выше|больше)(?: чем)?|не (?:может )?превыша~|до|максимум";
const OF_PRICE = "(?: (?:от )?(?:расчетной )?стоимости(?: одного)?(?: инвестиционного)? пая)?";
const OF_ASSETS =
  "(?: (?:в год|годовых|\\((?:с учетом|включая|без) НДС\\)|(?:от )?(?:среднегодовой )?(?:СЧА|стоимости чистых активов)(?: фонда)?))*";

const pattern = (text: string, flags: string) => new RegExp(text.replaceAll("~", "[а-я]*"), flags);
const rate = (base: string) => pattern(`(?:${NONE}|(?:(${CEILING}) )?${PERCENT}${base})(?![а-я])`, "gi");
const RATES = {charge: rate(OF_PRICE), fee: rate(OF_ASSETS)};
const LIMIT = pattern(`, но не более ${PERCENT}${OF_PRICE}\\.?$`, "i");
const SPELLED_PERCENT = /([а-я]+) (?=процент)/gi;
const MOST_PERCENT = 50;

const decimal = (text: string) => new Dec(text.replace(",", "."));

/** Enough of what precedes a place to stand in for a lookbehind, which Safari 15 cannot read. */
const textBefore = (text: string, place: number) => text.slice(Math.max(0, place - 70), place);

/** A rate starts no later than its word or number does. A bare «нет» or «0» is one only where a rate is expected. */
function startsRate({0: words, index, input}: RegExpExecArray): boolean {
  const before = textBefore(input, index);
  if (words === "0") return /(?:^|[-:] )$/.test(before);
  if (words.toLowerCase() === "нет") return /(?:^|[-:] |(?:надбав|скид)[а-я]* )$/i.test(before);
  return !/(?:[а-я\d]|\d[.,])$/i.test(before);
}

/** A tidy line, with a percent that is only spelled out put in digits. */
export function withDigits(line: string): string {
  const text = tidy(line);
  if (!/процент/i.test(text)) return text;
  return text.replace(SPELLED_PERCENT, (all, word: string, place: number) => {
    if (/(?:\d|(?:цел|\()[а-я ]{0,60})$/i.test(textBefore(text, place))) return all;
    const numeral = numeralAt(word);
    return numeral && !numeral.isOrdinal ? `${numeral.value} ` : all;
  });
}

/** Where a tidy text gives a rate, or says that there is none. */
export function ratesIn(text: string, kind: Kind): RegExpExecArray[] {
  const search = new RegExp(RATES[kind]);
  const rates: RegExpExecArray[] = [];
  for (let found = search.exec(text); found; found = search.exec(text))
    if (startsRate(found)) rates.push(found);
    else search.lastIndex = found.index + 1;
  return rates;
}

/** The first rate of a line, wherever it stands. Any other stays among the conditions. */
export function splitRate(line: string, kind: Kind): Rated | undefined {
  const text = withDigits(line);
  const [found] = ratesIn(text, kind);
  if (!found) return undefined;
  const percent = decimal(found[2] ?? "0");
  const before = text.slice(0, found.index).replace(/[-:, ]+$/, "");
  const rest = `${before} ${text.slice(found.index + found[0].length).replace(/^ ?[-:,]/, "")}`.trim();
  const limit = LIMIT.exec(rest);
  const isIdle = limit?.[1] && percent.lte(decimal(limit[1]));
  // «1-2%» is a span, and «-1%» is no rate.
  if (percent.gt(MOST_PERCENT) || /(?:^|\d)-$/.test(text.slice(0, found.index))) return undefined;
  return {percent: percent.toFixed(), ceiling: !!found[1], conditions: isIdle ? rest.slice(0, limit.index) : rest};
}

/** A cell's lines as they were written, less their bullets. An empty cell is one empty line. */
export function linesOf(cell: string): string[] {
  const lines = cell.split(/[\r\n•]+/).map((line) => line.trim());
  return lines.some(Boolean) ? lines.filter(Boolean) : [""];
}

/** Whether a cell says that there is no such term. */
export function saysNone(cell: string): boolean {
  const rated = splitRate(cell, "fee");
  return tidy(cell) === "-" || (rated?.percent === "0" && /^(?:(?:надбавк|скидк)[аи])? ?\.?$/i.test(rated.conditions));
}
