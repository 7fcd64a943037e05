import {Dec} from "../basics/decimal.js";
import {phrase} from "./ranges.js";
import {tidy} from "./vocabulary.js";

/** A line, split into its rate and the conditions under which the rate applies. */
export interface Rated {
  readonly percent: string;
  readonly ceiling: boolean;
  readonly conditions: string;
}

const NONE =
  "не (?:взима[ею]тся|устанавлива[ею]тся|применя[ею]тся|удержива[ею]тся|начисля[ею]тся|предусмотрен[аоы]?|установлен[аоы]?)|отсутству[ею]т|нет(?= -|\\.?$)|без (?:надбавки|скидки)|0(?= -|$)";
const PERCENT = "(\\d{1,2}(?:[.,]\\d{1,6})?)(?: \\([а-я ]+\\))? ?(?:%|процент~)";
const CEILING = "не более(?: чем)?|не выше|до|максимум";
const OF_PRICE = "(?: (?:от )?расчетной стоимости(?: одного)?(?: инвестиционного)? пая)?";
const VAT = "(?:с учетом|включая|в т\\.ч\\.) НДС|НДС не облагается|без учета налогов и(?: иных)? обязательных платежей";
const OF_ASSETS = `(?: (?:в год|годовых|(?:от )?(?:среднегодовой )?(?:СЧА|стоимости чистых активов)(?: фонда)?|\\((?:${VAT})\\)|${VAT}))*`;

const rate = (base: string) =>
  `(?:(?:надбавк[аи]|скидк[аи]) )?(?:${NONE}|(?:в размере |составляет )?(?:(${CEILING}) )?${PERCENT}${base})`;
const forms = (base: string) => ({
  first: phrase(rate(base)),
  last: new RegExp(`(?: -|:) ${rate(base).replaceAll("~", "[а-я]*")}\\.?$`, "i"),
});
const FORMS = {charge: forms(OF_PRICE), fee: forms(OF_ASSETS)};
const LIMIT = new RegExp(`, но не более ${PERCENT.replace("~", "[а-я]*")}${OF_PRICE}\\.?$`, "i");
const MOST_PERCENT = 50;

const decimal = (text: string) => new Dec(text.replace(",", "."));

/** The rate stands first, or last after a dash. */
export function splitRate(line: string, kind: keyof typeof FORMS): Rated | undefined {
  const text = tidy(line);
  const found = FORMS[kind].first.exec(text) ?? FORMS[kind].last.exec(text);
  if (!found) return undefined;
  const percent = decimal(found[2] ?? "0");
  const rest = found.index ? text.slice(0, found.index) : text.slice(found[0].length).replace(/^ ?[-:,]/, "");
  const limit = LIMIT.exec(rest);
  const isIdle = limit?.[1] && percent.lte(decimal(limit[1]));
  if (percent.gt(MOST_PERCENT)) return undefined;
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
  return tidy(cell) === "-" || (rated?.percent === "0" && /^\.?$/.test(rated.conditions));
}
