import {fail, quoted} from "../basics/problems.js";
import {type AssetFact, type AssetTag, assetFact, assetTag} from "../funds/assets-schema.js";
import {momentOf, settleDateOrder} from "./formats/conventions.js";
import {type Column, readRecords} from "./formats/records.js";
import {normalized, type Sheet} from "./formats/sheet.js";

const COLUMNS = {
  name: {heading: /^(name|position|security|название|наименование|позиция|бумага)/},
  class: {heading: /^(class|asset class|type|класс|вид|тип)/},
  issuer: {heading: /^(issuer|эмитент)/},
  value: {heading: /^(value|amount|стоимость|сумма)/, isNumber: true},
  shareOfFund: {heading: /^(share of|доля в)/, isNumber: true},
  liquid: {heading: /^(liquid|ликвид)/},
  illiquid: {heading: /^(illiquid|неликвид)/},
  qualified: {heading: /qualified|квалиф/},
  unlisted: {heading: /^(unlisted|вне спис)/},
  "investment-grade": {heading: /^(investment grade|инвестиционный рейтинг)/},
  date: {heading: /^(date|as of|дата)$/, needsHeading: true},
  cfi: {heading: /^(код )?cfi/, needsHeading: true},
  exchange: {heading: /^(exchange|биржа)$/, needsHeading: true},
  country: {heading: /^(country|страна)/, needsHeading: true},
  exposure: {heading: /^(exposure|underlying value|объ[её]м базового)/, isNumber: true, needsHeading: true},
  ...(Object.fromEntries(
    assetFact.options.map((fact): [AssetFact, Column] => [
      fact,
      {heading: new RegExp(`^${fact.replace(/-/g, "[- ]")}$`), needsHeading: true},
    ]),
  ) as Record<AssetFact, Column>),
};

/**
 * Reads a portfolio's positions as plain rows for a scenario's `portfolio`, each with its row's number. A tag counts
 * as assessed when the sheet has a column for it, of yes and no. A fact's empty cell says nothing. With a column of
 * dates, each row has its `date`.
 */
export function readPositions(sheet: Sheet): {
  assessed: AssetTag[];
  rows: {row: number; date?: string; position: Record<string, unknown> & {class?: string | undefined}}[];
} {
  const {headings, rows} = readRecords(sheet, COLUMNS);
  const assessed = assetTag.options.filter((tag) => headings[tag]);
  const isYes = (row: number, text = "") => {
    if (/^(yes|y|true|да|1|x|х|истина)$/.test(normalized(text)) || text === "+") return true;
    return /^(no|n|false|нет|0|ложь|)$/.test(normalized(text))
      ? false
      : fail(`row ${row}`, "not-one-of", {value: quoted(text), known: "yes, no, да, нет"});
  };
  const order = settleDateOrder(rows.map(({row, cells}) => ({row, cell: cells.date})));
  const dateIn = (row: number, text = "") =>
    momentOf(text, order, sheet.date1904)?.date ?? fail(`row ${row}`, "not-a-date", {value: quoted(text)});
  return {
    assessed,
    rows: rows.map(({row, cells}) => {
      const {name, issuer, value, shareOfFund, cfi, exchange, country, exposure} = cells;
      const facts = assetFact.options.filter((fact) => cells[fact]).map((fact) => [fact, isYes(row, cells[fact])]);
      return {
        row,
        ...(headings.date && {date: dateIn(row, cells.date)}),
        position: {
          name,
          class: cells.class,
          issuer,
          value,
          shareOfFund,
          ...(cfi && {cfi: cfi.toUpperCase()}),
          ...(exchange && {exchange}),
          ...(country && {country: country.toUpperCase()}),
          ...(exposure && {exposure}),
          ...(facts.length > 0 && {facts: Object.fromEntries(facts)}),
          tags: assessed.filter((tag) => isYes(row, cells[tag])),
        },
      };
    }),
  };
}
