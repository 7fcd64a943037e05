import {documentId} from "./open.js";
import {readStored, writeStored} from "./storage.js";

/** A document that came by a link for reading stays so in this tab, wherever the reader goes in between. */
export const wasOpenedForReading = (): boolean => readStored("session", "reading") === documentId.peek();

export const rememberReading = (isReading: boolean): void =>
  void writeStored("session", "reading", isReading ? documentId.peek() : undefined);
