import * as z from "zod";
import * as raw from "../notebook/index.js";
import {guarded} from "./guarded.js";
import * as s from "./shapes.js";

export * from "../notebook/index.js";

const notebook = z.looseObject({scenario: s.scenario});

export const argumentsIn = guarded(raw.argumentsIn, {formula: s.text});
export const blocksOf = guarded(raw.blocksOf, {notebook: s.object});
export const completions = guarded(raw.completions, {prefix: s.text, names: z.array(s.text), language: s.language});
export const computeNotebook = guarded(raw.computeNotebook, {notebook});
export const evaluate = guarded(raw.evaluate, {formula: s.text, scope: z.looseObject({name: z.function()})});
export const figureAt = guarded(raw.figureAt, {scenario: s.any, path: s.text});
export const isName = guarded(raw.isName, {text: s.text});
export const isRightAnswer = guarded(raw.isRightAnswer, {given: s.text, key: s.text, tolerance: s.text.optional()});
export const namesIn = guarded(raw.namesIn, {formula: s.text});
export const notebookFile = guarded(raw.notebookFile, {notebook});
export const problemsIn = guarded(raw.problemsIn, {faults: z.record(s.text, s.object)});
export const readFormula = guarded(raw.readFormula, {formula: s.text, language: s.language});
export const recompute = guarded(raw.recompute, {notebook});
export const renameIn = guarded(raw.renameIn, {formula: s.text, from: s.text, to: s.text});
export const renameName = guarded(raw.renameName, {notebook, from: s.text, to: s.text});
export const repointHoldings = guarded(raw.repointHoldings, {notebook: s.object, places: s.places});
export const seekGoal = guarded(raw.seekGoal, {notebook, block: s.object, onProgress: s.onProgress});
export const toExcel = guarded(raw.toExcel, {formula: s.text});
export const whatIf = guarded(raw.whatIf, {notebook, block: s.object, onProgress: s.onProgress});
