import {fail} from "../basics/problems.js";
import {numberIn, settleDecimalMark} from "./conventions.js";
import type {DecimalMark} from "./numbers.js";
import {type Cell, cellText, isEmptyRow, isTotalRow, normalized, type Sheet} from "./sheet.js";

/** In the order in which a table with no header has them. */
const HEADINGS = {
  name: /^(segment|name|сегмент|название)/,
  count: /^(count|clients|number|клиент|число|кол)/,
  amount: /^(first|amount|initial|перв|сумма)/,
  topUp: /top ?up|monthly|пополн|каждый месяц|ежемес/,
  months: /^(months|holding|period|срок|месяц)/,
  channel: /^(channel|канал)/,
  account: /^(account|счет|тип счета)/,
  person: /^(investor|person|инвестор)/,
};
type Field = keyof typeof HEADINGS;
const FIELDS = Object.keys(HEADINGS) as Field[];
const NUMBERS = ["count", "amount", "topUp", "months"] as const;
const WORDS = {
  owner: /^(owner|влад)/,
  nominee: /^(nomin|номин)/,
  trustee: /^(trust|довер|ду$)/,
  individual: /^(indiv|физ)/,
  company: /^(compan|орган|юр)/,
};

/** Reads client segments as plain rows for `parseClients`, each with its row's number. A bad number is reported at its row. */
export function readSegments(
  sheet: Sheet,
  decimalMark?: DecimalMark,
): {row: number; segment: Record<string, string | number>}[] {
  const columnsIn = (cells: readonly Cell[]) =>
    FIELDS.map((field) => cells.findIndex((cell) => HEADINGS[field].test(normalized(cell))));
  const header = sheet.rows
    .slice(0, 20)
    .findIndex((cells) => columnsIn(cells).filter((column) => column >= 0).length > 2);
  const columns = header < 0 ? FIELDS.map((_, i) => i) : columnsIn(sheet.rows[header] ?? []);
  const rows = sheet.rows
    .map((cells, i) => ({row: i + 1, cells}))
    .filter(({row, cells}) => row > header + 1 && !isEmptyRow(cells) && !isTotalRow(cells));
  const cellOf = (cells: readonly Cell[], field: Field) => cells[columns[FIELDS.indexOf(field)] ?? -1];
  const mark =
    decimalMark ??
    settleDecimalMark(
      rows.flatMap(({row, cells}) => NUMBERS.map((field) => ({row, cell: cellOf(cells, field)}))),
      () => [],
      sheet.separator,
    );
  const inYears = /year|лет|год/.test(normalized(cellOf(sheet.rows[header] ?? [], "months")));
  return rows.map(({row, cells}) => {
    const segment: Record<string, string | number> = {channel: ""};
    for (const field of FIELDS.filter((one) => cellText(cellOf(cells, one)))) {
      const text = cellText(cellOf(cells, field));
      const number = () =>
        numberIn(cellOf(cells, field), mark) ??
        fail(`row ${row}`, "not-a-number", {value: JSON.stringify(text.slice(0, 40))});
      if (field === "amount" || field === "topUp") segment[field] = number();
      else if (field === "count" || field === "months")
        segment[field] = Number(number()) * (field === "months" && inYears ? 12 : 1);
      else
        segment[field] =
          field === "account" || field === "person"
            ? (Object.entries(WORDS).find(([, pattern]) => pattern.test(normalized(text)))?.[0] ?? text)
            : text;
    }
    return {row, segment};
  });
}
