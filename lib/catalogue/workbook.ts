import {isIsoDate} from "../basics/day.js";
import {fail} from "../basics/problems.js";
import {type Cell, cellText, normalized, type Sheet} from "../files/formats/sheet.js";
import {dateAt} from "./ranges.js";
import {monthsOfReturn, type Returns, readReturns} from "./returns.js";

/** Each column's heading. A cell is the first of them that it matches. */
const HEADINGS = {
  rulesDate: /^дата.*(?:редакци|правил|пду)/,
  number: /(?:номер|№).*(?:правил|пду)|^регистрационный номер/,
  isin: /isin|^международный идентификационный/,
  manager: /^(?:(?:полное |краткое )?(?:наименование|название) (?:управляющей|ук)|управляющая компания$|ук$)/,
  name: /^(?:полное |краткое )?(?:наименование|название) (?:паевого|фонда|пиф)/,
  type: /^тип(?: (?:паевого|фонда|пиф)|$)/,
  status: /^(?:статус|состояние)/,
  benchmark: /^(?:индекс|индикатор|бенчмарк)/,
  strategy: /^(?:(?:тип|вид) (?:инвестиционной )?(?:стратегии|управления)|(?:инвестиционная )?стратегия)/,
  success: /вознаграждени.*(?:за успех|за результат)/,
  depositary: /вознаграждени.*(?:инфраструктур|депозитари)/,
  fee: /вознаграждени.*(?:управляющей|ук(?: |$))/,
  expenses: /расход/,
  period: /^(?:периодичность|частота)/,
  payouts: /^право.*доход|^выплата дохода/,
  entry: /надбав/,
  exit: /скид/,
};

export type Column = keyof typeof HEADINGS;
export type Row = Record<Column, string> & {readonly returns?: Returns | undefined};
const COLUMNS = Object.keys(HEADINGS) as Column[];
const OPTIONAL: Column[] = ["rulesDate", "isin", "benchmark", "strategy", "period"];
/** A missing column is named by a word of its heading. */
const WORDS: Partial<Record<Column, string>> = {
  number: "Номер правил",
  manager: "Наименование управляющей компании",
  name: "Наименование фонда",
  type: "Тип фонда",
  status: "Статус",
  success: "Вознаграждение за успех",
  depositary: "Вознаграждение инфраструктуры",
  fee: "Вознаграждение управляющей компании",
  expenses: "Размер расходов",
  payouts: "Право на получение дохода",
  entry: "Надбавки",
  exit: "Скидки",
};
const HEADING_ROWS = 30;
const FEWEST_HEADINGS = 5;
/** The most that Excel holds in a cell. It bounds the lists of rules that are read from one. */
const MOST_CHARACTERS = 32_767;

function columnsOf(row: readonly Cell[]): (Column | undefined)[] {
  return row.map((cell) => {
    const heading = normalized(cell);
    return monthsOfReturn(cell) ? undefined : COLUMNS.find((column) => HEADINGS[column].test(heading));
  });
}

/** The first date in a text, written in full. */
export function dateIn(text: string): string | undefined {
  const iso = /\d{4}-\d\d-\d\d/.exec(text)?.[0];
  if (iso) return isIsoDate(iso) ? iso : undefined;
  const dotted = text.replace(/(\d\d)[\s_/-](\d\d)[\s_/-](\d{4})/, "$1.$2.$3");
  return [...dotted.matchAll(/\d+/g)].map(({index}) => dateAt(dotted.slice(index))?.date).find(Boolean);
}

const AS_OF = /по состоянию на|отч[её]тная дата|данные на|as of/i;
const OF_THE_FILE =
  /export|download|generated|created|printed|выгру[зж]|экспорт|сформирован|создан|печат|скача|публик/i;

/** The day that the rows above the headings give for the figures, which is not the day when the file was made. */
function titleDate(rows: Sheet["rows"]): string | undefined {
  const lines = rows.map((row) => row.map(cellText).join(" "));
  const stated = lines.flatMap((line) => line.split(AS_OF).slice(1));
  return [...stated, ...lines.map((line) => line.split(OF_THE_FILE)[0] ?? "")].map(dateIn).find(Boolean);
}

export function monthOf({name, rows}: Sheet) {
  const top = rows.slice(0, HEADING_ROWS).map(columnsOf);
  const start = top.findIndex((columns) => new Set(columns.filter(Boolean)).size >= FEWEST_HEADINGS);
  const columns = top[start];
  if (!columns) return [];
  const asOf = dateIn(name) ?? titleDate(rows.slice(0, start));
  return [{asOf, columns, headings: rows[start] ?? [], rows: rows.slice(start + 1)}];
}

/** The funds' rows of the latest month. */
export function latestMonth(sheets: readonly Sheet[]): {asOf: string; rows: Row[]} {
  const months = sheets.flatMap(monthOf).sort((a, b) => (b.asOf ?? "").localeCompare(a.asOf ?? ""));
  const {asOf, columns, headings, rows} = months[0] ?? fail("file", "not-a-showcase");
  if (!asOf) fail("file", "showcase-undated");
  const unclear = COLUMNS.filter(
    (column) => !OPTIONAL.includes(column) && columns.filter((found) => found === column).length !== 1,
  );
  if (unclear.length)
    fail("file", "showcase-columns", {known: unclear.map((column) => `«${WORDS[column]}»`).join(", ")});
  const textIn = (row: readonly Cell[], column: Column) => cellText(row[columns.indexOf(column)]);
  const listed = rows.filter((row) => /^\d/.test(textIn(row, "number")) && /\p{L}/u.test(textIn(row, "name")));
  const funds = listed.map(
    (row) => Object.fromEntries(COLUMNS.map((column) => [column, textIn(row, column)])) as Record<Column, string>,
  );
  const long = funds.find((fund) => Object.values(fund).some((text) => text.length > MOST_CHARACTERS));
  if (long) fail(`№ ${long.number.slice(0, 40)}`, "cell-too-long", {limit: MOST_CHARACTERS});
  if (!funds.length) fail("file", "not-a-showcase");
  const returns = readReturns(headings, listed);
  return {asOf, rows: funds.map((fund, i) => ({...fund, returns: returns[i]}))};
}
