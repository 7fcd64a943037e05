import {effect} from "@preact/signals";
import {type ComponentType, render} from "preact";
import {language} from "../../../i18n/language.js";
import {startAddress} from "../../document/address.js";
import {loadCauses} from "../../document/attempt.js";
import {startDocuments} from "../../document/documents.js";
import {documentId} from "../../document/open.js";
import {startReceiving} from "../import/receive.js";
import type {Share} from "../sharing/parts.js";
import {openCitation} from "./cited.js";
import {Frame} from "./frame.js";
import {startMenus} from "./menus.js";
import {Tools} from "./tools.js";

interface Page {
  /** Left out, the built page is all there is. */
  readonly View?: ComponentType;
  /** What a link to this page carries. */
  readonly share?: Share;
  /** Whether the page is a view of the user's document. */
  readonly showsDocument?: boolean;
  /** Runs once the document is open, before it is first drawn. */
  readonly onOpen?: () => void;
}

function skipToContent(): void {
  const main = document.querySelector("main");
  main?.setAttribute("tabindex", "-1");
  main?.focus();
}

function followLanguage(): void {
  document.documentElement.lang = language.value;
  const title = document.querySelector<HTMLMetaElement>(`meta[name="title-${language.value}"]`);
  if (title) document.title = title.content;
}

/** By then a slow phone has its answer, which fetching the rest of the site would hold up. */
const KEEP_OFFLINE_AFTER_MS = 3000;

function keepOffline(): void {
  const worker = document.querySelector<HTMLMetaElement>('meta[name="offline-worker"]');
  if (worker) navigator.serviceWorker?.register(worker.content).catch(() => {});
}

/** Brings a built page to life: the header's buttons, and the page's view in place of its stand-in. */
export async function mount(
  root: Element,
  {View, share = () => ({}), showsDocument = !!View, onOpen}: Page = {},
): Promise<void> {
  startAddress(document.querySelector<HTMLAnchorElement>("a.brand")?.href ?? location.href);
  effect(followLanguage);
  startMenus();
  startDocuments();
  await startReceiving();
  onOpen?.();
  const Root = () => (
    <Frame share={share} showsDocument={showsDocument}>
      {View && <View key={documentId.value} />}
    </Frame>
  );
  const tools = document.querySelector("#tools") ?? root;
  for (const place of [tools, root]) place.replaceChildren();
  render(<Tools />, tools);
  render(<Root />, root);
  document.querySelector(".skip")?.addEventListener("click", skipToContent);
  document.addEventListener("click", openCitation);
  setTimeout(keepOffline, KEEP_OFFLINE_AFTER_MS);
  // If the fetch fails, a field still refuses a bad value, only without its cause.
  await loadCauses().catch(() => {});
  document.documentElement.dataset.ready = "";
}
