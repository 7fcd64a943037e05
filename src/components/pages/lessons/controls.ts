import {common} from "../../../i18n/common.js";
import {date, money, percent, roundMoney} from "../../../i18n/format.js";
import {settings} from "../../../i18n/settings.js";
import {type Control, dates, numbers} from "./lesson.js";
import {lessonWords} from "./messages/lessons.js";

export const inRoubles = (value: string): string => roundMoney(value, "RUB");

export const toKopecks = (value: string | number): string => money(value, "RUB");

export const toCents = (value: string | number): string => money(value, "USD");

export const amountControl = (from: number, to: number, step: number): Control => ({
  key: "amount",
  label: common.amount,
  path: "orders.0.amount",
  values: numbers(from, to, step),
  show: inRoubles,
});

export const saleControl = (order: number, from: string, to: string, step = 1): Control => ({
  key: "date",
  label: lessonWords.saleFiled,
  path: `orders.${order}.date`,
  values: dates(from, to, step),
  show: date,
});

export const marketControl: Control = {
  key: "market",
  label: settings.market,
  path: "market.percent",
  values: numbers(0, 25, 1),
  show: percent,
};

export function choiceControl<Value extends string>(
  key: string,
  label: () => string,
  path: string,
  texts: Readonly<Record<Value, () => string>>,
): Control {
  return {key, label, path, values: Object.keys(texts), show: (value) => texts[value as Value](), isChoice: true};
}
