import {checkNesting} from "../../basics/nesting.js";
import {fail} from "../../basics/problems.js";
import {checkRowCount} from "./sheet.js";
import {checkFileSize, decodeText} from "./text.js";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const LONG_NUMBER = /^-?\d[\d.]{15,}$/;

function parse(text: string): unknown {
  try {
    const parsed: unknown = JSON.parse(text);
    if (!/\d[\d.]{15}/.test(text)) return parsed;
    return JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (LONG_NUMBER.test(token) ? `"${token}"` : token)));
  } catch (error) {
    return fail("file", "not-json", {cause: (error as Error).message.replace(/\s+/g, " ").slice(0, 120)});
  }
}

/** Reads a scenario or fund file in any usual encoding. A number too long for a float keeps its digits, as a string. */
export function readJson(file: Uint8Array | string): unknown {
  checkFileSize(file.length);
  const value = parse((typeof file === "string" ? file : decodeText(file)).replace(/^\uFEFF/, ""));
  checkRowCount(checkNesting(value, "file"));
  return value;
}
