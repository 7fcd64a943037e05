import {batch, effect, signal} from "@preact/signals";
import {parseScenario, type Scenario} from "fundcost";
import {date, today} from "../../i18n/format.js";
import {keep} from "../../i18n/keep.js";
import {type Draft, drafts, isDraft} from "../panels/sheet/typed-fields.js";
import {notice} from "./notices.js";
import {type Attempt, attempt, defaultScenario, scenario} from "./scenario.js";
import {readStored, storedKeys, writeStored} from "./storage.js";

/** Everything that the user is working on, as the browser stores it. */
export interface Work {
  readonly version: 1;
  readonly scenario: Scenario;
  readonly drafts: readonly Draft[];
}

export interface SavedWork {
  readonly key: string;
  readonly name: string;
  readonly savedAt: string;
  readonly stored: unknown;
}

const currentWork = (): Work => ({version: 1, scenario: scenario.value, drafts: drafts.value});
export const workOn = (opened: Scenario): Work => ({version: 1, scenario: opened, drafts: []});
const fingerprint = (work: Partial<Work>) => JSON.stringify([work.scenario, work.drafts]);

/** Counts the times that the whole work was swapped, so that views can drop what they remember of the old one. */
export const generation = signal(0);

export function parseWork(stored: unknown): Attempt<Work> {
  const {version, scenario: given, drafts: rows} = (stored ?? {}) as Record<string, unknown>;
  return attempt(() => ({
    ...workOn(parseScenario(version === 1 ? given : {version})),
    drafts: Array.isArray(rows) ? rows.filter(isDraft) : [],
  }));
}

function show(work: Work): void {
  batch(() => {
    scenario.value = work.scenario;
    drafts.value = work.drafts;
    generation.value++;
  });
}

export function savedWork(): SavedWork[] {
  return storedKeys("scenario")
    .map((key) => {
      const stored = readStored("local", key) as Partial<SavedWork> | undefined;
      return {key, name: String(stored?.name ?? ""), savedAt: String(stored?.savedAt ?? ""), stored};
    })
    .sort((a, b) => b.savedAt.localeCompare(a.savedAt));
}

/** Stores a copy under a key that no tab has used, and returns that key. */
export function saveCopy(work: unknown, name: string): string | undefined {
  const key = `scenario:${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
  return writeStored("local", key, {...(work as object), name, savedAt: new Date().toISOString()}) ? key : undefined;
}

/**
 * Saves the work under a name. It replaces only the very copy that this tab last saved or opened, and only under the
 * same name: what another tab has saved since has a key of its own and stays.
 */
export function saveWork(name: string): boolean {
  const earlier = savedWork().find((saved) => saved.key === readStored("session", "opened") && saved.name === name);
  const key = saveCopy(currentWork(), name);
  if (!key) return false;
  if (earlier) writeStored("local", earlier.key, undefined);
  return writeStored("session", "opened", key);
}

/** Keeps a copy of the work in hand, unless it is untouched or already saved. Returns the copy's name, or false if it failed. */
export function backUpWork(): string | undefined | false {
  const known = [workOn(defaultScenario()), ...savedWork().map(({stored}) => (stored ?? {}) as Partial<Work>)];
  const now = fingerprint(currentWork());
  if (known.some((work) => fingerprint(work) === now)) return undefined;
  const name = keep.backupName({date: date(today()), time: new Date().toTimeString().slice(0, 5)});
  return saveCopy(currentWork(), name) ? name : false;
}

/** Opens other work without losing what is in hand. */
export function replaceWork(next: Work, key?: string): void {
  const previous = currentWork();
  if (fingerprint(previous) === fingerprint(next)) return void writeStored("session", "opened", key);
  const backup = backUpWork();
  show(next);
  writeStored("session", "opened", key);
  const text = backup ? () => keep.keptAs({name: backup}) : keep.notKept;
  notice.value =
    backup === undefined ? undefined : {text, action: {text: keep.goBack, run: () => replaceWork(previous)}};
}

/** A change that throws away something laborious, such as the user's own orders. */
export const replaceInWork = (change: Partial<Scenario>): void =>
  replaceWork({...currentWork(), scenario: {...scenario.peek(), ...change}});

let pending: ReturnType<typeof setTimeout> | undefined;

function store(): void {
  if (pending === undefined) return;
  clearTimeout(pending);
  pending = undefined;
  // The session's copy is this tab's own; the local one is where a new tab starts from.
  for (const area of ["session", "local"] as const) writeStored(area, "work", currentWork());
}

function restore(): void {
  const stored = readStored("session", "work") ?? readStored("local", "work");
  if (stored === undefined) return;
  const {value, problems} = parseWork(stored);
  if (value) {
    show(value);
    return;
  }
  if (saveCopy(stored, keep.unreadableName()))
    for (const area of ["session", "local"] as const) writeStored(area, "work", undefined);
  notice.value = {text: keep.unreadable, problems};
}

/** Restores the work, and stores each change, so that it survives a reload and a change of page. */
export function startKeeping(): void {
  restore();
  let starting = true;
  effect(() => {
    currentWork();
    if (starting) return;
    clearTimeout(pending);
    pending = setTimeout(store, 300);
  });
  starting = false;
  addEventListener("pagehide", store);
  document.addEventListener("visibilitychange", store);
  addEventListener("pageshow", ({persisted}) => persisted && restore());
}
