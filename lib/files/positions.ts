import {fail, quoted} from "../basics/problems.js";
import {type AssetTag, assetTag} from "../funds/events-schema.js";
import {readRecords} from "./records.js";
import {normalized, type Sheet} from "./sheet.js";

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
};

/**
 * Reads a portfolio's positions as plain rows for a scenario's `portfolio`, each with its row's number. A tag counts
 * as assessed when the sheet has a column for it, of yes and no.
 */
export function readPositions(sheet: Sheet): {
  assessed: AssetTag[];
  rows: {row: number; position: Record<string, unknown> & {class?: string | undefined}}[];
} {
  const {headings, rows} = readRecords(sheet, COLUMNS);
  const assessed = assetTag.options.filter((tag) => headings[tag]);
  const isYes = (row: number, text = "") => {
    if (/^(yes|y|true|да|1|x|х|истина)$/.test(normalized(text)) || text === "+") return true;
    return /^(no|n|false|нет|0|ложь|)$/.test(normalized(text))
      ? false
      : fail(`row ${row}`, "not-one-of", {value: quoted(text), known: "yes, no, да, нет"});
  };
  return {
    assessed,
    rows: rows.map(({row, cells}) => {
      const {name, issuer, value, shareOfFund} = cells;
      return {
        row,
        position: {
          name,
          class: cells.class,
          issuer,
          value,
          shareOfFund,
          tags: assessed.filter((tag) => isYes(row, cells[tag])),
        },
      };
    }),
  };
}
