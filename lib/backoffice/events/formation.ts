import {calendarOf} from "../../basics/calendar.js";
import {addMonths, type Day, toDay, toIso} from "../../basics/day.js";
import {Dec, moneyText} from "../../basics/decimal.js";
import {validate} from "../../basics/validate.js";
import {failureOf, lastDayOf} from "../../dealing/formation.js";
import type {Fund} from "../../funds/schema.js";
import {eventRulesOf} from "./rules.js";
import {CASES, type Case} from "./schema.js";

export interface FormationOutcome {
  readonly from: string;
  /** The last day that the rules allow, if they limit its length. */
  readonly until: string | undefined;
  /** Set when the sum is missed. The dates are those of returning the money, where the rules have any. */
  readonly failure?: {
    readonly lacking: string;
    readonly money: "returned" | "wound-up";
    readonly returnedBy: string | undefined;
    readonly notaryAfter: string | undefined;
  };
}

function firstDay(fund: Fund, day: Day): Day {
  const start = eventRulesOf(fund).formationStart;
  if (start?.on === "date") return toDay(start.date);
  // It starts once the wait has run out, so on the next working day.
  return start?.on === "registration" ? calendarOf(fund.calendar).add(day, start.workingDays + 1) : day;
}

/** When formation starts and must end, and what follows if only so much is raised. Rules that name a day ignore `date`. */
export function formationOutcome(fund: Fund, input: Case<"formation">): FormationOutcome | undefined {
  const {date, raised} = validate(CASES.formation, input);
  const rules = fund.events?.formation;
  if (!rules) return undefined;
  const calendar = calendarOf(fund.calendar);
  const from = firstDay(fund, toDay(date));
  const until = rules.lasts && lastDayOf(calendar, from, rules.lasts);
  const days = {from: toIso(from), until: until === undefined ? undefined : toIso(until)};
  const lacking = new Dec(rules.target?.amount ?? 0).minus(raised);
  if (lacking.lte(0)) return days;
  const {money} = failureOf(rules);
  const refund = money === "returned" ? fund.handling?.refund : undefined;
  const isDated = refund && until !== undefined;
  return {
    ...days,
    failure: {
      lacking: moneyText(lacking),
      money,
      returnedBy: isDated ? toIso(calendar.add(until, refund.workingDays)) : undefined,
      notaryAfter:
        isDated && refund.notary && !refund.notary.withoutOrder
          ? toIso(addMonths(until, refund.notary.months))
          : undefined,
    },
  };
}
