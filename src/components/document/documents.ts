import {type Notebook, parsePlainNotebook} from "fundcost/notebook";
import {keep} from "../../i18n/keep.js";
import {attempt} from "./attempt.js";
import {blankNotebook} from "./blank.js";
import {watchGestures} from "./gestures.js";
import {askToPersist, enter, startKeeping, stateOf, synchronize} from "./keeper.js";
import {migrateStorage} from "./migrate.js";
import {notice} from "./notices.js";
import {changeWhole, type Opened, opened} from "./open.js";
import {diff, isSame} from "./patch.js";
import {isReading, isReadingCopy, recallReading, setReading} from "./reading.js";
import {allShelved, nextShelved, readShelved, shelve, writeShelved} from "./shelf.js";
import {randomId, readStored, storageFailed} from "./storage.js";
import {renamed, titleOf} from "./title.js";

// What the user does with whole documents.

const unsaved = (notebook: Notebook, id = randomId()): Opened => ({id, notebook, undo: [], redo: []});

/** Opens a stored document. One that cannot be read is left as it is, with a notice. */
export function openStored(id: string): boolean {
  if (opened.peek().id) synchronize();
  const shelved = readShelved(id);
  if (!shelved) return false;
  const {value, problems} = attempt(() => parsePlainNotebook(shelved.notebook));
  if (!value) {
    notice.value = {text: keep.unreadable, problems};
    return false;
  }
  enter(stateOf(id, shelved, value), shelved.revisions[0]);
  return true;
}

export function openBlank(): void {
  synchronize();
  enter(unsaved(blankNotebook()), undefined);
}

/** Stores a notebook unless the very same one is stored for the same use, and returns its id if it is there now. */
const adopt = (notebook: Notebook, isForReading: boolean): string | undefined =>
  allShelved().find((other) => isSame(other.notebook, notebook) && isReadingCopy(other) === isForReading)?.id ??
  shelve(notebook);

/** Says that the document in view until now is still there, with the way back to it. */
function offerWayBack(left: Opened): void {
  const isStored = !!readShelved(left.id);
  if (left.id === opened.peek().id || (!isStored && !left.undo.length)) return;
  const goBack = () => {
    notice.value = undefined;
    if (storageFailed.peek() || !openStored(left.id)) enter(left, readShelved(left.id)?.revisions[0]);
  };
  const text = storageFailed.peek() ? keep.notKept : () => keep.keptAs({name: titleOf(left.notebook)});
  notice.value = {text, action: {text: keep.goBack, run: goBack}};
}

/** Opens a link, a file, a lesson or a random path as another document. The one in view stays in the list. */
export function openAnother({view, ...notebook}: Notebook): void {
  const isForReading = view === "read";
  synchronize();
  const left = opened.peek();
  const id = adopt(notebook, isForReading);
  if (id && openStored(id)) askToPersist();
  else {
    enter(unsaved(notebook), undefined);
    storageFailed.value = true;
  }
  if (isForReading || isReading.peek()) setReading(isForReading);
  offerWayBack(left);
}

/** Leaves the reading view. The copy is named as one if its original, or a namesake, is in this browser too. */
export function workOnOwnCopy(): void {
  const {id, notebook} = opened.peek();
  const name = titleOf(notebook);
  const isNamesake = (stored: unknown) => attempt(() => titleOf(parsePlainNotebook(stored))).value === name;
  setReading(false);
  if (allShelved().some((other) => other.id !== id && isNamesake(other.notebook))) rename(id, keep.copyOf({name}));
}

export function rename(id: string, name: string): void {
  const shelved = readShelved(id);
  if (id === opened.peek().id) {
    changeWhole(renamed(opened.peek().notebook, name));
    return;
  }
  const notebook = attempt(() => parsePlainNotebook(shelved?.notebook)).value;
  if (!shelved || !notebook) return;
  const step = diff(notebook, renamed(notebook, name));
  writeShelved(id, nextShelved(renamed(notebook, name), {undo: [...shelved.undo, step], redo: []}, shelved.revisions));
}

export function duplicate(notebook: Notebook): void {
  if (!shelve(renamed(notebook, keep.copyOf({name: titleOf(notebook)})))) storageFailed.value = true;
}

/** Deletes a document, and returns the way to bring it back. */
export function remove(id: string): () => void {
  synchronize();
  const shelved = readShelved(id);
  writeShelved(id, undefined);
  if (id === opened.peek().id && !allShelved().some((other) => openStored(other.id))) openBlank();
  return () => void writeShelved(id, shelved);
}

/** Opens this tab's document, or else the one that was last opened in any tab. */
export function startDocuments(): void {
  const own = () => readStored("session", "document") ?? readStored("local", "document");
  migrateStorage();
  recallReading();
  const id = own();
  // Two tabs that start on a document that is not stored yet share its id, so their first changes meet.
  if (typeof id !== "string" || !openStored(id))
    enter(unsaved(blankNotebook(), typeof id === "string" && !readShelved(id) ? id : undefined), undefined);
  startKeeping();
  watchGestures();
  addEventListener("pageshow", ({persisted}) => {
    const now = own();
    if (persisted) recallReading();
    if (persisted && (now === opened.peek().id || !openStored(String(now)))) synchronize();
  });
}
