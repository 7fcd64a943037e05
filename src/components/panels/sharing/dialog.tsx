import {type Scenario, withoutBackOffice} from "fundcost";
import {type Notebook, writeNotebookLink} from "fundcost/notebook";
import {useEffect, useMemo, useState} from "preact/hooks";
import {number} from "../../../i18n/format.js";
import {keep} from "../../../i18n/keep.js";
import {sharing} from "../../../i18n/sharing.js";
import {workbook} from "../../../i18n/workbook.js";
import {linkHere} from "../../document/address.js";
import {blankNotebook} from "../../document/blank.js";
import {notebook} from "../../document/open.js";
import {plan} from "../../document/plan.js";
import {ownShowcase} from "../../document/showcase.js";
import {runByOrder} from "../../jobs/by-order.js";
import {dealCount, isLong} from "../../jobs/ledgers.js";
import {outcomesFrom} from "../../kit/explain/outcomes.js";
import {Check} from "../../kit/ui/choices.js";
import {useJob, useWork, WorkStatus} from "../../kit/ui/job.js";
import {Dialog} from "../../kit/ui/layout.js";
import {LinkBox} from "../../kit/ui/share.js";
import {useViewSetting} from "../../kit/ui/view-setting.js";
import {exportCsv, exportXlsx} from "./export.js";
import {downloadDocument, downloadNotebook} from "./files.js";
import {contentsOf, hasSolutions, type Share, withoutOwnFunds, withoutSolutions} from "./parts.js";

const LONGEST_IN_MESSENGERS = 4000;
const MOST_EXPORTED_DEALS = 100_000;

function inView(link: string, isForReading: boolean): string {
  const url = new URL(link);
  if (isForReading) url.searchParams.set("view", "read");
  return url.href;
}

function NotebookLink({parts, isForReading}: {parts: Partial<Notebook>; isForReading: boolean}) {
  const part = useMemo(() => ({...blankNotebook(), shown: undefined, ...parts}), [parts]);
  const [link, setLink] = useState<{fragment: string | undefined}>();
  useEffect(() => void writeNotebookLink(part).then((fragment) => setLink({fragment})), [part]);
  if (!link) return null;
  const url = link.fragment && inView(linkHere(link.fragment), isForReading);
  return (
    <>
      {(!url || url.length > LONGEST_IN_MESSENGERS) && (
        <p class="notice">
          {url ? sharing.long({length: number(url.length), most: number(LONGEST_IN_MESSENGERS)}) : sharing.tooLong()}{" "}
          <button type="button" onClick={() => downloadNotebook(isForReading ? {...part, view: "read"} : part)}>
            {sharing.asFile()}
          </button>
        </p>
      )}
      {url && <LinkBox url={url} />}
    </>
  );
}

function Exports({scenario, inView}: {scenario: Scenario; inView: string | undefined}) {
  const request = useMemo(() => ({scenario, followsDeals: true}), [scenario]);
  const job = useWork("byOrder", runByOrder, request, isLong(scenario));
  const runs = job.status === "done" ? job.done?.value : undefined;
  const weighJob = useJob("weighing", job.problems ? undefined : scenario);
  const weighing = weighJob.done?.request === scenario ? weighJob.done.value : undefined;
  const periodJob = useJob("exportedPeriods", job.problems ? undefined : scenario);
  const periods = periodJob.done?.request === scenario ? periodJob.done.value : undefined;
  const [figure] = useViewSetting("figure");
  const button = (text: string, write: typeof exportXlsx, isWaiting = false) => (
    <button
      type="button"
      disabled={!runs || !weighing || isWaiting}
      onClick={() =>
        runs && weighing && write(outcomesFrom(scenario, runs), scenario, weighing, {periods, inView, figure})
      }
    >
      {text}
    </button>
  );
  return (
    <>
      {button(sharing.csv(), exportCsv)}
      {button(sharing.xlsx(), exportXlsx, periodJob.status === "running")}
      {!runs ? <WorkStatus job={job} /> : weighing ? <WorkStatus job={periodJob} /> : <WorkStatus job={weighJob} />}
      {runs && !periods && periodJob.status !== "running" && <p class="note">{workbook.noMonths()}</p>}
    </>
  );
}

export default function ShareDialog({share, onClose}: {share: Share; onClose: () => void}) {
  const whole = useMemo(share, [notebook.value]);
  const trimmed = useMemo(() => withoutOwnFunds(whole), [whole]);
  const [leavesOut, setLeavesOut] = useState(false);
  const [isForReading, setForReading] = useState(false);
  const [hidesSolutions, setHidesSolutions] = useState(false);
  const chosen = (leavesOut && trimmed) || whole;
  const isUnsolved = isForReading && hidesSolutions;
  const shared = useMemo(() => (isUnsolved ? withoutSolutions(chosen) : chosen), [chosen, isUnsolved]);
  const {parts, place} = shared;
  const contents = contentsOf(shared);
  const scenario = useMemo(
    () => (whole.parts?.scenario && !whole.parts.mine ? withoutBackOffice(plan.value) : undefined),
    [whole],
  );
  const isTooLong = scenario && dealCount(scenario) > MOST_EXPORTED_DEALS;
  const printPage = () => {
    onClose();
    setTimeout(print, 50);
  };
  return (
    <Dialog title={keep.open()} onClose={onClose}>
      <h3>{sharing.linkToPage()}</h3>
      <p>{contents.length ? sharing.carries() : sharing.carriesNothing()}</p>
      <ul class="steps contents">
        {contents.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      {ownShowcase.value && <p class="notice">{sharing.lacksShowcase()}</p>}
      {trimmed && <Check label={sharing.leaveOwnOut()} value={leavesOut} onChange={setLeavesOut} />}
      {whole.isReadable && <Check label={sharing.forReading()} value={isForReading} onChange={setForReading} />}
      {isForReading && hasSolutions(whole) && (
        <Check label={sharing.leaveSolutionsOut()} value={hidesSolutions} onChange={setHidesSolutions} />
      )}
      {parts ? <NotebookLink parts={parts} isForReading={isForReading} /> : <LinkBox url={linkHere(place?.fragment)} />}
      <h3>{sharing.files()}</h3>
      {parts && (
        <p class="note">
          {sharing.wholeNote()} {notebook.value.mine && sharing.withMine()}
        </p>
      )}
      <div class="actions">
        {parts && (
          <button type="button" onClick={downloadDocument}>
            {keep.download()}
          </button>
        )}
        <button type="button" onClick={printPage}>
          {keep.print()}
        </button>
        {scenario && !isTooLong && <Exports scenario={scenario} inView={whole.sheet} />}
      </div>
      {isTooLong && <p class="note">{sharing.tooManyDeals()}</p>}
    </Dialog>
  );
}
