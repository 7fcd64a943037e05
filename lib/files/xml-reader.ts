import {XMLParser} from "fast-xml-parser";
import {fail} from "../basics/problems.js";
import {checkRowCount, type Sheet} from "./sheet.js";

const FIELDS = ["date", "nominal", "value"];

function recordsIn(node: unknown): Record<string, unknown>[] {
  if (typeof node !== "object" || node === null) return [];
  return Object.entries(node).flatMap(([tag, child]) => (tag === "record" ? child : recordsIn(child)));
}

/** The Bank of Russia's XML: `Record` elements with `Date`, `Nominal` and `Value`. */
export function readBankXml(text: string): Sheet {
  // Some programs save a web page's table, or Excel 2003's XML, under the name .xls.
  if (/<(table|workbook)\b/i.test(text)) fail("file", "old-excel");
  checkRowCount(text.match(/<record\b/gi)?.length ?? 0);
  const lower = (name: string) => name.toLowerCase();
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
    processEntities: false,
    removeNSPrefix: true,
    transformTagName: lower,
    transformAttributeName: lower,
    isArray: (tag) => lower(tag) === "record",
  });
  let records: Record<string, unknown>[];
  try {
    records = recordsIn(parser.parse(text, true));
  } catch {
    return fail("file", "damaged-file");
  }
  if (!records.length) fail("file", "damaged-file");
  const plain = (value: unknown) => (typeof value === "string" ? value.replace(/&(nbsp|#160|#xa0);/gi, " ") : "");
  const rows = records.map((record) => FIELDS.map((field) => plain(record[field])));
  // The bank writes the day first and a decimal comma, so neither is a question here.
  return {
    name: "",
    rows: [
      ["Date", "Nominal", "Value"],
      ...rows.map(([date = "", nominal = "", value = ""]) => [
        date.replaceAll("/", "."),
        nominal,
        /^\d{1,3}[.,]\d{3}$/.test(value) ? Number(value.replace(",", ".")) : value,
      ]),
    ],
  };
}
