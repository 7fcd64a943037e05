import {useState} from "preact/hooks";
import {date} from "../../../i18n/format.js";
import {keep} from "../../../i18n/keep.js";
import {notice} from "../../document/notices.js";
import {readStored, writeStored} from "../../document/storage.js";
import {parseWork, replaceWork, type SavedWork, saveCopy, savedWork, saveWork} from "../../document/work.js";
import {TextField} from "../../kit/ui/fields.js";

/** The named scenarios of this browser. */
export function SavedScenarios({onOpened}: {onOpened: () => void}) {
  const saved = savedWork();
  const [name, setName] = useState(saved.find(({key}) => key === readStored("session", "opened"))?.name ?? "");
  const [deleted, setDeleted] = useState<SavedWork>();
  const open = ({key, stored}: SavedWork) => {
    const {value, problems} = parseWork(stored);
    if (value) replaceWork(value, key);
    else notice.value = {text: keep.notOpened, problems};
    onOpened();
  };
  const remove = (one: SavedWork) => writeStored("local", one.key, undefined) && setDeleted(one);
  const restore = ({key, stored}: SavedWork) => writeStored("local", key, stored) && setDeleted(undefined);
  return (
    <>
      <div class="actions to-end">
        <div class="grow">
          <TextField label={keep.name()} placeholder={keep.defaultName()} value={name} onChange={setName} />
        </div>
        <button type="button" class="primary" onClick={() => saveWork(name.trim().slice(0, 200) || keep.defaultName())}>
          {keep.save()}
        </button>
      </div>
      {deleted && (
        <p class="notice" role="status">
          {keep.deleted(deleted)}{" "}
          <button type="button" onClick={() => restore(deleted)}>
            {keep.undo()}
          </button>
        </p>
      )}
      <ul class="saved">
        {saved.map((one) => (
          <li key={one.key}>
            <span class="grow">
              <strong>{one.name}</strong>{" "}
              <span class="note">{/^\d{4}-\d\d-\d\dT/.test(one.savedAt) && date(one.savedAt.slice(0, 10))}</span>
            </span>
            <button type="button" onClick={() => open(one)}>
              {keep.openSaved()}
            </button>
            <button type="button" onClick={() => saveCopy(one.stored, keep.copyOf(one))}>
              {keep.duplicate()}
            </button>
            <button type="button" onClick={() => remove(one)}>
              {keep.delete()}
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
