import {InputError, type Problem} from "fundcost";
import {openSheets, type Sheet} from "fundcost/files";
import {useId, useState} from "preact/hooks";
import {valuing} from "../../../i18n/valuation.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {Fold, Problems} from "../../kit/ui/layout.js";
import {bytesOf} from "../../panels/import/receive.js";

/** Takes a portfolio from a file or from pasted cells. `read` says what it took, or throws an `InputError`. */
export function ImportPortfolio({note, read}: {note: string; read: (sheets: Sheet[]) => string}) {
  const id = useId();
  const [text, setText] = useState("");
  const [{report, problems}, setOutcome] = useState<{report?: string; problems?: readonly Problem[]}>({});
  const take = async (source: File | string) => {
    try {
      setOutcome({report: read(await openSheets(typeof source === "string" ? source : await bytesOf(source)))});
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setOutcome({problems: error.problems});
    }
  };
  return (
    <Fold title={valuing.import()}>
      <p class="note">{note}</p>
      <div class="actions">
        <FileButton text={valuing.chooseFile()} onFile={take} />
      </div>
      <div class="field pasted-cells">
        <label for={id}>{valuing.pasted()}</label>
        <textarea id={id} rows={4} value={text} onInput={(event) => setText(event.currentTarget.value)} />
      </div>
      <div class="actions">
        <button type="button" disabled={!text.trim()} onClick={() => take(text)}>
          {valuing.readPasted()}
        </button>
      </div>
      {problems && <Problems title={valuing.notImported()} problems={problems} />}
      {report && (
        <p class="notice" role="status">
          {report}
        </p>
      )}
    </Fold>
  );
}
