import * as z from "zod";
import {date} from "../basics/fields.js";
import {type Report, record} from "../basics/validate.js";
import {means, obstacle} from "../funds/handling-schema.js";

/** The circumstances of an order that does not go the usual way. */
const course = record({
  via: means,
  obstacle,
  /** The day on which the payment arrives. */
  paidOn: date,
  /** The day on which the manager gets bank details that work. */
  detailsOn: date,
  /** The date of the appraisal of securities that are paid in. */
  appraisedOn: date,
  /** The securities paid in are paper certificates. */
  certificated: z.literal(true),
  /** The holder does not consent to be paid in securities. */
  declined: z.literal(true),
}).partial();

export const purchaseCourse = course.omit({declined: true});
export const saleCourse = course.pick({via: true, obstacle: true, detailsOn: true, declined: true});
export const exchangeCourse = course.pick({via: true, obstacle: true});
export type Course = z.output<typeof course>;

interface Coursed {
  readonly date: string;
  readonly every?: string | undefined;
  readonly inSecurities?: boolean | undefined;
  readonly course?: Course | undefined;
}

export function checkCourse({date: start, every, inSecurities, course: given = {}}: Coursed, report: Report): void {
  for (const field of ["paidOn", "detailsOn", "appraisedOn"] as const) {
    const value = given[field];
    if (value && every) report(["course", field], "stated-repeats");
    else if (value && value < start && field !== "appraisedOn")
      report(["course", field], "before-start", {value, start});
  }
  const isUnfit = given.obstacle === "unfit-securities" || given.obstacle === "no-depositary-consent";
  if (!inSecurities && (given.appraisedOn || given.certificated || given.declined || isUnfit))
    report(["course"], "securities-only");
}
