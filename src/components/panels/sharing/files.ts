import type {Notebook} from "fundcost/notebook";
import {today} from "../../../i18n/format.js";
import {makeBackup, markCopied} from "../../document/backup.js";
import {synchronize} from "../../document/keeper.js";
import {opened} from "../../document/open.js";
import {titleOf} from "../../document/title.js";
import {downloadJson, fileName} from "../../kit/download.js";

export async function downloadNotebook(notebook: Notebook): Promise<void> {
  const file = notebook.formulas ? (await import("../../document/engine.js")).notebookFile(notebook) : notebook;
  downloadJson(fileName(titleOf(notebook)), file);
}

export function downloadDocument(): void {
  synchronize();
  const {id, notebook} = opened.peek();
  void downloadNotebook(notebook).then(() => markCopied(id));
}

export const downloadBackup = (): void => downloadJson(`fundcost-backup-${today()}`, makeBackup());
