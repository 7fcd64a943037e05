import {XMLParser} from "fast-xml-parser";
import {fail} from "../../basics/problems.js";
import type {Sheet} from "./sheet.js";
import {decodeEntities} from "./text.js";
import {isNode, tablesOf} from "./tree.js";

const BANK_OF_RUSSIA = /<(ValCurs|Metall|Record Date)\b|web\.cbr\.ru|<(\w+:)?(ValuteData|DragMetall)\b/i;
const METALS: Record<string, string> = {1: "Au", 2: "Ag", 3: "Pt", 4: "Pd"};
/** What describes the document rather than its data: namespaces, and a DataSet's schema and row marks. */
const MACHINERY = /^(\?|xmlns\b|(xsi|msdata|msprop):|diffgr:(?!diffgram)|\w+:schema$)/;

/** The bank writes the day first and never groups thousands, so neither is a question in its files. */
function bankValue(text: string): string | number {
  if (/^\d\d\/\d\d\/\d{4}$/.test(text)) return text.replaceAll("/", ".");
  return /^\d{1,9}[.,]\d{1,6}$/.test(text) ? Number(text.replace(",", ".")) : text;
}

/** The parsed document with its data alone, under names without prefixes. */
function dataOf(node: unknown, cellOf: (text: string) => string | number, hasMetals: boolean): unknown {
  if (Array.isArray(node)) return node.map((item) => dataOf(item, cellOf, hasMetals));
  if (!isNode(node)) return cellOf(decodeEntities(String(node)).trim());
  const fields = Object.entries(node)
    .filter(([name]) => !MACHINERY.test(name))
    .map(([name, child]) => [name.replace(/^\w+:/, ""), dataOf(child, cellOf, hasMetals)]);
  if (fields.length === 1 && fields[0]?.[0] === "#text") return fields[0][1];
  const metal = hasMetals && METALS[String(node.Code ?? node.CodMet)];
  return Object.fromEntries(metal ? [...fields, ["Metal", metal]] : fields);
}

function parse(text: string): unknown {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
    processEntities: false,
  });
  try {
    // Programs that print XML by hand leave "&" bare in names.
    return parser.parse(text.replace(/&(?!#?\w+;)/g, "&amp;"), true);
  } catch {
    return fail("file", "damaged-file");
  }
}

/** The repeated elements of an XML file as tables: the Bank of Russia's forms, the Moscow Exchange's, and their like. */
export function readXmlTables(text: string): Sheet[] {
  const cellOf = BANK_OF_RUSSIA.test(text) ? bankValue : (cell: string) => cell;
  const data = dataOf(parse(text), cellOf, /<(Metall|DrgMet)\b/.test(text));
  // The bank's web service gives the day of a DataSet of rates only in its schema.
  const [, date] = /\bmsprop:OnDate=["']([^"']+)/.exec(text) ?? [];
  return tablesOf(date ? {Date: date, data} : data);
}
