import {signal} from "@preact/signals";
import {common} from "../../../i18n/common.js";
import {keep} from "../../../i18n/keep.js";
import {language} from "../../../i18n/language.js";
import {chooseLanguage} from "../../document/address.js";
import {opened, travel} from "../../document/open.js";

export const dialog = signal<"share" | "documents" | undefined>(undefined);

const ICONS = {
  undo: "M8 4 3 9l5 5M3 9h9a5 5 0 0 1 0 9h-2",
  redo: "m12 4 5 5-5 5m5-5H8a5 5 0 0 0 0 9h2",
  documents: "M2 5h6l2 2h8v9H2z",
  share: "M10 13V2M6 6l4-4 4 4M3 11v7h14v-7",
};

function Tool({
  icon,
  text,
  run,
  disabled,
}: {
  icon: keyof typeof ICONS;
  text: string;
  run: () => void;
  disabled?: boolean;
}) {
  return (
    <button type="button" class={`quiet tool ${icon}`} title={text} aria-label={text} disabled={disabled} onClick={run}>
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
      <span>{text}</span>
    </button>
  );
}

/** The header's buttons. */
export function Tools() {
  const {undo, redo} = opened.value;
  const other = language.value === "en" ? "ru" : "en";
  return (
    <>
      <Tool icon="undo" text={keep.undo()} disabled={!undo.length} run={() => travel("undo")} />
      <Tool icon="redo" text={keep.redo()} disabled={!redo.length} run={() => travel("redo")} />
      <Tool icon="documents" text={keep.documents()} run={() => (dialog.value = "documents")} />
      <Tool icon="share" text={keep.open()} run={() => (dialog.value = "share")} />
      <button type="button" class="quiet" lang={other} onClick={() => chooseLanguage(other)}>
        {common.ownLanguage[other]}
      </button>
    </>
  );
}
