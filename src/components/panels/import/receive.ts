import {signal} from "@preact/signals";
import {InputError} from "fundcost";
import {checkFileSize} from "fundcost/files";
import {type Notebook, parseNotebookLazily, readNotebookLink, withToday} from "fundcost/notebook";
import type {ComponentType} from "preact";
import {today} from "../../../i18n/format.js";
import {keep} from "../../../i18n/keep.js";
import {pageUrl} from "../../document/address.js";
import type {Objection} from "../../document/attempt.js";
import {openAnother} from "../../document/documents.js";
import {takeHanded} from "../../document/hand-over.js";
import {synchronize} from "../../document/keeper.js";
import {type Notice, notice} from "../../document/notices.js";
import {documentId, notebook} from "../../document/open.js";
import {isReading} from "../../document/reading.js";
import {storageFailed} from "../../document/storage.js";

/** Where a path goes: the market of all holdings, the exchange rate, or the holding at that place. */
export type Target = "all" | "usdRub" | number;

export interface Incoming {
  readonly name: string;
  readonly id: number;
  readonly content: Uint8Array | string;
  readonly target?: Target | undefined;
}

/** A table that waits for the user to say what it is. */
export const incoming = signal<Incoming | undefined>(undefined);

export type TableDialog = ComponentType<Incoming & {onClose: () => void}>;

/** Set by a page that takes tables for itself. It opens in place of the dialog that puts them in the plan. */
export const ownDialog = signal<TableDialog | undefined>(undefined);

type RiskHistory = NonNullable<NonNullable<Notebook["risk"]>["history"]>;

/** Set while Risk is in view. It takes prices or a market that came with no `target`, so that the plan stays as it is. */
export const historyTaker = signal<((history: RiskHistory) => Objection) | undefined>(undefined);

/** What became of each of several files that came together, where a later file's notice would have replaced it. */
export const fileNotices = signal<readonly Notice[]>([]);

const waiting: File[] = [];
let isTaking = false;
/** The page to go to once no file is waiting. */
let destination: string | undefined;

/** Runs an action on something that came from outside. Bad input becomes a notice and changes nothing. */
export async function opening(action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notice.value = {text: keep.notOpened, problems: error.problems};
  }
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

async function receive(content: Uint8Array | string, name: string, target?: Target): Promise<void> {
  const {openReceived} = await import("./open-received.js");
  const before = documentId.peek();
  incoming.value = (await openReceived(content, name, target)) ?? incoming.value;
  if (documentId.peek() === before) return;
  // Only the notebook's page has a reading view.
  if (isReading.peek()) goToPage("notebook");
  else followRealDeals();
}

export const receiveFile = (file: File, target?: Target): Promise<void> =>
  opening(async () => {
    const bytes = await bytesOf(file);
    notice.value = undefined;
    await receive(bytes, file.name, target);
  });

async function takeOneOfSeveral(file: File): Promise<void> {
  await receiveFile(file);
  const said = notice.peek();
  if (!said || said.action) return;
  fileNotices.value = [...fileNotices.peek(), {...said, text: () => `${file.name}: ${said.text()}`}];
  notice.value = undefined;
}

/** Takes the waiting files up to the first that needs its dialog answered. */
async function takeInTurn(): Promise<void> {
  if (isTaking || incoming.peek()) return;
  const file = waiting.shift();
  if (file) {
    isTaking = true;
    return takeOneOfSeveral(file).finally(() => {
      isTaking = false;
      void takeInTurn();
    });
  }
  const url = destination;
  destination = undefined;
  // Leaving would take away the reason why a file was refused before anyone had read it.
  if (!url || fileNotices.peek().some(({problems}) => problems)) return;
  synchronize();
  location.assign(url);
}

export function receiveFiles(files: readonly File[]): void {
  const [first] = files;
  if (!isTaking && !waiting.length) {
    fileNotices.value = [];
    if (first && files.length === 1) return void receiveFile(first);
  }
  waiting.push(...files);
  void takeInTurn();
}

/** Closes a table's dialog, and goes on to the next file. */
export function closeIncoming(): void {
  incoming.value = undefined;
  void takeInTurn();
}

/** Goes to the page that shows what was received, once the files that came with it have had their turn. */
export function leaveFor(url: string): void {
  destination = url;
  closeIncoming();
}

function isOn(page: string): boolean {
  const bare = (path: string) => path.replace(/(\/index)?(\.html|\/)?$/, "");
  return bare(new URL(pageUrl(page), location.href).pathname) === bare(location.pathname);
}

/** Whether the page is open, or will be once the waiting files have had their turn. */
export const isBoundFor = (page: string): boolean => isOn(page) || destination === urlOf(page);

const urlOf = (page: string) => new URL(pageUrl(page), location.href).href;

/** Leaves for a page, unless it is open or the document could not be stored for it. */
export function goToPage(page: "notebook" | "portfolio"): void {
  if (isOn(page)) return;
  synchronize();
  if (!storageFailed.peek()) leaveFor(urlOf(page));
}

/** Compare has nothing to say of real deals, so a document of them that arrives there goes on to My portfolio. */
function followRealDeals(): void {
  const isCompare = ["index", "holding-period", "risk"].some(isOn);
  if (isCompare && notebook.peek().scenario.account !== undefined) goToPage("portfolio");
}

export const receiveText = (text: string, target?: Target): Promise<void> => opening(() => receive(text, "", target));

const receiveLink = () =>
  opening(async () => {
    const url = new URL(location.href);
    const fragment = url.hash;
    const hasDocument = /^#[sn]\d+=/.test(fragment);
    const isForReading = url.searchParams.get("view") === "read";
    if (!hasDocument && !isForReading) return;
    // Left in the address, the link would undo the user's changes at the next reload, and its view would apply to other documents.
    if (hasDocument) url.hash = "";
    if (isForReading) url.searchParams.delete("view");
    history.replaceState(null, "", url);
    const linked = hasDocument ? await readNotebookLink(fragment) : notebook.peek();
    if (!linked) return;
    // Computed for today, it is the same as the copy that an earlier visit of today has left.
    const current = linked.today ? await parseNotebookLazily(withToday(linked, today())) : linked;
    openAnother(isForReading ? {...current, view: "read"} : current);
    followRealDeals();
  });

/** Takes a link, and any file dropped or table pasted on the page outside a field. */
export async function startReceiving(): Promise<void> {
  addEventListener("hashchange", receiveLink);
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  const take = (event: Event, data: DataTransfer | null) => {
    if (event.defaultPrevented || !data) return;
    const files = [...data.files];
    // A file manager adds the files' paths as lines of text, and a spreadsheet adds a picture of the copied cells.
    const text = files.some(({type}) => !type.startsWith("image/")) ? "" : data.getData("text/plain");
    if (text.trim().includes("\n") && !document.activeElement?.matches("input, textarea")) receiveText(text);
    else if (files.length) receiveFiles(files);
    else return;
    event.preventDefault();
  };
  addEventListener("drop", (event) => take(event, event.dataTransfer));
  addEventListener("paste", (event) => take(event, event.clipboardData));
  await opening(async () => takeHanded());
  await receiveLink();
}
