import {computed, signal} from "@preact/signals";
import type {Problem} from "fundcost";
import {type Notebook, parsePlainNotebook, withToday} from "fundcost/notebook";
import {today} from "../../i18n/format.js";
import {keep} from "../../i18n/keep.js";
import {attempt, type Objection, objection} from "./attempt.js";
import {blankNotebook} from "./blank.js";
import {followingHoldings, formulasAfter, placedFormulas} from "./formulas.js";
import {type Notice, notice} from "./notices.js";
import {applyPatch, diff, inverse, isPatch, type Patch} from "./patch.js";
import type {History} from "./shelf.js";

// The open document and its undo history, in memory. `keeper.ts` holds them in step with the browser's storage.

export interface Opened extends History {
  readonly id: string;
  readonly notebook: Notebook;
}

const MOST_STEPS = 200;

export const opened = signal<Opened>({id: "", notebook: blankNotebook(), undo: [], redo: []});

/** Shows a part of one document as a notebook of its own, and turns changes to that into changes to the whole. */
export interface Lens {
  readonly id: string;
  /** Undefined if the document no longer has that part. */
  readonly view: (whole: Notebook) => Notebook | undefined;
  readonly put: (whole: Notebook, parts: Partial<Notebook>) => Partial<Notebook>;
}

export const lens = signal<Lens | undefined>(undefined);
const part = computed(() => (lens.value?.id === opened.value.id ? lens.value.view(opened.value.notebook) : undefined));
export const isPartInView = computed(() => !!part.value);

/** The document in view: the open one, or the part of it that the lens shows. */
export const notebook = computed(() => part.value ?? opened.value.notebook);
export const documentId = computed(() => opened.value.id);

/** The notebook from before the present gesture, once that has changed anything. */
let stepStart: Notebook | undefined;

/** Ends a step of the history. All changes between two calls, such as a typed number or a drag, are undone together. */
export function endStep(): void {
  stepStart = undefined;
}

/** The notice of a change or a step that could not be made. It holds only until the state moves on. */
let refusal: Notice | undefined;

function refuse(given: Notice): void {
  refusal = given;
  notice.value = given;
}

function moveTo(next: Opened): void {
  if (notice.peek() === refusal) notice.value = undefined;
  opened.value = next;
}

/** Puts another state in view, as when a document is opened or another tab has changed it. */
export function show(next: Opened): void {
  endStep();
  moveTo(upToDate(next));
}

/** A state that was computed on another day is computed again. The steps beside it take that in, so it is no step itself. */
function upToDate(state: Opened): Opened {
  const dated = withToday(state.notebook, today());
  if (dated === state.notebook) return state;
  if (recompute || !dated.formulas) return withValidated(state.id, state, state.notebook, recompute?.(dated) ?? dated);
  void loadFormulas().then(() => show(opened.peek()));
  return state;
}

let recompute: ((notebook: Notebook) => Notebook) | undefined;

/** A page that shows formulas hands over their code at once. Any other loads it when a document has one. */
export function recomputeWith(given: (notebook: Notebook) => Notebook): void {
  recompute = given;
}

const loadFormulas = async () => recomputeWith((await import("./engine.js")).recompute);

export function recomputed(given: Notebook): Notebook {
  if (given.formulas && !recompute) void loadFormulas().then(() => changeWhole({}));
  const dated = withToday(given, today());
  return recompute?.(dated) ?? dated;
}

/**
 * The one way to change the document. A scenario given must be valid already. Any other part is checked, since a
 * document that is past its limits could not be opened again. Unless `formulas` is among the parts, a value that is
 * replaced loses its formula, and a holding that moves takes its number in formulas along.
 */
export function changeWhole(parts: Partial<Notebook>): Objection {
  const now = opened.peek();
  const before =
    parts.scenario && !("formulas" in parts) ? followingHoldings(now.notebook, parts.scenario) : now.notebook;
  const {formulas: given, ...rest} = {...before, ...parts};
  const formulas = "formulas" in parts ? placedFormulas(given, rest.scenario) : formulasAfter(before, rest.scenario);
  const next = recomputed(formulas ? {...rest, formulas} : rest);
  const changes = diff(now.notebook, next);
  if (!changes.length) return undefined;
  const isOfScenario = changes.every(({path}) => path[0] === "scenario");
  const checked = isOfScenario ? undefined : attempt(() => parsePlainNotebook(next));
  if (checked?.problems) {
    refuse({text: keep.notChanged, problems: checked.problems});
    return objection(checked);
  }
  const earlier = stepStart ? now.undo.slice(0, -1) : now.undo.slice(1 - MOST_STEPS);
  const step = stepStart ? diff(stepStart, next) : changes;
  stepStart = step.length ? (stepStart ?? now.notebook) : undefined;
  moveTo({id: now.id, notebook: next, undo: step.length ? [...earlier, step] : earlier, redo: []});
  return undefined;
}

/** Changes the document in view. */
export const change = (parts: Partial<Notebook>): Objection =>
  changeWhole((part.peek() && lens.peek()?.put(opened.peek().notebook, parts)) ?? parts);

/** A notebook with a patch applied, if that fits and gives a valid one. */
export function patched(before: Notebook, patch: Patch): Notebook | undefined {
  const after = applyPatch(before, patch);
  // The patched value is kept rather than its validated copy, so that views can tell which parts are untouched.
  return after !== undefined && attempt(() => parsePlainNotebook(after)).value ? (after as Notebook) : undefined;
}

/**
 * The state with its notebook as validation gave it, which may have filled in a default or tidied a value. The steps
 * on either side take that difference in, so they still fit, even if an earlier release stored them.
 */
export function withValidated(id: string, {undo, redo}: History, given: unknown, valid: Notebook): Opened {
  const tidying = diff(given, valid);
  if (!tidying.length) return {id, notebook: given as Notebook, undo, redo};
  const withLast = (steps: readonly Patch[], mend: (step: Patch) => Patch) =>
    steps.map((step, i) => (i === steps.length - 1 && isPatch(step) ? mend(step) : step));
  return {
    id,
    notebook: valid,
    undo: withLast(undo, (step) => [...step, ...tidying]),
    redo: withLast(redo, (step) => [...inverse(tidying), ...step]),
  };
}

/** Leaves the document and its history as they are, and offers to drop the one step that is in the way. */
function offerSkip(direction: keyof History, problems: readonly Problem[] = []): void {
  const stuck = opened.peek();
  const skip = () => show({...stuck, [direction]: stuck[direction].slice(0, -1)});
  const text = direction === "undo" ? keep.cannotUndo : keep.cannotRedo;
  refuse({text, problems, action: {text: keep.skipStep, run: skip}});
}

export function travel(direction: keyof History): void {
  const now = opened.peek();
  if (!now[direction].length) return;
  const step = now[direction].at(-1);
  const then = isPatch(step) ? applyPatch(now.notebook, direction === "undo" ? inverse(step) : step) : undefined;
  const {value, problems} = then === undefined ? {} : attempt(() => parsePlainNotebook(then));
  if (!step || !value) {
    offerSkip(direction, problems);
    return;
  }
  const back = direction === "undo" ? "redo" : "undo";
  const history = {...now, [direction]: now[direction].slice(0, -1), [back]: [...now[back], step]};
  show(withValidated(now.id, history, then, value));
}

/** A notice of a change that is easy to regret, with a button that undoes it while it is still the latest. */
export function undoable(text: () => string): Notice {
  const step = opened.peek().undo.at(-1);
  const run = () => {
    if (opened.peek().undo.at(-1) === step) travel("undo");
    notice.value = undefined;
  };
  return {text, action: {text: keep.restore, run}};
}
