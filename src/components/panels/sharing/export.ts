import type {Scenario} from "fundcost";
import type {Weighing} from "fundcost/analysis";
import {writeDelimited, writeWorkbook} from "fundcost/files";
import {common} from "../../../i18n/common.js";
import {exported} from "../../../i18n/keep.js";
import {language} from "../../../i18n/language.js";
import {modelSheet} from "../../../i18n/templates.js";
import {formulasAfter} from "../../document/formulas.js";
import {notebook} from "../../document/open.js";
import {download} from "../../kit/download.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {assumptionRows} from "./export-assumptions.js";
import {dealHeadings, dealRows} from "./export-deals.js";
import {summaryRows} from "./export-summary.js";

const accountFirst = <T>(items: readonly T[], {account}: Scenario): T[] => [
  ...items.filter((_, i) => i === account),
  ...items.filter((_, i) => i !== account),
];

/** As Excel in the reader's language expects it, with the mark that tells it the file is UTF-8. */
export async function exportCsv(outcomes: readonly Outcome[], scenario: Scenario): Promise<void> {
  const rows = accountFirst(outcomes, scenario).flatMap((outcome) =>
    dealRows(outcome, scenario).map((row) => [outcome.column.name, ...row]),
  );
  const text = await writeDelimited(
    [[common.fund(), ...dealHeadings(scenario)], ...rows],
    language.value === "ru" ? {separator: ";", decimalMark: ","} : {},
  );
  download("fundcost.csv", new Blob(["\uFEFF", text], {type: "text/csv"}));
}

export async function exportXlsx(all: readonly Outcome[], scenario: Scenario, weighed: Weighing): Promise<void> {
  const outcomes = accountFirst(all, scenario);
  const {names} = notebook.peek();
  // A value that the plan replaced, such as the payment that reaches a sum, no longer follows its formula.
  const formulas = formulasAfter(notebook.peek(), scenario);
  const model = Object.keys({...names, ...formulas}).length
    ? (await import("./model-sheet.js")).workbookModel({...notebook.peek(), scenario, formulas})
    : undefined;
  const weighing = {...weighed, holdings: accountFirst(weighed.holdings, scenario)};
  download(
    "fundcost.xlsx",
    await writeWorkbook([
      {name: exported.summary(), rows: summaryRows(outcomes, scenario, weighing)},
      ...outcomes.map((outcome) => ({
        name: outcome.column.name,
        rows: [dealHeadings(scenario), ...dealRows(outcome, scenario, model?.live)],
      })),
      ...(model ? [{name: modelSheet.title(), rows: model.rows}] : []),
      {name: exported.assumptions(), rows: assumptionRows(outcomes, scenario, model?.live)},
    ]),
  );
}
