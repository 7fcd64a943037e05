import {courseText, type OrderCells, readCourse, readOrderWord} from "fundcost/files";
import {fromPoints, toPoints} from "fundcost/notebook";
import {auto, currencySign, percent} from "../../../i18n/format.js";
import {language, type Template} from "../../../i18n/language.js";
import {allUnits, notebook, repeats, typedHints} from "../../../i18n/notebook.js";
import {orderTypes} from "../../../i18n/order-types.js";
import {typing} from "../../../i18n/typing.js";
import {scenario} from "../../document/scenario.js";
import {shownEntry, typedFormula} from "../../kit/ui/entry.js";
import {isFormula, type Reading, typedDate, typedMoney, typedNumber} from "../../kit/ui/typed.js";
import {isDate, isMoney, type TypedField, takesFormula, textIn} from "./typed-fields.js";

type Words = Readonly<Record<string, Template & (() => string)>>;

export const WORDS: Partial<Record<TypedField, Words>> = {type: orderTypes, every: repeats, units: allUnits};
export const BLANK: OrderCells = {date: "", type: "", amount: "", units: "", every: "", until: "", unread: []};

/** A keyword by the start of its name in either language, or by one of the usual words for it. */
function readWord(field: "type" | "every" | "units", text: string): string | undefined {
  const typed = text.toLowerCase();
  const named = Object.entries(WORDS[field] ?? {}).find(([, {en, ru}]) =>
    [en, ru].some((name) => name.toLowerCase().startsWith(typed)),
  );
  return named?.[0] ?? readOrderWord(field, text);
}

export function readCell(field: TypedField, given: string): Reading {
  const text = given.trim();
  if (!text) return {value: ""};
  if (field === "course") {
    const course = readCourse(text);
    return course ? {value: courseText(course)} : {error: typedHints.course()};
  }
  if (isDate(field)) return typedDate(text);
  if (field === "statedUnits" || field === "statedPrice" || field === "rise") return typedNumber(text);
  if (isMoney(field)) return typedMoney(text, currencySign(scenario.peek().currency));
  if (field === "every" && text.includes("+")) {
    const [word = "", size = ""] = text.split("+");
    const [every, rise] = [readCell(field, word), typedNumber(size)];
    return every.value && rise.value
      ? {value: `${every.value}+${rise.value}`}
      : {error: every.error ?? rise.error ?? typing.number()};
  }
  const value = readWord(field, text);
  if (value !== undefined) return {value};
  if (field === "units") {
    const reading = typedNumber(text);
    return reading.value && text.endsWith("%") ? {value: `${reading.value}%`} : reading;
  }
  return {
    error: notebook.badWord({
      words: Object.values(WORDS[field] ?? {})
        .map((word) => word())
        .join(", "),
    }),
  };
}

export function withValue(cells: OrderCells, field: TypedField, text: string, isRead: boolean): OrderCells {
  const others = cells.unread.filter((other) => other !== field);
  const moved = field === "date" && cells.day && text !== cells.date && {day: undefined};
  return {...cells, [field]: text, ...moved, unread: isRead ? others : [...others, field]};
}

/** The cells after typing into one. Text that cannot be read stays as it is, and a formula is unread until computed. */
export function withTyped(cells: OrderCells, field: TypedField, text: string): OrderCells {
  if (takesFormula(field) && isFormula(text)) {
    const {value: formula} = typedFormula(text);
    return withValue(cells, field, formula && field === "rise" ? toPoints(formula) : (formula ?? text), false);
  }
  const {value} = readCell(field, text);
  return withValue(cells, field, value ?? text, value !== undefined);
}

/** A rise is stored in points, and its formula is typed as in a spreadsheet, where 5% is 0.05. */
export const shownFormula = (stored: string, field: TypedField): string =>
  shownEntry(field === "rise" ? fromPoints(stored) : stored);

export function shownText(cells: OrderCells, field: TypedField): string {
  const value = textIn(cells, field);
  if (cells.unread.includes(field)) return isFormula(value) ? shownFormula(value, field) : value;
  if (field === "rise") return value && percent(value);
  if (field === "course") return courseText(readCourse(value) ?? {}, language.value);
  const [every, rise] = field === "every" ? value.split("+") : [];
  if (every && rise) return `${shownText({...cells, every}, field)} +${percent(rise)}`;
  if (value.endsWith("%")) return percent(value.slice(0, -1));
  const words = WORDS[field] ?? {};
  return Object.hasOwn(words, value) ? (words[value]?.() ?? value) : auto(value);
}
