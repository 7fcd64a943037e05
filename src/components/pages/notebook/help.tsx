import {completions} from "fundcost/notebook";
import {useState} from "preact/hooks";
import {language} from "../../../i18n/language.js";
import {optionsOf} from "../../kit/ui/choices.js";
import {Dialog} from "../../kit/ui/layout.js";
import {sheetKeys, sheets as words} from "./messages/sheets.js";

export function SheetHelp() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="quiet sheet-help screen-only" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {words.help()}
      </button>
      {isOpen && (
        <Dialog title={words.helpTitle()} onClose={() => setOpen(false)}>
          <p>{words.typing()}</p>
          <table class="sheet-keys">
            <tbody>
              {optionsOf(sheetKeys).map(([keys, effect]) => (
                <tr key={keys}>
                  <th scope="row">{keys}</th>
                  <td>{effect}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <details>
            <summary>{words.functions()}</summary>
            <ul>
              {completions("", [], language.value).map(({hint}) => (
                <li key={hint}>{hint}</li>
              ))}
            </ul>
          </details>
        </Dialog>
      )}
    </>
  );
}
