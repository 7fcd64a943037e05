import {InputError, type Problem} from "fundcost";
import {openSheets, type Sheet} from "fundcost/files";
import {useId, useState} from "preact/hooks";
import {placeText} from "../../../i18n/problems.js";
import {valuing} from "../../../i18n/valuation.js";
import {FileButton} from "../../kit/ui/file-button.js";
import {Fold, Problems} from "../../kit/ui/layout.js";
import {bytesOf} from "../../panels/import/receive.js";

interface Props {
  note: string;
  /** The names of the kinds of asset. */
  kinds: Readonly<Record<string, () => string>>;
  /** Says what it took, or throws an `InputError`. */
  read: (sheets: Sheet[]) => string | Promise<string>;
}

const isOfKind = ({code, field}: Problem) => code === "not-one-of" && /\.(class|kind)$/.test(field);

/** Takes a portfolio from a file or from pasted cells. */
export function ImportPortfolio({note, kinds, read}: Props) {
  const id = useId();
  const [text, setText] = useState("");
  const [{report, problems}, setOutcome] = useState<{report?: string; problems?: readonly Problem[]}>({});
  const take = async (source: File | string) => {
    try {
      setOutcome({report: await read(await openSheets(typeof source === "string" ? source : await bytesOf(source)))});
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
      {problems && !problems.every(isOfKind) && <Problems title={valuing.notImported()} problems={problems} />}
      {problems?.every(isOfKind) && (
        <p class="notice bad" role="alert">
          {valuing.notImported()}{" "}
          {problems
            .slice(0, 8)
            .map(({field, details}) => `${placeText(field)} — ${details.value}`)
            .join("; ")}
          .{" "}
          {valuing.knownKinds({
            kinds: Object.values(kinds)
              .map((name) => name())
              .join("; "),
          })}
        </p>
      )}
      {report && (
        <p class="notice" role="status">
          {report}
        </p>
      )}
    </Fold>
  );
}
