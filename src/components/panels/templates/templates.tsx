import type {Notebook} from "fundcost/notebook";
import {templateTexts, templateTitles} from "../../../i18n/templates.js";
import {optionsOf} from "../../kit/ui/choices.js";
import type {TemplateId} from "./template-notebooks.js";

const load = async (id: TemplateId) => (await import("./template-notebooks.js")).templateNotebook(id);

export const Templates = ({onChoose}: {onChoose: (template: Notebook) => void}) => (
  <>
    <p class="note">{templateTexts.choose()}</p>
    <div class="actions">
      {optionsOf(templateTitles).map(([id, title]) => (
        <button key={id} type="button" onClick={() => load(id).then(onChoose)}>
          {title}
        </button>
      ))}
    </div>
  </>
);
