import {parseFund} from "fundcost";
import {openSheets, readJson} from "fundcost/files";
import {fileWithToday, parseNotebookLazily} from "fundcost/notebook";
import {today} from "../../../i18n/format.js";
import {keep} from "../../../i18n/keep.js";
import {local} from "../../../i18n/language.js";
import {attempt} from "../../document/attempt.js";
import {isBackup, restoreBackup} from "../../document/backup.js";
import {openAnother} from "../../document/documents.js";
import {notice} from "../../document/notices.js";
import {adoptFund} from "../../document/own-funds.js";
import {dialog} from "../frame/tools.js";

import type {Incoming, Target} from "./receive.js";

let received = 0;
const SMALL_FILE = 100_000;
const OWN_KEYS = ["holdings", "orders", "channels", "scenario", "notebooks"];

async function openOwn(file: object): Promise<undefined> {
  if (isBackup(file)) {
    const count = restoreBackup(file);
    notice.value = {text: () => keep.restored({count, all: file.notebooks.length})};
    dialog.value = "documents";
  } else if ("channels" in file) {
    const {shortName} = adoptFund(parseFund(file));
    notice.value = {text: () => keep.fundAdded({name: local(shortName)})};
  } else openAnother(await parseNotebookLazily(fileWithToday(file, today())));
}

/** A scenario or a fund opens at once, even a faulty one, for the sake of its messages. Other JSON is a table. */
export async function openReceived(
  content: Uint8Array | string,
  name: string,
  target?: Target,
): Promise<Incoming | undefined> {
  const start = typeof content === "string" ? content.trimStart() : String.fromCharCode(...content.subarray(0, 10));
  const {value: json} = /\.json$/i.test(name) || /^\W{0,8}\{/.test(start) ? attempt(() => readJson(content)) : {};
  const isObject = typeof json === "object" && json !== null && !Array.isArray(json);
  if (isObject && OWN_KEYS.some((key) => key in json)) return openOwn(json);
  const isSmall = isObject && content.length < SMALL_FILE;
  if (isSmall && (await openSheets(content)).every(({rows}) => !rows.length)) return openOwn(json);
  return {id: ++received, name, content, target};
}
