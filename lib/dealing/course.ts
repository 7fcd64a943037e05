import {addMonths, type Day, toDay, toIso} from "../basics/day.js";
import {type Step, step} from "../basics/step.js";
import type {Course} from "./course-schema.js";
import type {Desk} from "./desk.js";
import {filingOf} from "./filing.js";
import {type Refusal, refuse} from "./refusal.js";
import type {Side, Timing} from "./timing.js";

/** An order, as far as its circumstances go. */
interface Filed {
  readonly type: Side;
  readonly date: string;
  readonly inSecurities?: boolean | undefined;
  readonly unqualified?: boolean | undefined;
  readonly course?: Course | undefined;
}

/** What one circumstance does to an order: it refuses it, or is explained, or does not apply. */
type Finding = Refusal | Step | undefined;
type Check = (desk: Desk, order: Filed, timing: Timing) => Finding;

const NONE = {kind: "none"} as const;

const byMeans: Check = (desk, {type, date, course}) => {
  if (!course?.via) return undefined;
  const filing = filingOf(desk, type, course);
  if (!filing) return step("priceDate", "means-not-named", {}, date);
  const {isTaken, clause} = filing;
  if (!isTaken) return refuse("means-not-taken", {kind: "in-person"}, clause);
  return step("priceDate", "counts-on-receipt", {}, date, {clause});
};

const byChannel: Check = (desk, {type, date, course}) => {
  const filing = type === "exchange" ? undefined : filingOf(desk, type, course);
  return filing?.channel && step("charge", "terms-of-means", {}, date, {clause: filing.clause});
};

const byGround: Check = ({fund}, {type, date, course}) => {
  const ground = course?.obstacle;
  if (!ground) return undefined;
  const clause = fund.handling?.grounds?.find((one) => one.ground === ground)?.[type];
  return clause ? refuse(ground, NONE, clause) : step("priceDate", "ground-not-named", {}, date);
};

const byPaymentDay: Check = ({fund, timetable}, {date, course}, timing) => {
  const paidOn = course?.paidOn;
  if (!paidOn) return undefined;
  const rules = fund.handling?.latePayment;
  if (rules?.inWindow && !timing.forming && !timetable.takesOrders(toDay(paidOn)))
    return refuse("outside-window", {kind: "pay-on", date: toIso(timing.accepted)}, rules.clause);
  return step("priceDate", "paid-later", {date}, paidOn, rules);
};

const bySecuritiesPaid: Check = ({fund}, {type, inSecurities, course}, timing) => {
  if (type !== "buy" || !inSecurities) return undefined;
  const rules = fund.handling?.paidInSecurities;
  if (!rules) return refuse("not-provided", NONE);
  const earliest = addMonths(timing.accepted, -rules.appraisalMonths);
  if (course?.appraisedOn && toDay(course.appraisedOn) < earliest)
    return refuse("stale-appraisal", {kind: "appraised-from", date: toIso(earliest)}, rules.clause);
  return step("units", "paid-in-securities", {earliest: toIso(earliest)}, toIso(timing.accepted), rules);
};

const byConsent: Check = ({fund}, {course}, timing) =>
  course?.declined && step("paidDate", "securities-declined", {}, toIso(timing.paid), fund.handling?.consent);

const byStatus: Check = ({fund}, {date, unqualified}, timing) => {
  if (!unqualified) return undefined;
  const rules = fund.handling?.unqualified;
  return rules
    ? step("priceDate", "found-unqualified", {date}, toIso(timing.price), rules)
    : refuse("not-provided", NONE);
};

const CHECKS = [byStatus, byMeans, byChannel, byGround, bySecuritiesPaid, byPaymentDay, byConsent];

/** A sale's payment waits for the bank details. */
function withDetails({fund, calendar, setting}: Desk, timing: Timing, date: string): [Timing, Step] {
  const rules = fund.handling?.missingDetails;
  const earliest = Math.max(timing.paid, calendar.onOrAfter(toDay(date)));
  if (!rules) return [{...timing, paid: earliest}, step("paidDate", "details-no-deadline", {}, date)];
  const latest = Math.max(earliest, calendar.add(toDay(date), rules.workingDays));
  const paid = setting.processing === "slowest" ? latest : earliest;
  const operands = {date, count: String(rules.workingDays)};
  return [{...timing, paid}, step("paidDate", "after-details", operands, toIso(paid), rules)];
}

/** What an order's circumstances do to it: its days, the first refusal, and the steps that say why. */
export function followCourse(
  desk: Desk,
  order: Filed,
  usual: Timing,
): {timing: Timing; refusal: Refusal | undefined; steps: Step[]} {
  const details = order.type === "sell" && order.course?.detailsOn;
  const [timing, waited] = details ? withDetails(desk, usual, details) : [usual];
  const findings = [...CHECKS.map((check) => check(desk, order, timing)), waited].filter((one) => !!one);
  return {
    timing,
    refusal: findings.find((one) => "status" in one),
    steps: findings.filter((one): one is Step => !("status" in one)),
  };
}

/** The first day after `day` that belongs to no window already open on it. */
export const afterWindow = ({timetable}: Desk, day: Day): Day =>
  (timetable.takesOrders(day) ? timetable.planned("sell", day).dealing : day) + 1;
