import {effect} from "@preact/signals";
import {type Notebook, parsePlainNotebook} from "fundcost/notebook";
import {keep} from "../../i18n/keep.js";
import {attempt} from "./attempt.js";
import {blankNotebook} from "./blank.js";
import {notice} from "./notices.js";
import {type Opened, opened, patched, recomputed, show, withValidated} from "./open.js";
import {areIndependent, diff, isSame} from "./patch.js";
import {nextShelved, readShelved, type Shelved, shelfVersion, writeShelved} from "./shelf.js";
import {randomId, storageFailed, writeStored} from "./storage.js";
import {renamed, titleOf} from "./title.js";

// Holds the open document in step with its stored copy, which other tabs may be writing too.

const SAVE_DELAY_MS = 100;

/** The stored states that this tab has read or written, the latest first. A document not yet stored has one, with no revision. */
let seen: {revision: string | undefined; state: Opened}[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

function remember(revision: string | undefined, state: Opened): void {
  seen = [{revision, state}, ...seen.slice(0, 30)];
}

function save(state: Opened, before: readonly string[]): void {
  const shelved = nextShelved(state.notebook, {undo: state.undo, redo: state.redo}, before);
  storageFailed.value = !writeShelved(state.id, shelved);
  if (storageFailed.value) return;
  remember(shelved.revisions[0], state);
  if (!before.length) askToPersist();
}

/** Without this, a browser may erase the site's storage; Safari does after a week without a visit. */
export const askToPersist = (): void => void navigator.storage?.persist?.().catch(() => undefined);

/** Makes a document this tab's, and the one that a new tab starts on. */
export function enter(state: Opened, revision: string | undefined): void {
  seen = [];
  remember(revision, state);
  for (const area of ["session", "local"] as const) writeStored(area, "document", state.id);
  show(state);
}

export const stateOf = (id: string, shelved: Shelved, notebook: Notebook): Opened => ({
  ...withValidated(id, shelved, shelved.notebook, notebook),
  notebook,
});

/** Leaves the stored document to the other tab, and goes on with this tab's version as a document of its own. */
function partWays(mine: Opened): void {
  const name = keep.thisTabs({name: titleOf(mine.notebook)});
  const notebook = renamed(mine.notebook, name);
  const state = {id: randomId(), notebook, undo: [...mine.undo, diff(mine.notebook, notebook)], redo: []};
  enter(state, undefined);
  save(state, []);
  notice.value = {text: () => keep.bothKept({name})};
}

let exampleStudy: (() => Notebook["study"]) | undefined;

/** Names the study that the page shows while the document has none. */
export function standInForStudy(example: () => Notebook["study"]): void {
  exampleStudy = example;
}

/** Where both tabs have started a study, their changes to it count from its stand-in. */
const withStart = (base: Notebook, mine: Notebook, theirs: Notebook | undefined): Notebook =>
  !base.study && mine.study && theirs?.study ? {...base, study: exampleStudy?.()} : base;

/** Merges what another tab stored with what this one has. Returns whether the two could be merged. */
function takeIn(stored: Shelved, mine: Opened): boolean {
  const theirs = attempt(() => parsePlainNotebook(stored.notebook)).value;
  const common = seen.find(({revision}) => revision === undefined || stored.revisions.includes(revision)) ?? seen[0];
  const base = withStart(common?.state.notebook ?? blankNotebook(), mine.notebook, theirs);
  const own = isSame(mine.notebook, theirs) ? [] : diff(base, mine.notebook);
  const joined = theirs && (!own.length || areIndependent(own, diff(base, theirs))) && patched(theirs, own);
  if (!joined) return false;
  const merged = recomputed(joined);
  const state = stateOf(mine.id, stored, theirs);
  remember(stored.revisions[0], state);
  const both = own.length ? {...state, notebook: merged, undo: [...state.undo, diff(theirs, merged)], redo: []} : state;
  show(both);
  if (own.length) save(both, stored.revisions);
  return true;
}

/** Saves this tab's changes and takes in any other tab's. */
export function synchronize(): void {
  clearTimeout(timer);
  const mine = opened.peek();
  const stored = readShelved(mine.id);
  const [last] = seen;
  if (stored && stored.revisions[0] !== last?.revision) {
    if (!takeIn(stored, mine)) partWays(mine);
  } else if (mine !== last?.state) save(mine, stored?.revisions ?? []);
}

export function startKeeping(): void {
  effect(() => {
    if (opened.value === seen[0]?.state) return;
    clearTimeout(timer);
    timer = setTimeout(synchronize, SAVE_DELAY_MS);
  });
  addEventListener("storage", () => {
    shelfVersion.value++;
    synchronize();
  });
  addEventListener("pagehide", synchronize);
  document.addEventListener("visibilitychange", synchronize);
}
