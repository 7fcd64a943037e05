import {writeLink} from "fundcost/files";
import {useEffect, useMemo, useState} from "preact/hooks";
import {keep} from "../../../i18n/keep.js";
import {linkHere} from "../../document/address.js";
import {defaultScenario, scenario} from "../../document/scenario.js";
import {storageFailed} from "../../document/storage.js";
import {replaceWork, workOn} from "../../document/work.js";
import {downloadJson} from "../../kit/download.js";
import {outcomesFrom} from "../../kit/explain/outcomes.js";
import {dealCount} from "../../kit/ledger/run.js";
import {useLedgers} from "../../kit/ledger/use.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {WorkStatus} from "../../kit/ui/job.js";
import {Dialog} from "../../kit/ui/layout.js";
import {LinkBox} from "../../kit/ui/share.js";
import {receiveFile} from "../import/receive.js";
import {drafts} from "../sheet/typed-fields.js";
import {exportCsv, exportXlsx} from "./export.js";
import {SavedScenarios} from "./saved.js";

const MOST_EXPORTED_DEALS = 100_000;

function ScenarioLink() {
  const [link, setLink] = useState<{fragment: string | undefined}>();
  useEffect(() => void writeLink(scenario.value).then((fragment) => setLink({fragment})), [scenario.value]);
  if (!link) return <p class="note">{keep.linkNote()}</p>;
  if (!link.fragment) return <p class="notice">{keep.tooLong()}</p>;
  return (
    <>
      <p class="note">{keep.linkNote()}</p>
      <LinkBox url={linkHere(link.fragment)} />
    </>
  );
}

export default function KeepDialog({onClose}: {onClose: () => void}) {
  const isTooLong = dealCount(scenario.value) > MOST_EXPORTED_DEALS;
  const job = useLedgers(useMemo(() => ({scenario: scenario.value, byOrder: !isTooLong}), [scenario.value]));
  const result = job.status === "done" && !isTooLong ? job.done?.value : undefined;
  const exporting = (write: typeof exportCsv) => () =>
    result && write(outcomesFrom(scenario.value, result), scenario.value);
  const closing =
    <T,>(action: (value: T) => unknown) =>
    (value: T) => {
      onClose();
      setTimeout(() => action(value), 50);
    };
  return (
    <Dialog title={keep.open()} onClose={onClose}>
      {drafts.value.length > 0 && <p class="notice">{keep.draftsLeftOut()}</p>}
      <h3>{keep.link()}</h3>
      <ScenarioLink />
      <h3>{keep.files()}</h3>
      <div class="actions">
        <button type="button" onClick={() => downloadJson("fundcost-scenario", scenario.value)}>
          {keep.download()}
        </button>
        <FileButton text={keep.openFile()} onFile={closing(receiveFile)} />
        <button type="button" disabled={!result} onClick={exporting(exportCsv)}>
          {keep.csv()}
        </button>
        <button type="button" disabled={!result} onClick={exporting(exportXlsx)}>
          {keep.xlsx()}
        </button>
        <button type="button" onClick={closing(() => print())}>
          {keep.print()}
        </button>
        <button type="button" onClick={closing(() => replaceWork(workOn(defaultScenario())))}>
          {keep.reset()}
        </button>
      </div>
      {isTooLong ? <p class="note">{keep.tooManyDeals()}</p> : <WorkStatus job={job} />}
      <h3>{keep.saved()}</h3>
      {storageFailed.value && <p class="notice">{keep.storageFailed()}</p>}
      <SavedScenarios onOpened={onClose} />
    </Dialog>
  );
}
