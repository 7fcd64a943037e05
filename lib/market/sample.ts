import * as z from "zod";
import {toDay} from "../basics/day.js";
import {anyDate} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {openPath} from "./path.js";
import {type MarketPath, marketSchema, type RatePath, rateSchema} from "./path-schema.js";

const request = record({path: z.union([marketSchema, rateSchema]), start: anyDate, dates: z.array(anyDate)});

/** A path's values on the given dates, for drawing. `start` is the earliest order's date. */
export function samplePath(path: MarketPath | RatePath, start: string, dates: readonly string[]): number[] {
  const opened = openPath(validate(request, {path, start, dates}).path, toDay(start), "path");
  return dates.map((date) => opened.at(toDay(date)));
}
