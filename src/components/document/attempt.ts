import {signal} from "@preact/signals";
import {InputError, type Problem} from "fundcost";
import {typing} from "../../i18n/typing.js";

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

const causeText = signal<(problem: Problem) => string>(() => typing.refused());

/** The wording of every problem is long and no first answer needs it, so a page fetches it once it is drawn. */
export async function loadCauses(): Promise<void> {
  causeText.value = (await import("../../i18n/problems.js")).causeText;
}

export const objection = ({problems}: Attempt<unknown>): Objection =>
  problems?.[0] ? causeText.value(problems[0]) : undefined;
