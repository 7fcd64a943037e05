import {checkNesting} from "../basics/nesting.js";
import {isNotebook, type Notebook} from "./schema.js";

const CALL = /(TODAY|СЕГОДНЯ)\s*\(/i;

/**
 * The notebook whose TODAY() is this day. One with no such formula keeps no day.
 * It computes nothing, and gives back the same object if there is nothing to change.
 */
export function withToday(given: Notebook, day: string): Notebook {
  const {today, ...rest} = given;
  const {names, formulas, blocks, drafts} = rest;
  if (CALL.test(JSON.stringify([names, formulas, blocks, drafts])))
    return today === day ? given : {...given, today: day};
  return today === undefined ? given : rest;
}

/** As `withToday`, for a file, which may have its formulas in its scenario and may be anything at all. */
export function fileWithToday(file: unknown, day: string): unknown {
  checkNesting(file);
  return isNotebook(file) && CALL.test(JSON.stringify(file)) ? {...file, today: day} : file;
}
