import type {Course} from "../../dealing/course-schema.js";
import {normalized} from "../formats/sheet.js";

type Words = readonly [field: keyof Course, value: Course[keyof Course], en: string, ru: string];

/** Each circumstance in words. One with no value of its own is followed by a date. */
const WORDS: readonly Words[] = [
  ["via", "post", "by post", "почтой"],
  ["via", "email", "by e-mail", "по электронной почте"],
  ["via", "fax", "by fax", "по факсу"],
  ["via", "courier", "by courier", "курьером"],
  ["via", "electronic", "signed electronically", "с электронной подписью"],
  ["obstacle", "wrong-form", "wrong form", "нарушен порядок подачи"],
  ["obstacle", "no-papers", "no account papers", "нет документов для счёта"],
  ["obstacle", "barred-person", "barred by law", "лицо не вправе владеть паями"],
  ["obstacle", "regulator-ban", "regulator's ban", "запрет регулятора"],
  ["obstacle", "target-suspended", "other fund suspended", "другой фонд не выдаёт паи"],
  ["obstacle", "target-forming", "other fund forming", "другой фонд формируется"],
  ["obstacle", "target-winding-up", "other fund winding up", "другой фонд прекращается"],
  ["obstacle", "unfit-securities", "unfit securities", "бумаги не подходят"],
  ["obstacle", "no-depositary-consent", "no depositary's consent", "нет согласия депозитария"],
  ["paidOn", undefined, "paid", "оплата"],
  ["detailsOn", undefined, "bank details", "реквизиты"],
  ["appraisedOn", undefined, "appraised", "оценка"],
  ["certificated", true, "paper certificates", "документарные бумаги"],
  ["declined", true, "securities declined", "отказ от бумаг"],
];

/** An order's circumstances as one cell, such as "by post; paid 2024-03-05". */
export function courseText(course: Course, language: "en" | "ru" = "en"): string {
  return WORDS.flatMap(([field, value, en, ru]) => {
    const given = course[field];
    if (given === undefined || (value !== undefined && value !== given)) return [];
    if (value !== undefined) return language === "en" ? en : ru;
    return language === "en" ? `${en} ${given}` : `${ru} ${String(given).split("-").reverse().join(".")}`;
  }).join("; ");
}

/** Reads such a cell in either language, unless some part of it is unknown or said twice. The schema checks its dates. */
export function readCourse(text: string): Course | undefined {
  const course: Record<string, unknown> = {};
  for (const part of text.split(/[;,]/).filter((one) => one.trim())) {
    const [written = ""] = part.match(/\d{4}-\d\d-\d\d|\d\d\.\d\d\.\d{4}/) ?? [];
    const words = normalized(part.replace(written, ""));
    const found = WORDS.find(([, , en, ru]) => normalized(en) === words || normalized(ru) === words);
    if (!found || found[0] in course || (found[1] === undefined) !== !!written) return undefined;
    course[found[0]] = found[1] ?? written.split(".").reverse().join("-");
  }
  return course;
}
