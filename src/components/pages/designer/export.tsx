import {writeWorkbook} from "fundcost/files";
import {local} from "../../../i18n/language.js";
import {download, downloadJson, fileName} from "../../kit/download.js";
import {memo} from "./messages/memo.js";
import type {Studied} from "./studied.js";
import {studySheets} from "./workbook/sheets.js";

const downloadWorkbook = async (study: Studied) =>
  download(`${fileName(local(study.baseline.shortName))}.xlsx`, await writeWorkbook(studySheets(study)));

export function TakeAway({study}: {study: Studied}) {
  const {variants} = study;
  return (
    <div class="actions">
      <button type="button" class="primary" onClick={() => print()}>
        {memo.print()}
      </button>
      <button type="button" onClick={() => downloadWorkbook(study)}>
        {memo.xlsx()}
      </button>
      {variants.map(({name, fund}, i) => (
        <button key={i} type="button" onClick={() => downloadJson(fileName(name), fund)}>
          {variants.length > 1 ? memo.jsonOf({name}) : memo.json()}
        </button>
      ))}
    </div>
  );
}
