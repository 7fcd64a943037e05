import {signal} from "@preact/signals";
import {InputError} from "fundcost";
import {checkFileSize} from "fundcost/files";
import {readNotebookLink} from "fundcost/notebook";
import {keep} from "../../../i18n/keep.js";
import {openAnother} from "../../document/documents.js";
import {takeHanded} from "../../document/hand-over.js";
import {notice} from "../../document/notices.js";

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

async function receive(content: Uint8Array | string, name: string, target?: Target): Promise<void> {
  const {openReceived} = await import("./open-received.js");
  incoming.value = (await openReceived(content, name, target)) ?? incoming.value;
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
