import * as z from "zod";
import * as raw from "../files/index.js";
import {WORDS} from "../files/statements/order-words.js";
import {guarded} from "./guarded.js";
import * as s from "./shapes.js";

export * from "../files/index.js";

const rows = z.array(z.array(s.any));

export const courseText = guarded(raw.courseText, {course: s.object});
export const firstDataSheet = guarded(raw.firstDataSheet, {sheets: s.sheets});
export const openSheets = guarded(raw.openSheets, {file: s.file, separator: s.text.optional()});
export const readCourse = guarded(raw.readCourse, {text: s.text});
export const readJson = guarded(raw.readJson, {file: s.file});
export const readOrderWord = guarded(raw.readOrderWord, {field: z.enum(Object.keys(WORDS)), text: s.text});
export const readOrders = guarded(raw.readOrders, {sheet: s.sheet, options: s.options});
export const readPositions = guarded(raw.readPositions, {sheet: s.sheet});
export const readSegments = guarded(raw.readSegments, {sheet: s.sheet});
export const readSeries = guarded(raw.readSeries, {sheet: s.sheet, options: s.options});
export const readStatement = guarded(raw.readStatement, {sheets: s.sheets, options: s.options});
export const readTypedDate = guarded(raw.readTypedDate, {text: s.text});
export const readTypedNumber = guarded(raw.readTypedNumber, {text: s.text, mark: z.enum([".", ","]).optional()});
export const rivalSheets = guarded(raw.rivalSheets, {sheets: s.sheets, options: s.options});
export const writeDelimited = guarded(raw.writeDelimited, {rows, options: s.options});
export const writeWorkbook = guarded(raw.writeWorkbook, {sheets: z.array(z.looseObject({name: s.text, rows}))});
