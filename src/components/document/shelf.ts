import {signal} from "@preact/signals";
import type {Notebook} from "fundcost/notebook";
import type {Patch} from "./patch.js";
import {randomId, readStored, storedIds, writeStored} from "./storage.js";

export interface History {
  readonly undo: readonly Patch[];
  readonly redo: readonly Patch[];
}

/** A document as this browser keeps it. */
export interface Shelved extends History {
  /** Unchecked: it may be from a later release, or damaged. */
  readonly notebook: unknown;
  /** The id of this state, then those of the states that it came from. Tabs tell by these who has seen what. */
  readonly revisions: readonly string[];
  readonly savedAt: string;
  /** The revision that was last downloaded, if any was. */
  readonly copied?: string | undefined;
}

const MOST_REVISIONS = 30;
/** The history's share of the browser's storage, in characters. Its latest step is kept whatever its size. */
const MOST_HISTORY = 300_000;

/** Changes whenever any tab writes a document, so that lists of them stay current. */
export const shelfVersion = signal(0);

const listOf = <T>(value: readonly T[] | undefined): readonly T[] => (Array.isArray(value) ? value : []);

export function readShelved(id: string): Shelved | undefined {
  const stored = readStored("local", `document:${id}`) as Partial<Shelved> | undefined;
  if (!stored) return undefined;
  const {notebook, revisions, undo, redo, savedAt, copied} = stored;
  return {
    notebook,
    copied,
    revisions: listOf(revisions),
    undo: listOf(undo),
    redo: listOf(redo),
    savedAt: String(savedAt ?? ""),
  };
}

function latest(steps: readonly Patch[]): readonly Patch[] {
  let [first, size] = [steps.length, 0];
  while (first > 0 && size < MOST_HISTORY) size += JSON.stringify(steps[--first]).length;
  return steps.slice(size > MOST_HISTORY && first < steps.length - 1 ? first + 1 : first);
}

/** Stores a document, or removes it. If there is no room, the document goes before its history. */
export function writeShelved(id: string, shelved: Shelved | undefined): boolean {
  const write = (value: Shelved | undefined) => writeStored("local", `document:${id}`, value);
  const done = shelved
    ? write({...shelved, undo: latest(shelved.undo), redo: latest(shelved.redo)}) ||
      write({...shelved, undo: [], redo: []})
    : write(undefined);
  shelfVersion.value++;
  return done;
}

/** The next state of a document, or the first of a new one. */
export const nextShelved = (
  notebook: unknown,
  history: History = {undo: [], redo: []},
  before: readonly string[] = [],
): Shelved => ({
  notebook,
  ...history,
  revisions: [randomId(), ...before].slice(0, MOST_REVISIONS),
  savedAt: new Date().toISOString(),
});

/** Stores a notebook as a new document, and returns its id if there was room. */
export function shelve(notebook: Notebook): string | undefined {
  const id = randomId();
  return writeShelved(id, nextShelved(notebook)) ? id : undefined;
}

/** Every document in this browser, the most recently changed first. */
export function allShelved(): (Shelved & {id: string})[] {
  void shelfVersion.value;
  return storedIds("document")
    .flatMap((id) => [readShelved(id)].flatMap((shelved) => (shelved ? {...shelved, id} : [])))
    .sort((a, b) => b.savedAt.localeCompare(a.savedAt));
}
