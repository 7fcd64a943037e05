import {InputError, type Problem} from "fundcost";
import {causeText} from "../../i18n/problems.js";

export type Attempt<T> = {value: T; problems?: undefined} | {value?: undefined; problems: readonly Problem[]};

export function attempt<T>(compute: () => T): Attempt<T> {
  try {
    return {value: compute()};
  } catch (error) {
    if (error instanceof InputError) return {problems: error.problems};
    throw error;
  }
}

/** Why a typed value was not taken, if it was not. */
export type Objection = string | undefined;

export const objection = ({problems}: Attempt<unknown>): Objection =>
  problems?.[0] ? causeText(problems[0]) : undefined;
