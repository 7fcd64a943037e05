import {computed, signal} from "@preact/signals";
import {documentId} from "./open.js";
import {allShelved} from "./shelf.js";
import {readStored, writeStored} from "./storage.js";

// What comes for reading is a document of its own, so that neither its sliders nor later work change an author's original.

const storedList = (...place: Parameters<typeof readStored>): unknown[] => [readStored(...place) ?? []].flat();

const idsInReading = signal<readonly unknown[]>([]);

/** A document that came for reading stays so in this tab, wherever the reader goes in between. */
export const isReading = computed(() => idsInReading.value.includes(documentId.value));

export function recallReading(): void {
  idsInReading.value = storedList("session", "reading");
}

/** Whether a stored document came for reading and has not changed since, so that it holds nobody's work. */
export const isReadingCopy = ({revisions}: {revisions: readonly string[]}): boolean =>
  storedList("local", "reading").includes(revisions[0]);

/** Puts the open document in the reading view, or takes it out. */
export function setReading(isOn: boolean): void {
  const id = documentId.peek();
  const others = idsInReading.peek().filter((other) => other !== id);
  idsInReading.value = isOn ? [...others, id] : others;
  writeStored("session", "reading", idsInReading.peek());
  const copies = allShelved().filter((one) => (one.id === id ? isOn : isReadingCopy(one)));
  writeStored("local", "reading", copies.length ? copies.map(({revisions}) => revisions[0]) : undefined);
}
