import type {Notebook} from "fundcost/notebook";
import {today} from "../../../i18n/format.js";
import {makeBackup, markCopied} from "../../document/backup.js";
import {synchronize} from "../../document/keeper.js";
import {opened} from "../../document/open.js";
import {titleOf} from "../../document/title.js";
import {downloadJson, fileName} from "../../kit/download.js";

export const downloadNotebook = (notebook: Notebook): void => downloadJson(fileName(titleOf(notebook)), notebook);

export function downloadDocument(): void {
  synchronize();
  const {id, notebook} = opened.peek();
  downloadNotebook(notebook);
  markCopied(id);
}

export const downloadBackup = (): void => downloadJson(`fundcost-backup-${today()}`, makeBackup());
