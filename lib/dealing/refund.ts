import {addMonths, type Day, toDay, toIso} from "../basics/day.js";
import {constant, moneyText} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import type {Course} from "./course-schema.js";
import type {Position} from "./position.js";

/** The payment for a refused purchase, on its way back. */
export interface Returned {
  /** All that was paid, in the scenario's currency. */
  readonly amount: string;
  /** The day on which the manager knew that it could not be included. */
  readonly known: string;
  /** The last day to send it back. Absent where the rules set none. */
  readonly by?: string;
  /** If it cannot be sent back, it goes to a notary after this day. */
  readonly notaryAfter?: string;
}

interface Payment {
  readonly amount: string;
  readonly inSecurities?: boolean | undefined;
  readonly course?: Course | undefined;
}

/** When the payment for a refused purchase goes back. Securities have no notary, and paper ones a longer deadline. */
export function refund(
  {fund, calendar}: Position,
  {amount: paid, inSecurities, course}: Payment,
  knownOn: Day,
): {returned: Returned; steps: Step[]} {
  const {refund: rules, paidInSecurities} = fund.handling ?? {};
  const [amount, known] = [moneyText(constant(paid)), toIso(knownOn)];
  if (!rules || (inSecurities && !paidInSecurities))
    return {returned: {amount, known}, steps: [step("cash", "returned-no-deadline", {date: known}, amount)]};
  const {workingDays, newDetails, clause} = rules;
  if (course?.certificated && paidInSecurities) {
    const by = toIso(addMonths(knownOn, paidInSecurities.certificateMonths));
    return {
      returned: {amount, known, by},
      steps: [step("paidDate", "certificates-returned", {date: known}, by, rules)],
    };
  }
  const notary = inSecurities ? undefined : rules.notary;
  const details = course?.detailsOn ? toDay(course.detailsOn) : undefined;
  let by: Day | undefined = calendar.add(knownOn, workingDays);
  const steps = [step("paidDate", "returned", {amount, date: known, count: String(workingDays)}, toIso(by), rules)];
  const notaryAfter = notary && addMonths(knownOn, notary.months);
  if (details !== undefined) {
    const isTooLate = notaryAfter !== undefined && !notary?.withoutOrder && details > notaryAfter;
    by = newDetails === undefined || isTooLate ? undefined : Math.max(by, calendar.add(details, newDetails));
    const date = toIso(details);
    steps.push(
      by === undefined
        ? step("paidDate", isTooLate ? "details-too-late" : "details-no-deadline", {}, date, {clause})
        : step("paidDate", "after-details", {date, count: String(newDetails)}, toIso(by), {clause}),
    );
  }
  if (notary && notaryAfter !== undefined)
    steps.push(
      step("paidDate", notary.withoutOrder ? "notary-without-order" : "notary", {}, toIso(notaryAfter), notary),
    );
  return {
    returned: {
      amount,
      known,
      ...(by !== undefined && {by: toIso(by)}),
      ...(notaryAfter !== undefined && {notaryAfter: toIso(notaryAfter)}),
    },
    steps,
  };
}
