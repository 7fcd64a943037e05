import {readJson} from "./json.js";
import type {Sheet} from "./sheet.js";
import {tablesOf} from "./tree.js";

/** The tables in a JSON value, or in a file with a record on each line. */
export function readJsonTables(text: string): Sheet[] {
  const lines = (text.match(/[^\n]+/g) ?? []).map((line) => line.trim()).filter(Boolean);
  const isRecordPerLine = lines.length > 1 && lines.every((line) => line.startsWith("{") && line.endsWith("}"));
  return tablesOf(readJson(isRecordPerLine ? `[${lines.join(",")}]` : text));
}
