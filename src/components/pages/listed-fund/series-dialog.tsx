import type {ReadingOptions} from "fundcost/files";
import {useEffect, useMemo, useState} from "preact/hooks";
import {keep} from "../../../i18n/keep.js";
import {bring, expectedRole, ROLES} from "../../document/fund-series.js";
import {useJob, WorkStatus} from "../../kit/ui/job.js";
import {Dialog, Problems} from "../../kit/ui/layout.js";
import ImportDialog, {SheetChoice} from "../../panels/import/dialog.js";
import {importing} from "../../panels/import/messages.js";
import {Preview} from "../../panels/import/preview.js";
import type {Incoming} from "../../panels/import/receive.js";
import {lagging} from "./messages.js";

/** Takes prices or an index for this page. Orders, a showcase and a path asked for by the plan bar go to the usual dialog. */
export default function SeriesDialog(props: Incoming & {onClose: () => void}) {
  const {id, name, content, target, onClose} = props;
  const [expected] = useState(expectedRole.peek());
  const [role, setRole] = useState(expected);
  const [place, setPlace] = useState<number>();
  const [options, setOptions] = useState<ReadingOptions>({});
  useEffect(() => void (expectedRole.value = undefined), []);
  const request = useMemo(
    () => ({id, content, place, options, answers: {}, asOrders: expected ? false : undefined}),
    [place, options],
  );
  const job = useJob("table", target === undefined ? request : undefined);
  const table = job.done?.value;
  const reading = table && "points" in table.reading ? table.reading : undefined;
  if (target !== undefined || (table && (table.isShowcase || !reading))) return <ImportDialog {...props} />;
  const shownName = name || importing.pasted();
  const isReady = job.done?.request === request && !reading?.problem && !table?.asksSheet;
  const use = () => {
    if (role && reading) bring(role, {name: shownName, points: reading.points});
    onClose();
  };
  return (
    <Dialog title={importing.title({name: shownName})} onClose={onClose}>
      {job.problems ? (
        <Problems title={keep.notOpened()} problems={job.problems} />
      ) : (
        <>
          <fieldset class="roles">
            <legend>{importing.what()}</legend>
            {ROLES.map((option) => (
              <label key={option}>
                <input type="radio" name="role" checked={role === option} onChange={() => setRole(option)} />
                <strong>{lagging[option]()}</strong>
              </label>
            ))}
          </fieldset>
          <SheetChoice
            sheets={table?.names ?? []}
            value={table?.asksSheet ? undefined : (place ?? table?.place)}
            onChange={(chosen) => {
              setPlace(chosen);
              setOptions({});
            }}
          />
          <WorkStatus job={job} />
          {table && reading && !table.asksSheet && (
            <Preview sheet={table.top} reading={reading} onChange={(change) => setOptions({...options, ...change})} />
          )}
          <div class="actions dialog-foot">
            <p class="consequence">{lagging.onlyHere()}</p>
            <button type="button" class="primary" disabled={!isReady || !role} onClick={use}>
              {importing.use()}
            </button>
          </div>
        </>
      )}
    </Dialog>
  );
}
