import type {ComponentChildren} from "preact";
import {useMemo} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {keep} from "../../../i18n/keep.js";
import {type Notice, notice} from "../../document/notices.js";
import {documentId, opened} from "../../document/open.js";
import {readShelved, shelfVersion} from "../../document/shelf.js";
import {storageFailed} from "../../document/storage.js";
import {titleOf} from "../../document/title.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {Problems} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {closeIncoming, fileNotices, incoming, ownDialog} from "../import/receive.js";
import {downloadDocument} from "../sharing/files.js";
import type {Share} from "../sharing/parts.js";
import {citation} from "./cited.js";
import {dialog} from "./tools.js";

const ShareDialog = lazy(() => import("../sharing/dialog.js"));
const DocumentsDialog = lazy(() => import("../sharing/documents.js"));
const ImportDialog = lazy(() => import("../import/dialog.js"));
const ParaphraseDialog = lazy(() => import("./paraphrase.js"));

function PageNotice({text, problems, action, onClose}: Notice & {onClose: () => void}) {
  return (
    <div class="page-notice">
      {problems ? (
        <Problems title={text()} problems={problems} />
      ) : (
        <p class="notice good" role="status">
          {text()}
        </p>
      )}
      {action && (
        <button type="button" onClick={action.run}>
          {action.text()}
        </button>
      )}
      <button type="button" onClick={onClose}>
        {common.close()}
      </button>
    </div>
  );
}

function Notices() {
  return (
    <div class="notices screen-only">
      {storageFailed.value && (
        <p class="notice" role="alert">
          {keep.storageFailed()}{" "}
          <button type="button" onClick={downloadDocument}>
            {keep.download()}
          </button>
        </p>
      )}
      {fileNotices.value.map((one, i) => (
        <PageNotice key={i} {...one} onClose={() => (fileNotices.value = fileNotices.value.toSpliced(i, 1))} />
      ))}
      {notice.value && <PageNotice {...notice.value} onClose={() => (notice.value = undefined)} />}
    </div>
  );
}

/** Names the open document once it is stored, and says so while this browser has its only copy. */
function DocumentLine() {
  const stored = useMemo(() => readShelved(documentId.value), [documentId.value, shelfVersion.value]);
  if (!stored) return null;
  return (
    <p class="document-line note screen-only">
      <strong>{titleOf(opened.value.notebook)}</strong>
      {stored.copied !== stored.revisions[0] && (
        <>
          <span>{keep.onlyHere()}</span>
          <button type="button" class="opens" onClick={downloadDocument}>
            {keep.downloadCopy()}
          </button>
        </>
      )}
    </p>
  );
}

/** A page with what every page has around it: notices, and the dialogs for sharing, documents and importing. */
export function Frame({
  children,
  share,
  showsDocument,
}: {
  children: ComponentChildren;
  share: Share;
  showsDocument: boolean;
}) {
  const TableDialog = ownDialog.value ?? ImportDialog;
  const close = () => (dialog.value = undefined);
  return (
    <>
      <Notices />
      <Boundary>{children}</Boundary>
      <Boundary>
        {showsDocument && <DocumentLine />}
        {dialog.value === "share" && <ShareDialog share={share} onClose={close} />}
        {dialog.value === "documents" && <DocumentsDialog onClose={close} />}
        {citation.value && <ParaphraseDialog {...citation.value} onClose={() => (citation.value = undefined)} />}
        {incoming.value && <TableDialog key={incoming.value} {...incoming.value} onClose={closeIncoming} />}
      </Boundary>
    </>
  );
}
