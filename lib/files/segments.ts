import {readRecords} from "./formats/records.js";
import {normalized, type Sheet} from "./formats/sheet.js";

const COLUMNS = {
  name: {heading: /^(segment|name|сегмент|название)/},
  count: {heading: /^(count|clients|number|клиент|число|кол)/, isNumber: true},
  amount: {heading: /^(first|amount|initial|перв|сумма)/, isNumber: true},
  topUp: {heading: /top ?up|monthly|пополн|каждый месяц|ежемес/, isNumber: true},
  months: {heading: /^(months|holding|period|срок|месяц)/, isNumber: true},
  channel: {heading: /^(channel|канал)/},
  account: {heading: /^(account|счет|тип счета)/},
  person: {heading: /^(investor|person|инвестор)/},
  heldMonths: {heading: /^(age of units|heldmonths|возраст паев)/, isNumber: true, needsHeading: true},
  newEachYear: {heading: /^(new ?each ?year|новых в год)/, isNumber: true, needsHeading: true},
  leavingPercent: {heading: /^((or )?leaving|(или )?отток)/, isNumber: true, needsHeading: true},
};
const WORDS = {
  owner: /^(owner|влад)/,
  nominee: /^(nomin|номин)/,
  trustee: /^(trust|довер|ду$)/,
  individual: /^(indiv|физ)/,
  company: /^(compan|орган|юр)/,
};

const keyword = (text: string | undefined) =>
  text && (Object.entries(WORDS).find(([, pattern]) => pattern.test(normalized(text)))?.[0] ?? text);

/** Reads client segments as plain rows for `parseClients`, each with its row's number. */
export function readSegments(sheet: Sheet): {row: number; segment: Record<string, string | number | undefined>}[] {
  const {headings, rows} = readRecords(sheet, COLUMNS);
  const monthsEach = /year|лет|год/.test(headings.months ?? "") ? 12 : 1;
  return rows.map(({row, cells: {count, months, heldMonths, newEachYear, account, person, ...cells}}) => ({
    row,
    segment: {
      channel: "",
      ...cells,
      count: count && Number(count),
      months: months && Number(months) * monthsEach,
      ...(heldMonths && {heldMonths: Number(heldMonths)}),
      ...(newEachYear && {newEachYear: Number(newEachYear)}),
      account: keyword(account),
      person: keyword(person),
    },
  }));
}
