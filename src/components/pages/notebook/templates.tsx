import {templateTexts, templateTitles} from "../../../i18n/templates.js";
import {openAnother} from "../../document/documents.js";
import {optionsOf} from "../../kit/ui/choices.js";
import type {TemplateId} from "./template-notebooks.js";

async function openTemplate(id: TemplateId): Promise<void> {
  const {templateNotebook} = await import("./template-notebooks.js");
  openAnother(templateNotebook(id));
}

export const Templates = () => (
  <>
    <p class="note">{templateTexts.choose()}</p>
    <div class="actions">
      {optionsOf(templateTitles).map(([id, title]) => (
        <button key={id} type="button" onClick={() => openTemplate(id)}>
          {title}
        </button>
      ))}
    </div>
  </>
);
