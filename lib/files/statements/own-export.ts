import type {Currency} from "../../basics/fields.js";
import {problemsOf} from "../../basics/validate.js";
import type {DecimalMark} from "../formats/numbers.js";
import {cellText, normalized} from "../formats/sheet.js";
import type {Entry} from "./rows.js";
import {orderNumberColumn, type Table} from "./tables.js";

// What the site's own CSV and XLSX say that no other statement does.

/** Whether an export's orders are a plan, or an account's in a certain fund. An early export does not say. */
export type ExportOrigin =
  | {readonly kind: "plan" | "unknown"}
  | {readonly kind: "account"; readonly name: string; readonly fund: string; readonly channel: string};

export const isExport = ({headings}: Table): boolean => orderNumberColumn(headings) >= 0;

export function originOf({headings, lines}: Table): ExportOrigin {
  const column = headings.findIndex((heading) => /^(plan or account|план или счет)$/.test(normalized(heading)));
  const [text = "", another] = new Set(lines.map(({cells}) => cellText(cells[column])).filter(Boolean));
  if (another) return {kind: "unknown"};
  if (/^(plan|план)$/i.test(text)) return {kind: "plan"};
  const [, name = "", fund, channel] = /^(?:account|сч[её]т): (.*) \(([\w-]+), ([\w-]+)\)$/is.exec(text) ?? [];
  return fund && channel ? {kind: "account", name, fund, channel} : {kind: "unknown"};
}

/** The headings of the tax and the money name the orders' currency. */
export const currencyOf = ({headings}: Table): Currency | undefined =>
  (["RUB", "USD"] as const).find((currency) => headings.some((heading) => heading.endsWith(`, ${currency}`)));

/** The mark that the figures settle, as a spreadsheet may have saved the file anew; else that of the export's language. */
export function markOf({headings}: Table, settle: () => DecimalMark | "either"): DecimalMark | "either" {
  let mark: DecimalMark | "either" = /[а-я]/.test(headings[orderNumberColumn(headings)] ?? "") ? "," : ".";
  problemsOf(() => {
    mark = settle();
  });
  return mark;
}

/** Leaves the first row of each order, and sorts them as the sheet had them, which decides the turn of orders on one day. */
export function keepFirstOfEachOrder(entries: Entry[], {headings}: Table): void {
  const column = orderNumberColumn(headings);
  const numberOf = ({line}: Entry) => cellText(line.cells[column]);
  entries.sort((a, b) => (Number(numberOf(a)) || 0) - (Number(numberOf(b)) || 0));
  const seen = new Set([""]);
  for (const entry of entries) {
    const number = numberOf(entry);
    if (seen.has(number)) entry.reason = number ? "same-order" : "not-a-deal";
    seen.add(number);
  }
}
