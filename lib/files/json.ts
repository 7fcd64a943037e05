import {fail} from "../basics/problems.js";
import {checkFileSize, decodeText} from "./text.js";

const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.]{15,}(?![\d.eE])/g;

/** Reads a scenario or fund file in any usual encoding. A number too long for a float keeps its digits, as a string. */
export function readJson(file: Uint8Array | string): unknown {
  checkFileSize(file.length);
  const text = (typeof file === "string" ? file : decodeText(file)).replace(/^\uFEFF/, "");
  try {
    const parsed: unknown = JSON.parse(text);
    if (!/\d[\d.]{15}/.test(text)) return parsed;
    return JSON.parse(text.replace(STRING_OR_LONG_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)));
  } catch (error) {
    return fail("file", "not-json", {cause: (error as Error).message.replace(/\s+/g, " ").slice(0, 120)});
  }
}
