import type {Scenario} from "fundcost";
import {parsePlainNotebook} from "fundcost/notebook";
import {pageUrl} from "./address.js";
import {openAnother} from "./documents.js";
import {synchronize} from "./keeper.js";
import {readStored, storageFailed, writeStored} from "./storage.js";
import {renamed} from "./title.js";

/** Goes to the notebook, which opens the scenario as another document. */
export function openInNotebook(scenario: Scenario, name: string, shown?: number): void {
  synchronize();
  const handed = renamed({...parsePlainNotebook(scenario), shown}, name);
  if (writeStored("session", "handed", handed)) location.assign(pageUrl("notebook"));
  else storageFailed.value = true;
}

export function takeHanded(): void {
  const handed = readStored("session", "handed");
  if (handed && writeStored("session", "handed", undefined)) openAnother(parsePlainNotebook(handed));
}
