import {computed, signal} from "@preact/signals";
import {type Notebook, parsePlainNotebook} from "fundcost/notebook";
import {attempt} from "./attempt.js";
import {blankNotebook} from "./blank.js";
import {followingHoldings, formulasAfter, placedFormulas} from "./formulas.js";
import {applyPatch, diff, inverse, type Patch} from "./patch.js";
import type {History} from "./shelf.js";

// The open document and its undo history, in memory. `keeper.ts` holds them in step with the browser's storage.

export interface Opened extends History {
  readonly id: string;
  readonly notebook: Notebook;
}

const MOST_STEPS = 200;

export const opened = signal<Opened>({id: "", notebook: blankNotebook(), undo: [], redo: []});
export const notebook = computed(() => opened.value.notebook);
export const documentId = computed(() => opened.value.id);

/** The notebook from before the present gesture, once that has changed anything. */
let stepStart: Notebook | undefined;

/** Ends a step of the history. All changes between two calls, such as a typed number or a drag, are undone together. */
export function endStep(): void {
  stepStart = undefined;
}

/** Puts another state in view, as when a document is opened or another tab has changed it. */
export function show(next: Opened): void {
  endStep();
  opened.value = next;
}

let recompute: ((notebook: Notebook) => Notebook) | undefined;

/** A page that shows formulas hands over their code at once. Any other loads it when a document has one. */
export function recomputeWith(given: (notebook: Notebook) => Notebook): void {
  recompute = given;
}

export function recomputed(given: Notebook): Notebook {
  if (given.formulas && !recompute)
    void import("./engine.js").then((engine) => {
      recompute = engine.recompute;
      change({});
    });
  return recompute?.(given) ?? given;
}

/**
 * The one way to change the document. The parts given must be valid already. Unless `formulas` is among them, a value
 * that is replaced loses its formula, and a holding that moves takes its number in formulas along.
 */
export function change(parts: Partial<Notebook>): void {
  const now = opened.peek();
  const before =
    parts.scenario && !("formulas" in parts) ? followingHoldings(now.notebook, parts.scenario) : now.notebook;
  const {formulas: given, ...rest} = {...before, ...parts};
  const formulas = "formulas" in parts ? placedFormulas(given, rest.scenario) : formulasAfter(before, rest.scenario);
  const next = recomputed(formulas ? {...rest, formulas} : rest);
  if (!diff(now.notebook, next).length) return;
  const earlier = stepStart ? now.undo.slice(0, -1) : now.undo.slice(1 - MOST_STEPS);
  const step = diff(stepStart ?? now.notebook, next);
  stepStart = step.length ? (stepStart ?? now.notebook) : undefined;
  opened.value = {id: now.id, notebook: next, undo: step.length ? [...earlier, step] : earlier, redo: []};
}

/** A notebook with a patch applied, if that fits and gives a valid one. */
export function patched(before: Notebook, patch: Patch): Notebook | undefined {
  const after = applyPatch(before, patch);
  // The patched value is kept rather than its validated copy, so that views can tell which parts are untouched.
  return after !== undefined && attempt(() => parsePlainNotebook(after)).value ? (after as Notebook) : undefined;
}

export function travel(direction: keyof History): void {
  const now = opened.peek();
  const step = now[direction].at(-1);
  if (!step) return;
  const back = direction === "undo" ? "redo" : "undo";
  const then = patched(now.notebook, direction === "undo" ? inverse(step) : step);
  // A step that no longer fits is dropped with those behind it.
  if (!then) show({...now, [direction]: []});
  else show({...now, notebook: then, [direction]: now[direction].slice(0, -1), [back]: [...now[back], step]});
}
