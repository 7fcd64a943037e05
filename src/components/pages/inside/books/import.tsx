import {type Currency, InputError, type Problem} from "fundcost";
import {openSheets} from "fundcost/files";
import {type Asset, readAssets} from "fundcost/inside";
import {useId, useState} from "preact/hooks";
import {list, number} from "../../../../i18n/format.js";
import {operating} from "../../../../i18n/operations.js";
import {assetFields, valuing} from "../../../../i18n/valuation.js";
import {attempt} from "../../../document/attempt.js";
import {FileButton} from "../../../kit/ui/file-button.js";
import {Problems} from "../../../kit/ui/layout.js";
import {bytesOf} from "../../../panels/import/receive.js";

type Reading = ReturnType<typeof readAssets>;

/** A workbook's first sheet that has a column of kinds. */
async function readingOf(source: File | string, currency: Currency): Promise<Reading> {
  const sheets = await openSheets(typeof source === "string" ? source : await bytesOf(source));
  const readings = sheets.map((sheet) => attempt(() => readAssets(sheet, currency)));
  const chosen = readings.find(({problems}) => problems?.[0]?.code !== "showcase-columns") ?? readings[0];
  if (!chosen?.value) throw new InputError(chosen?.problems ?? []);
  return chosen.value;
}

export function ImportAssets({currency, onRead}: {currency: Currency; onRead: (assets: Asset[]) => void}) {
  const id = useId();
  const [text, setText] = useState("");
  const [{reading, problems}, setOutcome] = useState<{reading?: Reading; problems?: readonly Problem[]}>({});
  const take = async (source: File | string) => {
    try {
      const read = await readingOf(source, currency);
      onRead(read.assets);
      setOutcome({reading: read});
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setOutcome({problems: error.problems});
    }
  };
  const {amount, quantity, face, price} = assetFields;
  const columns = [operating.name, valuing.kind, amount, quantity, face, price].map((heading) => heading()).join(", ");
  return (
    <>
      <p class="note">{valuing.importNote({columns})}</p>
      <div class="actions">
        <FileButton text={valuing.chooseFile()} onFile={take} />
      </div>
      <div class="field">
        <label for={id}>{valuing.pasted()}</label>
        <textarea id={id} rows={4} value={text} onInput={(event) => setText(event.currentTarget.value)} />
      </div>
      <div class="actions">
        <button type="button" disabled={!text.trim()} onClick={() => take(text)}>
          {valuing.readPasted()}
        </button>
      </div>
      {problems && <Problems title={valuing.notImported()} problems={problems} />}
      {reading && (
        <p class="notice" role="status">
          {valuing.imported({count: number(reading.assets.length)})}{" "}
          {reading.unread.length > 0 && valuing.unread({columns: list(reading.unread)})}
        </p>
      )}
    </>
  );
}
