import type {Currency} from "fundcost";
import {type Language, language} from "./language.js";

export const locale = (): string => (language.value === "ru" ? "ru-RU" : "en-GB");

const formats = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

function cached<Format extends Intl.NumberFormat | Intl.DateTimeFormat>(options: object, make: () => Format): Format {
  const key = language.value + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, make());
  return formats.get(key) as Format;
}

/** Intl formats a decimal string exactly, without passing it through a float. */
function formatted(value: string | number, options: Intl.NumberFormatOptions): string {
  const format = cached(options, () => new Intl.NumberFormat(locale(), options));
  const text = format.format(value as Intl.StringNumericLiteral);
  return (/[1-9]/.test(text) ? text : text.replace("-", "")).replace(/-(?=[$₽])/, "−\u2060").replace("-", "−");
}

const places = (digits: number) => ({minimumFractionDigits: digits, maximumFractionDigits: digits});
const inCurrency = (currency: Currency) => ({style: "currency", currency, currencyDisplay: "narrowSymbol"}) as const;
const decimalsIn = (text: string) => Math.min(20, text.split(".")[1]?.length ?? 0);

/** A decimal string with all its places, or a float with `digits` of them. */
export const number = (value: string | number, digits?: number): string =>
  formatted(value, places(digits ?? (typeof value === "string" ? decimalsIn(value) : 0)));

export const money = (value: string | number, currency: Currency, digits = 2): string =>
  formatted(value, {...inCurrency(currency), ...places(digits)});

/** An estimate or a round figure: whole roubles or dollars. */
export const roundMoney = (value: string | number, currency: Currency): string => money(value, currency, 0);

export const signed = (value: number, currency: Currency): string =>
  formatted(value, {...inCurrency(currency), ...places(0), signDisplay: "exceptZero"});

export const compact = (value: number): string => formatted(value, {notation: "compact", maximumSignificantDigits: 4});
export const currencySign = (currency: Currency): string => (currency === "RUB" ? "₽" : "$");

/** A rate that is already in percent, as the rules state it. */
export const percent = (value: string | number): string =>
  formatted(value, {style: "unit", unit: "percent", maximumFractionDigits: 6});

/** A fraction, such as a rate of return, in percent. */
export const rate = (value: number | null, digits = 2): string =>
  value === null || Number.isNaN(value) ? "—" : formatted(value, {style: "percent", ...places(digits)});

export const count = (value: number, unit: "day" | "month" | "year"): string =>
  formatted(value, {style: "unit", unit, unitDisplay: "long", maximumFractionDigits: 1});

type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & {readonly other: string};

/** A number with the form of a noun that agrees with it as it is shown: “5.00” is a fraction, though 5 is not. */
export function plural(value: string | number, forms: Readonly<Record<Language, Forms>>): string {
  const rules = new Intl.PluralRules(locale(), places(typeof value === "string" ? decimalsIn(value) : 0));
  const words = forms[language.value];
  return `${number(value)} ${words[rules.select(Number(value))] ?? words.other}`;
}

const UNIT_FORMS = {
  nominative: {one: "пай", few: "пая", many: "паёв", other: "пая"},
  genitive: {one: "пая", few: "паёв", many: "паёв", other: "пая"},
};

/** A number of a fund's units. Russian needs the genitive after «из» and «от». */
export const unitCount = (value: string | number, form: keyof typeof UNIT_FORMS = "nominative"): string =>
  plural(value, {en: {one: "unit", other: "units"}, ru: UNIT_FORMS[form]});

export function period(months: number): string {
  const years = Math.floor(months / 12);
  return [years && count(years, "year"), months % 12 && count(months % 12, "month")].filter(Boolean).join(" ");
}

export const toDate = (iso: string): Date => new Date(`${iso}T00:00:00Z`);
export const toIso = (moment: Date): string => moment.toISOString().slice(0, 10);

export const daysBetween = (from: string, to: string): number => (+toDate(to) - +toDate(from)) / 86_400_000;

export function dateParts(moment: Date, options: Intl.DateTimeFormatOptions): string {
  return cached(options, () => new Intl.DateTimeFormat(locale(), {timeZone: "UTC", ...options}))
    .format(moment)
    .replace("Sept ", "Sep ");
}

export const date = (iso: string): string =>
  dateParts(
    toDate(iso),
    language.value === "ru"
      ? {day: "2-digit", month: "2-digit", year: "numeric"}
      : {day: "numeric", month: "short", year: "numeric"},
  );

/** A moment on the reader's own clock; empty if it is not one. */
export const dateTime = (moment: string): string =>
  Number.isNaN(Date.parse(moment))
    ? ""
    : new Date(moment).toLocaleString(locale(), {dateStyle: "medium", timeStyle: "short"});

/** The calendar day on the reader's own clock. */
export function today(): string {
  const now = new Date();
  return toIso(new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())));
}

export const list = (items: readonly string[]): string => new Intl.ListFormat(locale()).format(items);

/** A value from the library, formatted if it is a date or a decimal. */
export function auto(value: string | number): string {
  const text = String(value);
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return date(text);
  return /^-?\d+(\.\d+)?$/.test(text) ? number(text) : text;
}
