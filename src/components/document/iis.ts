import {computed} from "@preact/signals";
import type {IisTerms} from "fundcost";
import {iisChoiceIn} from "fundcost/notebook";
import type {Objection} from "./attempt.js";
import {notebook} from "./open.js";
import {edit} from "./scenario.js";

const STARTING_TERMS: IisTerms = {salary: "1200000"};

/** The terms of the ИИС while the reader asks for one, whether or not the plan can be on it. */
export const chosenIis = computed(() => {
  const choice = iisChoiceIn(notebook.value);
  return choice?.isChosen ? choice.terms : undefined;
});

/** Sets the tax switch. The terms of an ИИС stay in the document while it is in another position. */
export function chooseTax(position: "none" | "auto" | "iis"): Objection {
  const isChosen = position === "iis";
  const terms = iisChoiceIn(notebook.peek())?.terms ?? (isChosen ? STARTING_TERMS : undefined);
  return edit({tax: isChosen ? "auto" : position}, terms && {iisAside: {terms, isChosen}});
}

export const editIis = (parts: Partial<IisTerms>): Objection =>
  edit({}, {iisAside: {terms: {...(chosenIis.peek() ?? STARTING_TERMS), ...parts}, isChosen: true}});
