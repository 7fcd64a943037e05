import {calendarOf} from "../../basics/calendar.js";
import {afterWait} from "../../basics/dates.js";
import {toDay, toIso} from "../../basics/day.js";
import {validate} from "../../basics/validate.js";
import type {Fund} from "../../funds/schema.js";
import {eventRulesOf} from "./rules.js";
import {CASES, type Case} from "./schema.js";

type Rules = NonNullable<Fund["amendments"]>;

/** `rise` also covers a change to the permitted assets or their limits. */
export type Amendments = Record<keyof Rules, Rules["rise"] & {inForce: string; toldBy: string | undefined}>;

/** When each kind of amendment is in force, if it is registered or filed, and announced, on `date`. */
export function amendmentDates(fund: Fund, input: Case<"amendment">): Amendments | undefined {
  const {date} = validate(CASES.amendment, input);
  if (!fund.amendments) return undefined;
  const notice = eventRulesOf(fund).amendmentNotice;
  const dated = (rule: Rules["rise"]) => {
    const inForce = afterWait(date, rule.months);
    const toldBy = notice && toIso(calendarOf(fund.calendar).add(toDay(inForce), notice.workingDays));
    return {...rule, inForce, toldBy};
  };
  const {rise, cut, other} = fund.amendments;
  return {rise: dated(rise), cut: dated(cut), other: dated(other)};
}
