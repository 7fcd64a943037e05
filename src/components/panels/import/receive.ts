import {signal} from "@preact/signals";
import {InputError, parseFund} from "fundcost";
import {checkFileSize, openSheets, readJson} from "fundcost/files";
import {parseNotebookLazily, readNotebookLink} from "fundcost/notebook";
import {keep} from "../../../i18n/keep.js";
import {local} from "../../../i18n/language.js";
import {attempt} from "../../document/attempt.js";
import {isBackup, restoreBackup} from "../../document/backup.js";
import {openAnother} from "../../document/documents.js";
import {takeHanded} from "../../document/hand-over.js";
import {notice} from "../../document/notices.js";
import {adoptFund} from "../../document/own-funds.js";
import {dialog} from "../frame/tools.js";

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

let received = 0;

const SMALL_FILE = 100_000;
const OWN_KEYS = ["holdings", "orders", "channels", "scenario", "notebooks"];

async function openOwn(file: object): Promise<void> {
  if (isBackup(file)) {
    const count = restoreBackup(file);
    notice.value = {text: () => keep.restored({count, all: file.notebooks.length})};
    dialog.value = "documents";
  } else if ("channels" in file) {
    const {shortName} = adoptFund(parseFund(file));
    notice.value = {text: () => keep.fundAdded({name: local(shortName)})};
  } else openAnother(await parseNotebookLazily(file));
}

/** A scenario or a fund opens at once, even a faulty one, for the sake of its messages. Other JSON is a table. */
async function receive(content: Uint8Array | string, name: string, target?: Target): Promise<void> {
  const start = typeof content === "string" ? content.trimStart() : String.fromCharCode(...content.subarray(0, 10));
  const {value: json} = /\.json$/i.test(name) || /^\W{0,8}\{/.test(start) ? attempt(() => readJson(content)) : {};
  const isObject = typeof json === "object" && json !== null && !Array.isArray(json);
  if (isObject && OWN_KEYS.some((key) => key in json)) return openOwn(json);
  const isSmall = isObject && content.length < SMALL_FILE;
  if (isSmall && (await openSheets(content)).every(({rows}) => !rows.length)) return openOwn(json);
  incoming.value = {id: ++received, name, content, target};
}

export const receiveFile = (file: File, target?: Target): Promise<void> =>
  opening(async () => {
    const bytes = await bytesOf(file);
    notice.value = undefined;
    await receive(bytes, file.name, target);
  });

export const receiveText = (text: string, target?: Target): Promise<void> => opening(() => receive(text, "", target));

const receiveLink = () =>
  opening(async () => {
    const fragment = location.hash;
    if (!/^#[sn]\d+=/.test(fragment)) return;
    // Left in the address, the link would undo the user's changes at the next reload.
    history.replaceState(null, "", location.pathname + location.search);
    const linked = await readNotebookLink(fragment);
    if (linked) openAnother(linked);
  });

/** Takes a link, and any file dropped or table pasted on the page outside a field. */
export async function startReceiving(): Promise<void> {
  addEventListener("hashchange", receiveLink);
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  const take = (event: Event, data: DataTransfer | null) => {
    if (event.defaultPrevented || !data) return;
    const [file] = data.files;
    const text = data.getData("text/plain");
    if (text.trim().includes("\n") && !document.activeElement?.matches("input, textarea")) receiveText(text);
    else if (file) receiveFile(file);
    else return;
    event.preventDefault();
  };
  addEventListener("drop", (event) => take(event, event.dataTransfer));
  addEventListener("paste", (event) => take(event, event.clipboardData));
  await opening(async () => takeHanded());
  await receiveLink();
}
