import type {Scenario} from "fundcost";
import type {PeriodRow, Weighing} from "fundcost/analysis";
import {type OutputSheet, writeWorkbook} from "fundcost/files";
import {common} from "../../../i18n/common.js";
import {exported} from "../../../i18n/exported.js";
import {modelSheet} from "../../../i18n/templates.js";
import {workbookNotes} from "../../../i18n/workbook.js";
import {formulasAfter} from "../../document/formulas.js";
import {notebook} from "../../document/open.js";
import {download} from "../../kit/download.js";
import {downloadCsv} from "../../kit/download-csv.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {assumptionRows} from "./export-assumptions.js";
import {noted} from "./export-cells.js";
import {dealHeadings, dealRows} from "./export-deals.js";
import {monthsSheet} from "./export-months.js";
import {ordersSheet} from "./export-orders.js";
import {summaryRows} from "./export-summary.js";

const accountFirst = <T>(items: readonly T[], {account}: Scenario): T[] => [
  ...items.filter((_, i) => i === account),
  ...items.filter((_, i) => i !== account),
];

export async function exportCsv(outcomes: readonly Outcome[], scenario: Scenario): Promise<void> {
  const rows = accountFirst(outcomes, scenario).flatMap((outcome) =>
    dealRows(outcome, scenario).map((row) => [outcome.column.name, ...row]),
  );
  await downloadCsv("fundcost", [[common.fund(), ...dealHeadings(scenario)], ...rows]);
}

/** What the workbook takes from the notebook besides its ledgers. */
interface Extras {
  readonly periods?: readonly PeriodRow[] | undefined;
  /** The notebook's sheet in view. From another page, the workbook opens on its summary. */
  readonly inView?: string | undefined;
  /** The measure in view, which comes first on its sheet. */
  readonly figure?: string | undefined;
}

export async function exportXlsx(
  all: readonly Outcome[],
  scenario: Scenario,
  weighed: Weighing,
  {periods, inView, figure}: Extras = {},
): Promise<void> {
  const outcomes = accountFirst(all, scenario);
  const {names} = notebook.peek();
  // A value that the plan replaced, such as the payment that reaches a sum, no longer follows its formula.
  const formulas = formulasAfter(notebook.peek(), scenario);
  const model = Object.keys({...names, ...formulas}).length
    ? (await import("./model-sheet.js")).workbookModel({...notebook.peek(), scenario, formulas})
    : undefined;
  const weighing = {...weighed, holdings: accountFirst(weighed.holdings, scenario)};
  const live = model?.live;
  const figureOn = (sheet: string) => (sheet === inView ? figure : undefined);
  const sheets: OutputSheet[] = [
    {name: exported.summary(), rows: summaryRows(outcomes, scenario, weighing)},
    {...ordersSheet(outcomes, scenario, live, figureOn("orders")), isActive: inView === "orders"},
    ...(periods?.length
      ? [{...monthsSheet(periods, outcomes, scenario, live, figureOn("months")), isActive: inView === "months"}]
      : []),
    ...outcomes.map((outcome) => ({
      name: outcome.column.name,
      rows: [dealHeadings(scenario), ...dealRows(outcome, scenario, live)],
    })),
    ...(model ? [{name: modelSheet.title(), note: workbookNotes.model(), rows: model.rows}] : []),
    {name: exported.assumptions(), rows: assumptionRows(outcomes, scenario, live), isActive: inView === "terms"},
  ];
  download("fundcost.xlsx", await writeWorkbook(sheets.map(noted)));
}
