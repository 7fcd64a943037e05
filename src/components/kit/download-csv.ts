import {type OutputRows, writeDelimited} from "fundcost/files";
import {language} from "../../i18n/language.js";
import {download} from "./download.js";

/** As Excel in the reader's language expects it, with the mark that tells it the file is UTF-8. */
export async function downloadCsv(name: string, rows: OutputRows): Promise<void> {
  const text = await writeDelimited(rows, language.value === "ru" ? {separator: ";", decimalMark: ","} : {});
  download(`${name}.csv`, new Blob(["\uFEFF", text], {type: "text/csv"}));
}
