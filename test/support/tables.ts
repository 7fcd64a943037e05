import {firstDataSheet, openSheets, readSeries} from "../../lib/files/index.js";

export async function readPrices(file, options) {
  const sheets = await openSheets(file);
  return readSeries(sheets[firstDataSheet(sheets)], options);
}

export const refusal = (file) =>
  openSheets(file).then(
    () => "opened",
    (error) => error.problems[0].code,
  );

export const windows1251 = (text) =>
  Uint8Array.from(text, (char) => (char >= "А" ? char.charCodeAt(0) - 0x350 : char.charCodeAt(0)));
