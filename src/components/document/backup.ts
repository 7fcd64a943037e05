import {parsePlainNotebook} from "fundcost/notebook";
import {attempt} from "./attempt.js";
import {synchronize} from "./keeper.js";
import {opened} from "./open.js";
import {isSame} from "./patch.js";
import {allShelved, nextShelved, readShelved, writeShelved} from "./shelf.js";
import {randomId, storageFailed} from "./storage.js";

export interface Backup {
  readonly format: "backup";
  readonly version: 1;
  readonly notebooks: readonly unknown[];
  /** When each was last changed. */
  readonly savedAt?: readonly unknown[];
}

export const isBackup = (file: unknown): file is Backup =>
  (file as Partial<Backup> | null)?.format === "backup" && Array.isArray((file as Backup).notebooks);

/** Notes that a document, as it stands, is also in a file. */
export function markCopied(id: string): void {
  const shelved = readShelved(id);
  if (shelved) writeShelved(id, {...shelved, copied: shelved.revisions[0]});
}

/** Every document of this browser as one value. */
export function makeBackup(): Backup {
  synchronize();
  const {id, notebook} = opened.peek();
  const others = allShelved().filter((other) => other.id !== id);
  for (const one of [{id}, ...others]) markCopied(one.id);
  return {
    format: "backup",
    version: 1,
    notebooks: [notebook, ...others.map((other) => other.notebook)],
    savedAt: [readShelved(id), ...others].map((one) => one?.savedAt),
  };
}

/** Adds a backup's documents to this browser's, except those that it has. Returns how many were added. */
export function restoreBackup({notebooks, savedAt}: Backup): number {
  const present = allShelved();
  const missing = notebooks
    .map((given, i) => ({notebook: attempt(() => parsePlainNotebook(given)).value ?? given, when: savedAt?.[i]}))
    .filter(({notebook}) => !present.some((other) => isSame(other.notebook, notebook)));
  const added = missing.filter(({notebook, when}) => {
    const shelved = nextShelved(notebook);
    return writeShelved(randomId(), {
      ...shelved,
      copied: shelved.revisions[0],
      ...(typeof when === "string" && {savedAt: when}),
    });
  });
  if (added.length < missing.length) storageFailed.value = true;
  return added.length;
}
