import {findLayout} from "../formats/layout.js";
import type {Sheet} from "../formats/sheet.js";
import {type ReadingOptions, readSeries} from "./series.js";
import {isSeriesHeading} from "./value-column.js";

const TOP_ROWS = 300;

const hasDates = (sheet: Sheet) => findLayout(sheet, isSeriesHeading).sample.length > 0;

function hasValues(sheet: Sheet): boolean {
  const code = readSeries({...sheet, rows: sheet.rows.slice(0, TOP_ROWS)}).problem?.code;
  return code !== "no-dates" && code !== "no-values";
}

/** The place of the first sheet that has dated values in it: a workbook may open with a cover or notes. */
export function firstDataSheet(sheets: readonly Sheet[]): number {
  if (sheets.length < 2) return 0;
  const withValues = sheets.findIndex(hasValues);
  return withValues >= 0 ? withValues : Math.max(0, sheets.findIndex(hasDates));
}

/**
 * The places of the sheets to choose from, when a file gives each fund or currency its own: the first sheet with
 * data, and those that have another value for one of its dates. Empty when there is nothing to ask.
 */
export function rivalSheets(sheets: readonly Sheet[], options: ReadingOptions = {}): number[] {
  if (sheets.length < 2) return [];
  const first = firstDataSheet(sheets);
  const series = sheets.map((sheet) => readSeries(sheet, options).points);
  const values = new Map(series[first]);
  const differs = ([date, value]: [string, string]) => Number(values.get(date) ?? value) !== Number(value);
  const rivals = series.flatMap((points, place) => (place === first || points.some(differs) ? [place] : []));
  return rivals.length > 1 ? rivals : [];
}
