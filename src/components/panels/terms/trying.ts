import {signal} from "@preact/signals";
import {percent} from "../../../i18n/format.js";
import {causeText} from "../../../i18n/problems.js";
import {attempt, type Objection, objection} from "../../document/attempt.js";
import {model} from "../../document/model.js";
import {documentId, notebook} from "../../document/open.js";
import {edit} from "../../document/scenario.js";
import {shownPercent, typedPercent} from "../../kit/ui/entry.js";
import {percentSlipText} from "../../kit/ui/percent-entry.js";
import {isFormula} from "../../kit/ui/typed.js";
import {termsSheet} from "./messages.js";
import {pathOf, type Rate} from "./rates.js";

/** Text that was not taken. It stays in its cell until the cell's entry changes. */
interface Refused {
  readonly text: string;
  readonly cause: string;
  readonly standsFor: string;
}

export const refused = signal<Readonly<Record<string, Refused | undefined>>>({});
const doubted = signal<Readonly<Record<string, {note: string | undefined; standsFor: string}>>>({});

const keyOf = (rate: Rate) => [documentId.value, rate.column.fund.id, pathOf(rate)].join(" ");
export const formulaOf = (rate: Rate): string | undefined => notebook.value.formulas?.[pathOf(rate)];
const entryOf = (rate: Rate) => formulaOf(rate) ?? rate.tried ?? rate.usual;

export function refusedAt(rate: Rate): Refused | undefined {
  const found = refused.value[keyOf(rate)];
  return found?.standsFor === entryOf(rate) ? found : undefined;
}

export const editedText = (rate: Rate): string => refusedAt(rate)?.text ?? shownPercent(entryOf(rate));

export function faultOf(rate: Rate): Objection {
  const fault = formulaOf(rate) && model.value.faults[pathOf(rate)];
  return refusedAt(rate)?.cause ?? (fault ? causeText(fault) : undefined);
}

/** A word on a rate that was taken, but may be out by a hundred. */
export function doubtOf(rate: Rate): string | undefined {
  const formula = formulaOf(rate);
  if (formula) return percentSlipText(formula, "points");
  const doubt = doubted.value[keyOf(rate)];
  return doubt?.standsFor === rate.tried ? doubt?.note : undefined;
}

/** A record with one entry set or taken out. An empty one is left out of the document. */
function withEntry(record: object | undefined, key: string, value: string | undefined) {
  const entries = Object.entries({...record, [key]: value}).filter(([, one]) => one !== undefined);
  return entries.length ? (Object.fromEntries(entries) as Record<string, string>) : undefined;
}

function store(rate: Rate, value?: string, formula?: string): Objection {
  const {column, field, key} = rate;
  const {scenario, formulas} = notebook.peek();
  const holdings = scenario.holdings.map((holding, i) =>
    i === column.index ? {...holding, [field]: withEntry(holding[field], key, value)} : holding,
  );
  return edit({holdings}, {formulas: withEntry(formulas, pathOf(rate), formula)});
}

function take(rate: Rate, text: string): Objection {
  if (!text.trim()) return store(rate);
  const reading = typedPercent(text);
  if (reading.value === undefined) return reading.error;
  const {value: entry, note} = reading;
  doubted.value = {...doubted.peek(), [keyOf(rate)]: {note, standsFor: entry}};
  if (!isFormula(entry)) return Number(entry) === Number(rate.usual) ? store(rate) : store(rate, entry);
  const result = attempt(() => model.peek().evaluate(`=ROUND(${entry.slice(1)},6)`));
  if (result.value === undefined) return objection(result);
  const cause = store(rate, result.value, entry);
  return cause && termsSheet.gives({value: percent(result.value), cause});
}

/** Tries a number or a formula in place of a rate. Nothing, or the usual rate itself, restores the fund's own. */
export function typeOver(rate: Rate, text: string): void {
  const standsFor = entryOf(rate);
  const cause = take(rate, text);
  refused.value = {...refused.peek(), [keyOf(rate)]: cause ? {text, cause, standsFor} : undefined};
}

export function restoreAll(): void {
  refused.value = {};
  edit({holdings: notebook.peek().scenario.holdings.map(({running: _, charges: __, ...holding}) => holding)});
}
