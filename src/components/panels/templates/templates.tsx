import type {Notebook} from "fundcost/notebook";
import {templateTexts, templateTitles} from "../../../i18n/templates.js";
import {blankNotebook} from "../../document/blank.js";
import {optionsOf} from "../../kit/ui/choices.js";
import type {TemplateId} from "./template-notebooks.js";

const load = async (id: TemplateId) => (await import("./template-notebooks.js")).templateNotebook(id);

/** The built-in funds and the usual settings, with no orders. */
function emptyNotebook(): Notebook {
  const blank = blankNotebook();
  return {...blank, scenario: {...blank.scenario, orders: []}};
}

export const Templates = ({onChoose}: {onChoose: (template: Notebook) => void}) => (
  <>
    <p class="note">{templateTexts.choose()}</p>
    <div class="actions">
      <button type="button" onClick={() => onChoose(emptyNotebook())}>
        {templateTexts.empty()}
      </button>
      {optionsOf(templateTitles).map(([id, title]) => (
        <button key={id} type="button" onClick={() => load(id).then(onChoose)}>
          {title}
        </button>
      ))}
    </div>
  </>
);
