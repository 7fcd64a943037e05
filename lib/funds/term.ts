import {date, whole} from "../basics/fields.js";
import {record, rule} from "../basics/validate.js";
import {source} from "./terms-schema.js";

/** When the trust renews: on `ends`, or `years` from a holder's first payment if there is no such date. */
export const term = record({
  ends: date.optional(),
  years: whole(1, 100).optional(),
  /** Either side stops a renewal by giving notice this many calendar days ahead. */
  noticeDays: whole(1, 365).optional(),
  ...source,
}).check(
  rule(({ends, years}, report) => {
    if (ends === undefined && years === undefined) report(["ends"], "required");
  }),
);
