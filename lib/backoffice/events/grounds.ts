import {calendarOf} from "../../basics/calendar.js";
import {afterWait} from "../../basics/dates.js";
import {toDay, toIso} from "../../basics/day.js";
import {validate} from "../../basics/validate.js";
import type {Fund} from "../../funds/schema.js";
import {type EventRules, eventRulesOf} from "./rules.js";
import {CASES, type Case} from "./schema.js";

export interface Grounds {
  /** `arises` is the day from which the fund must be wound up. */
  readonly grounds: readonly (NonNullable<EventRules["grounds"]>[number] & {readonly arises: string})[];
  /** The last days after a decision to wind up, where the rules set them. */
  readonly noticeBy: string | undefined;
  readonly boughtBackBy: string | undefined;
  readonly paidBy: string | undefined;
}

/** For each ground other than redemptions, what follows if its event happens on `date`. */
export function windUpGrounds(fund: Fund, input: Case<"grounds">): Grounds | undefined {
  const {date} = validate(CASES.grounds, input);
  const {grounds, groundNotice} = eventRulesOf(fund);
  if (!grounds) return undefined;
  const deadlines = fund.events?.windUp?.deadlines;
  const after = (workingDays: number) => toIso(calendarOf(fund.calendar).add(toDay(date), workingDays));
  return {
    grounds: grounds.map((ground) => ({...ground, arises: afterWait(date, ground.months)})),
    noticeBy: groundNotice && after(groundNotice.workingDays),
    boughtBackBy: deadlines && after(deadlines.buyBack),
    paidBy: deadlines && after(deadlines.buyBack + deadlines.payment),
  };
}
