import * as z from "zod";
import {rule} from "../basics/validate.js";
import {purchaseCourse, saleCourse} from "../dealing/course-schema.js";
import * as raw from "../files/index.js";
import {WORDS} from "../files/statements/order-words.js";
import {checked, parsed, promised, type Shape} from "./checked.js";
import * as s from "./shapes.js";

export type {
  ColumnMeaning,
  Instrument,
  OrderCells,
  OrdersReading,
  OutputCell,
  OutputRows,
  ReadingOptions,
  SeriesReading,
  Sheet,
  SkippedRow,
  StatementOptions,
  StatementReading,
} from "../files/index.js";
export {
  /** @deprecated The site's plumbing. */
  COLUMN_MEANINGS,
} from "../files/index.js";

const {sheet, sheets, text, own: options} = s;
const figure = s
  .spelt({
    number: s.number.or(z.nan()).optional(),
    date: s.date.optional(),
    name: text.optional(),
    formula: text.optional(),
  })
  .check(
    rule((cell, report) => {
      if (cell.number === undefined && cell.date === undefined) report(["number"], "required");
    }),
  );
const rows = z.array(z.array(z.union([text, figure]).optional()));
const file: Shape = (value, name) =>
  parsed(s.file, value, name) instanceof ArrayBuffer ? new Uint8Array(value as ArrayBuffer) : value;
const scenario: Shape = (value) => s.scenario(value) && value;

/** The tables in a CSV, Excel, HTML, JSON or XML file. */
export const openSheets = promised(raw.openSheets, {file, separator: text.optional()});
/** A sheet's dated prices or rates. What the file leaves open comes back as `problem`. */
export const readSeries = checked(raw.readSeries, {sheet, options});
/** The orders in a manager's or broker's statement. What the file leaves open comes back as `problem`. */
export const readStatement = checked(raw.readStatement, {sheets, options});
export const firstDataSheet = checked(raw.firstDataSheet, {sheets});
export const readJson = checked(raw.readJson, {file});
export const readLink = promised(raw.readLink, {fragment: text});
export const readOrders = checked(raw.readOrders, {sheet, options});
export const readPositions = checked(raw.readPositions, {sheet});
export const readSegments = checked(raw.readSegments, {sheet});
export const writeLink: typeof raw.writeLink = promised(raw.writeLink, {scenario});

/** @deprecated The site's plumbing. */
export const checkFileSize = checked(raw.checkFileSize, {size: s.number});
/** @deprecated The site's plumbing. */
export const courseText = checked(raw.courseText, {
  course: s.spelt({...purchaseCourse.shape, ...saleCourse.shape}),
  language: s.optionalLanguage,
});
/** @deprecated The site's plumbing. */
export const readCourse = checked(raw.readCourse, {text});
/** @deprecated The site's plumbing. */
export const readOrderWord = checked(raw.readOrderWord, {field: z.enum(Object.keys(WORDS)), text: text.or(z.number())});
/** @deprecated The site's plumbing. */
export const readTypedDate = checked(raw.readTypedDate, {text});
/** @deprecated The site's plumbing. */
export const readTypedNumber = checked(raw.readTypedNumber, {
  text,
  // `Array.from` passes an index here.
  mark: (value, name) => (!value || Number.isInteger(value) ? undefined : parsed(s.mark, value, name)),
});
/** @deprecated The site's plumbing. */
export const rivalSheets = checked(raw.rivalSheets, {sheets, options});
/** @deprecated The site's plumbing. */
export const writeDelimited = promised(raw.writeDelimited, {
  rows,
  options: s.options({separator: text, decimalMark: s.mark}),
});
/** @deprecated The site's plumbing. */
export const writeWorkbook = promised(raw.writeWorkbook, {sheets: z.array(z.object({name: text, rows}))});
