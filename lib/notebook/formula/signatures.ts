import {fail, quoted} from "../../basics/problems.js";

export const RESULT_FUNCTIONS = ["back", "cost", "paid", "tax", "fees", "value", "units", "return"] as const;
export type ResultFunction = (typeof RESULT_FUNCTIONS)[number];
export type FormulaLanguage = "en" | "ru";

const HOLDING = ["[fund]", "[фонд]"] as const;
const NUMBER = ["number", "число"] as const;
const NUMBERS = ["number, …", "число; …"] as const;
const DIGITS = ["number, [digits]", "число; [разряды]"] as const;
const STEP = ["number, step", "число; шаг"] as const;
const CONDITIONS = ["condition, …", "условие; …"] as const;
const DATE = ["date", "дата"] as const;
const MONTHS = ["date, months", "дата; месяцы"] as const;

/** Each function's Russian name, and its arguments in both languages, which also say how many it takes. */
const SIGNATURES = {
  back: ["на_руки", ...HOLDING],
  cost: ["издержки", ...HOLDING],
  paid: ["внесено", ...HOLDING],
  tax: ["налог", ...HOLDING],
  fees: ["комиссии", ...HOLDING],
  value: ["стоимость", ...HOLDING],
  units: ["паи", ...HOLDING],
  return: ["доходность", ...HOLDING],
  ABOVE: ["ВЫШЕ", "", ""],
  IF: ["ЕСЛИ", "condition, then, [else]", "условие; если да; [если нет]"],
  IFERROR: ["ЕСЛИОШИБКА", "value, value if error", "значение; значение при ошибке"],
  AND: ["И", ...CONDITIONS],
  OR: ["ИЛИ", ...CONDITIONS],
  NOT: ["НЕ", "condition", "условие"],
  SUM: ["СУММ", ...NUMBERS],
  MIN: ["МИН", ...NUMBERS],
  MAX: ["МАКС", ...NUMBERS],
  AVERAGE: ["СРЗНАЧ", ...NUMBERS],
  ROUND: ["ОКРУГЛ", ...DIGITS],
  ROUNDUP: ["ОКРУГЛВВЕРХ", ...DIGITS],
  ROUNDDOWN: ["ОКРУГЛВНИЗ", ...DIGITS],
  TRUNC: ["ОТБР", ...DIGITS],
  MROUND: ["ОКРУГЛТ", ...STEP],
  CEILING: ["ОКРВВЕРХ", ...STEP],
  FLOOR: ["ОКРВНИЗ", ...STEP],
  INT: ["ЦЕЛОЕ", ...NUMBER],
  ABS: ["ABS", ...NUMBER],
  SQRT: ["КОРЕНЬ", ...NUMBER],
  MOD: ["ОСТАТ", "number, divisor", "число; делитель"],
  POWER: ["СТЕПЕНЬ", "number, power", "число; степень"],
  TEXT: ["ТЕКСТ", "number or date, format", "число или дата; формат"],
  TODAY: ["СЕГОДНЯ", "", ""],
  DATE: ["ДАТА", "year, month, day", "год; месяц; день"],
  YEAR: ["ГОД", ...DATE],
  MONTH: ["МЕСЯЦ", ...DATE],
  DAY: ["ДЕНЬ", ...DATE],
  EDATE: ["ДАТАМЕС", ...MONTHS],
  EOMONTH: ["КОНМЕСЯЦА", ...MONTHS],
  WORKDAY: ["РАБДЕНЬ", 'date, days, ["RU" or "BY"]', 'дата; дни; ["RU" или "BY"]'],
  FV: ["БС", "rate, periods, payment, [present value], [type]", "ставка; кпер; плт; [пс]; [тип]"],
  PV: ["ПС", "rate, periods, payment, [future value], [type]", "ставка; кпер; плт; [бс]; [тип]"],
  PMT: ["ПЛТ", "rate, periods, present value, [future value], [type]", "ставка; кпер; пс; [бс]; [тип]"],
  NPER: ["КПЕР", "rate, payment, present value, [future value], [type]", "ставка; плт; пс; [бс]; [тип]"],
  RATE: [
    "СТАВКА",
    "periods, payment, present value, [future value], [type], [guess]",
    "кпер; плт; пс; [бс]; [тип]; [прогноз]",
  ],
  XIRR: ["ЧИСТВНДОХ", "amount, date, …", "сумма; дата; …"],
} as const;

export type FunctionName = keyof typeof SIGNATURES;
export const FUNCTION_NAMES = Object.keys(SIGNATURES) as FunctionName[];

export const nameIn = (name: FunctionName, language: FormulaLanguage): string =>
  language === "ru" ? SIGNATURES[name][0] : name;

const SPELLINGS = new Map(
  FUNCTION_NAMES.flatMap((name) => [name, nameIn(name, "ru")].map((word) => [word.toUpperCase(), name] as const)),
);

export const functionNamed = (word: string): FunctionName | undefined => SPELLINGS.get(word.toUpperCase());

export const isResultFunction = (name: string): name is ResultFunction =>
  RESULT_FUNCTIONS.some((known) => known === name);

export function arityOf(name: FunctionName): {least: number; most: number} {
  const args = SIGNATURES[name][1].split(", ").filter(Boolean);
  return {least: args.filter((arg) => /^\w/.test(arg)).length, most: args.includes("…") ? Infinity : args.length};
}

/** The function that a call means, if it exists and takes so many arguments. */
export function resolve(word: string, count: number): FunctionName {
  const name = functionNamed(word) ?? fail("", "formula-unknown-function", {name: quoted(word)});
  const {least, most} = arityOf(name);
  return count < least || count > most ? wrongArguments(name) : name;
}

/** A problem's details, from which the function can be named in either language. */
export function spellingsOf(name: string): Record<string, string> {
  const known = functionNamed(name);
  return known ? {name, russianName: nameIn(known, "ru")} : {name};
}

export function wrongArguments(name: FunctionName): never {
  return fail("", "formula-arguments", spellingsOf(name));
}

export const usageOf = (name: FunctionName, language: FormulaLanguage): string =>
  `${nameIn(name, language)}(${SIGNATURES[name][language === "ru" ? 2 : 1]})`;
