import * as z from "zod";
import * as raw from "../notebook/index.js";
import type {NotebookInput} from "../notebook/schema.js";
import {checked, converted, parsed, promised, type Shape} from "./checked.js";
import * as s from "./shapes.js";
import type {On} from "./typed.js";

export type {
  Axis,
  Block,
  Computed,
  DraftRow,
  GoalBlock,
  Notebook,
  ResultFunction,
  Scope,
  WhatIfBlock,
  WhatIfTable,
} from "../notebook/index.js";
export {
  /** @deprecated The site's plumbing. */
  NOTEBOOK_LIMITS,
  /** @deprecated The site's plumbing. */
  parseNotebookLazily,
  /** @deprecated The site's plumbing. */
  parsePlainNotebook,
  /** @deprecated The site's plumbing. */
  RESULT_FUNCTIONS,
  /** @deprecated The site's plumbing. */
  RESULT_VIEWS,
  writeNotebookLink,
} from "../notebook/index.js";

const {text, language, onProgress} = s;
const names = z.record(text, text.or(z.number()));
const written = z.object({
  names: names.nullish(),
  formulas: z.record(text, text).nullish(),
  blocks: z.array(z.object({type: text})).nullish(),
});
/** A notebook without its null parts, and with its names' numbers as text. */
const tidied =
  (schema: z.ZodType<z.output<typeof written>>): Shape =>
  (value, name) => {
    const {names} = parsed(schema, value, name);
    const parts = Object.fromEntries(Object.entries(value as object).filter(([, part]) => part !== null));
    return names
      ? {...parts, names: Object.fromEntries(Object.entries(names).map(([key, one]) => [key, `${one}`]))}
      : parts;
  };
// Names can be computed without a scenario.
const notebook = tidied(
  z.union([written.extend({scenario: s.outline}), written.extend({names, scenario: z.null().optional()})]),
);
const range = z.object({name: text, from: text, to: text});
const axis = range.extend({steps: s.whole(1)});
const scope = z.object({name: s.callback.optional()});

/** Validates a notebook, or makes one of a bare scenario, and computes its formulas. */
export const parseNotebook: On<NotebookInput | NotebookInput["scenario"], typeof raw.parseNotebook> = raw.parseNotebook;
/** The values of a notebook's names, and the faults of its formulas. */
export const computeNotebook = checked(raw.computeNotebook, {notebook});
export const evaluate = checked(raw.evaluate, {
  formula: text,
  scope: (value, name) => (parsed(scope, value, name).name ? value : {...(value as object), name: () => undefined}),
});
export const notebookFile = checked(raw.notebookFile, {notebook});
export const readNotebookLink = promised(raw.readNotebookLink, {fragment: text});
export const recompute = checked(raw.recompute, {notebook});
export const seekGoal = checked(raw.seekGoal, {
  notebook,
  block: range.extend({formula: text, target: text}),
  onProgress,
});
export const whatIf = checked(raw.whatIf, {
  notebook,
  block: s.spelt({formula: text, rows: axis, columns: axis.optional()}),
  onProgress,
});

/** @deprecated The site's plumbing. */
export const blocksOf = checked(raw.blocksOf, {notebook: tidied(written)});
/** @deprecated The site's plumbing. */
export const completions = checked(raw.completions, {prefix: text, names: z.array(text), language: s.optionalLanguage});
/** @deprecated The site's plumbing. */
export const figureAt = checked(raw.figureAt, {scenario: s.object, path: text});
/** @deprecated The site's plumbing. */
export const isName = checked(raw.isName, {text});
/** @deprecated The site's plumbing. */
export const namesIn = checked(raw.namesIn, {formula: text});
/** @deprecated The site's plumbing. */
export const problemsIn = checked(raw.problemsIn, {faults: z.record(text, z.object({field: text, code: text}))});
/** @deprecated The site's plumbing. */
export const readFormula = checked(raw.readFormula, {formula: text, language: s.optionalLanguage});
/** @deprecated The site's plumbing. */
export const renameIn = checked(raw.renameIn, {formula: text, from: text, to: text});
/** @deprecated The site's plumbing. */
export const renameName = checked(raw.renameName, {notebook, from: text, to: text});
/** @deprecated The site's plumbing. */
export const repointHoldings: typeof raw.repointHoldings = checked(raw.repointHoldings, {
  notebook: tidied(written),
  places: converted(z.array(s.whole(-1))),
});
/** @deprecated The site's plumbing. */
export const showFormula = checked(raw.showFormula, {formula: text, language});
/** @deprecated The site's plumbing. */
export const toExcel = checked(raw.toExcel, {formula: text});
