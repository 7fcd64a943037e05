import {parseFund} from "fundcost";
import {parsePlainNotebook} from "fundcost/notebook";
import {attempt} from "./attempt.js";
import {blankNotebook} from "./blank.js";
import {isSame} from "./patch.js";
import {nextShelved, writeShelved} from "./shelf.js";
import {randomId, readStored, storedIds, writeStored} from "./storage.js";

// The first release kept the work in hand, saved scenarios, funds and the designer's draft under keys of their own.

interface Work {
  readonly scenario?: object;
  readonly drafts?: unknown[];
  readonly name?: string;
  readonly savedAt?: string;
}

type Area = Parameters<typeof readStored>[0];
const read = <T>(area: Area, key: string) => readStored(area, key) as T | undefined;

function notebookOf({scenario, drafts, name}: Work, more: object = {}): unknown {
  const notebook = {
    format: "notebook",
    version: 1,
    scenario: name ? {...scenario, name} : scenario,
    drafts: drafts?.length ? drafts : undefined,
    ...more,
  };
  // What cannot be read is kept as it is, and can still be downloaded from the list.
  return attempt(() => parsePlainNotebook(notebook)).value ?? notebook;
}

/** The work in hand of this tab, or of the browser, with all that went with it. */
function workIn(area: Area): unknown {
  const either = <T>(key: string) => read<T>(area, key) ?? read<T>("local", key);
  const [work, design] = [either<Work>("work"), either<{version?: number}>("design")];
  const funds = storedIds("fund").flatMap((id) => attempt(() => parseFund(read("local", `fund:${id}`))).value ?? []);
  const shown = read<{holding: number}>("session", "shown")?.holding ?? -1;
  const {depositPercent, ...risk} = read<{depositPercent?: string}>("session", "risk") ?? {};
  if (!work && !design && !funds.length) return undefined;
  const {version: _, ...study} = design ?? {};
  const given = work ?? blankNotebook();
  const deposit = depositPercent && {deposit: {percent: depositPercent}};
  return notebookOf(
    {...given, scenario: {...given.scenario, ...deposit}},
    {
      funds: funds.length ? funds : undefined,
      study: design && {...study, announced: read<{date: string}>("session", "announcement")?.date},
      shown: shown < 0 ? undefined : shown,
      risk: depositPercent && risk,
    },
  );
}

/** Puts a document in the place of old keys. They make room for it, and come back if it still does not fit. */
function replace(keys: readonly (readonly [Area, string])[], id: string, notebook: unknown, savedAt?: string): boolean {
  const old = keys.map(([area, key]) => ({area, key, value: readStored(area, key)}));
  for (const {area, key} of old) writeStored(area, key, undefined);
  const shelved = nextShelved(notebook);
  if (writeShelved(id, {...shelved, savedAt: savedAt ?? shelved.savedAt})) return true;
  for (const {area, key, value} of old) writeStored(area, key, value);
  return false;
}

/** Turns whatever the first release stored into documents. */
export function migrateStorage(): void {
  for (const id of storedIds("scenario")) {
    const work = read<Work>("local", `scenario:${id}`) ?? {};
    replace([["local", `scenario:${id}`]], `saved-${id}`, notebookOf(work), work.savedAt);
  }
  const [browsers, tabs] = [workIn("local"), workIn("session")];
  const keysIn = (area: Area, keys: string[]) => keys.map((key) => [area, key] as const);
  const sessionKeys = keysIn("session", ["work", "design", "shown", "risk", "announcement", "opened"]);
  const localKeys = keysIn("local", ["work", "design", ...storedIds("fund").map((id) => `fund:${id}`)]);
  const isOne = isSame(browsers, tabs);
  const open = (notebook: unknown, keys: typeof localKeys, areas: Area[]) => {
    const id = randomId();
    if (notebook && replace(keys, id, notebook)) for (const area of areas) writeStored(area, "document", id);
  };
  open(browsers, isOne ? [...localKeys, ...sessionKeys] : localKeys, ["local", "session"]);
  if (!isOne) open(tabs, sessionKeys, ["session"]);
}
