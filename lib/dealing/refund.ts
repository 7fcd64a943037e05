import {addMonths, type Day, toIso} from "../basics/day.js";
import {type Dec, moneyText} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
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

/** `details` is the day on which the manager got an account that works, if the order's did not. */
export function refund(
  {fund, calendar}: Position,
  paid: Dec,
  knownOn: Day,
  details?: Day,
): {returned: Returned; steps: Step[]} {
  const rules = fund.handling?.refund;
  const [amount, known] = [moneyText(paid), toIso(knownOn)];
  if (!rules) return {returned: {amount, known}, steps: [step("cash", "returned-no-deadline", {date: known}, amount)]};
  const {workingDays, newDetails, notary, clause} = rules;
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
