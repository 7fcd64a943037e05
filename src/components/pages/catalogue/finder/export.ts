import type {Scenario} from "fundcost";
import {type OutputCell, type OutputRows, writeWorkbook} from "fundcost/files";
import {common} from "../../../../i18n/common.js";
import {currencySign, date} from "../../../../i18n/format.js";
import {iisWords} from "../../../../i18n/iis.js";
import {local} from "../../../../i18n/language.js";
import {download, fileName} from "../../../kit/download.js";
import {downloadCsv} from "../../../kit/download-csv.js";
import {planBasis} from "../../../panels/settings/basis.js";
import {asNumber} from "../../../panels/sharing/export-cells.js";
import type {Row} from "../../../panels/showcase/use-ranking.js";
import {pastReturn} from "./columns.js";
import {finder, headings} from "./messages.js";
import {remarkOn} from "./remark.js";

export interface Exported {
  readonly title: string;
  readonly rows: readonly Row[];
  readonly scenario: Scenario;
  readonly asOf: string;
}

const inPercent = (fraction: number | null | undefined): OutputCell =>
  fraction === null || fraction === undefined ? undefined : {number: (100 * fraction).toFixed(2)};

/** Every row of the table, in the order shown. */
function cellsOf({rows, scenario}: Exported): OutputRows {
  const sum = (heading: string) => `${heading}, ${currencySign(scenario.currency)}`;
  const columns: [heading: string, cell: (row: Row) => OutputCell][] = [
    [finder.place(), ({placed}) => asNumber(placed?.rank)],
    [common.fund(), ({entry}) => entry.name],
    [`${headings.yearly()}, %`, ({placed}) => inPercent(placed?.yearlyCost)],
    [sum(headings.cost()), ({placed}) => asNumber(placed?.cost)],
    [
      sum(scenario.iis ? `${headings.receive()} ${iisWords.included()}` : headings.receive()),
      ({placed}) => asNumber(placed?.moneyBack),
    ],
    [`${headings.past()}, %`, (row) => inPercent(pastReturn(row))],
    [finder.channel(), ({placed}) => placed && local(placed.channel.name)],
    [finder.cheaperChannel(), ({placed}) => placed?.cheaperChannel && local(placed.cheaperChannel.name)],
    [sum(finder.cheaperCost()), ({placed}) => asNumber(placed?.cheaperChannel?.cost)],
    [sum(finder.leastCost()), ({placed}) => asNumber(placed?.unread?.least.cost)],
    [finder.manager(), ({entry}) => entry.manager],
    ["ISIN", ({entry}) => entry.isin],
    [finder.number(), ({entry}) => entry.number],
    [finder.remarks(), remarkOn],
  ];
  return [columns.map(([heading]) => heading), ...rows.map((row) => columns.map(([, cell]) => cell(row)))];
}

export async function exportTable(format: "XLSX" | "CSV", table: Exported): Promise<void> {
  const [name, rows] = [fileName(`fundcost ${table.title}`), cellsOf(table)];
  if (format === "CSV") return downloadCsv(name, rows);
  const day = {date: date(table.asOf)};
  const note = [`${planBasis(table.scenario)}.`, finder.asOf(day), finder.sameMarket(day)].join(" ");
  download(`${name}.xlsx`, await writeWorkbook([{name: table.title, note, rows, frozenColumns: 2}]));
}
