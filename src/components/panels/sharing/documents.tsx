import {signal} from "@preact/signals";
import {type Notebook, parsePlainNotebook} from "fundcost/notebook";
import {useMemo, useState} from "preact/hooks";
import {dateTime} from "../../../i18n/format.js";
import {keep} from "../../../i18n/keep.js";
import {sharing} from "../../../i18n/sharing.js";
import {attempt} from "../../document/attempt.js";
import {duplicate, openBlank, openStored, remove, rename} from "../../document/documents.js";
import {openInNotebook} from "../../document/hand-over.js";
import {opened} from "../../document/open.js";
import {allShelved, shelfVersion} from "../../document/shelf.js";
import {storageFailed} from "../../document/storage.js";
import {titleOf} from "../../document/title.js";
import {downloadJson} from "../../kit/download.js";
import {TextField} from "../../kit/ui/fields.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {Dialog} from "../../kit/ui/layout.js";
import {receiveFile} from "../import/receive.js";
import {Templates} from "../templates/templates.js";
import {downloadBackup} from "./files.js";

interface Entry {
  readonly id: string;
  readonly savedAt: string;
  /** Undefined if what is stored cannot be read. */
  readonly notebook: Notebook | undefined;
  readonly stored: unknown;
}

/** Those deleted since the page was opened, which can still be brought back. */
const removed = signal<readonly {name: string; restore: () => void}[]>([]);

function Renaming({id, notebook, onDone}: {id: string; notebook: Notebook; onDone: () => void}) {
  const [name, setName] = useState(titleOf(notebook));
  const submit = (event: Event) => {
    event.preventDefault();
    rename(id, name.trim());
    onDone();
  };
  return (
    <form class="actions grow" onSubmit={submit} ref={(form) => form?.querySelector("input")?.focus()}>
      <div class="grow">
        <TextField bare label={sharing.name()} value={name} onChange={setName} />
      </div>
      <button type="submit" class="primary">
        {sharing.save()}
      </button>
    </form>
  );
}

function Row({entry, onOpen, onRemove}: {entry: Entry; onOpen: () => void; onRemove: (name: string) => void}) {
  const {id, notebook, savedAt, stored} = entry;
  const [isRenaming, setRenaming] = useState(false);
  if (notebook && isRenaming) return <Renaming id={id} notebook={notebook} onDone={() => setRenaming(false)} />;
  const name = notebook ? titleOf(notebook) : sharing.unreadableName();
  const isOpen = id === opened.value.id;
  const action = (text: string, run: () => void) => (
    <button type="button" class="small" aria-label={`${text}: ${name}`} onClick={run}>
      {text}
    </button>
  );
  return (
    <>
      <span class="about">
        <strong>{name}</strong>
        <br />
        <span class="note">{[isOpen && sharing.isOpen(), dateTime(savedAt)].filter(Boolean).join(" · ")}</span>
      </span>
      {notebook ? (
        <>
          {!isOpen && action(sharing.openSaved(), onOpen)}
          {action(sharing.rename(), () => setRenaming(true))}
          {action(sharing.duplicate(), () => duplicate(notebook))}
        </>
      ) : (
        action(sharing.asFile(), () => downloadJson("fundcost", stored))
      )}
      {savedAt && action(sharing.delete(), () => onRemove(name))}
    </>
  );
}

/** The documents of this browser. */
export default function DocumentsDialog({onClose}: {onClose: () => void}) {
  const shelved = useMemo(
    () =>
      allShelved().map(
        ({id, savedAt, notebook}): Entry => ({
          id,
          savedAt,
          stored: notebook,
          notebook: attempt(() => parsePlainNotebook(notebook)).value,
        }),
      ),
    [shelfVersion.value],
  );
  const {id, notebook} = opened.value;
  const own = {id, notebook, stored: notebook, savedAt: shelved.find((entry) => entry.id === id)?.savedAt ?? ""};
  const closing = (action: () => unknown) => {
    onClose();
    action();
  };
  return (
    <Dialog title={keep.documents()} onClose={onClose}>
      <p class={storageFailed.value ? "notice" : "note"}>
        {storageFailed.value ? keep.storageFailed() : sharing.listNote()}
      </p>
      <div class="actions">
        <button type="button" onClick={() => closing(openBlank)}>
          {sharing.blank()}
        </button>
        <FileButton text={sharing.openFile()} onFile={(file) => closing(() => receiveFile(file))} />
        <button type="button" onClick={downloadBackup}>
          {sharing.backUp()}
        </button>
      </div>
      <Templates onChoose={(template) => closing(() => openInNotebook(template, titleOf(template)))} />
      {removed.value.map((one, i) => (
        <p key={i} class="notice" role="status">
          {sharing.deleted({name: one.name})}{" "}
          <button
            type="button"
            onClick={() => {
              one.restore();
              removed.value = removed.value.filter((other) => other !== one);
            }}
          >
            {keep.restore()}
          </button>
        </p>
      ))}
      <ul class="saved">
        {[own, ...shelved.filter((entry) => entry.id !== id)].map((entry) => (
          <li key={entry.id}>
            <Row
              entry={entry}
              onOpen={() => closing(() => openStored(entry.id))}
              onRemove={(name) => (removed.value = [...removed.value, {name, restore: remove(entry.id)}])}
            />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
