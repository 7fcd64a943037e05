import type {Scenario} from "fundcost";
import {PERIOD_MEASURES, type PeriodRow} from "fundcost/analysis";
import type {OutputCell, OutputSheet} from "fundcost/files";
import {common} from "../../../i18n/common.js";
import {exported} from "../../../i18n/exported.js";
import {date, list} from "../../../i18n/format.js";
import {plans} from "../../../i18n/plans.js";
import {workbook, workbookNotes} from "../../../i18n/workbook.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {measures, months} from "../months/messages.js";
import {addressOf, asDate, asNumber, fixed, HEADING_ROWS, sideBySide, valuesOnly} from "./export-cells.js";

const LEVEL_COLUMN = 2;

/** A typed level is the user's own, and a typed change is a formula on the level that it starts from. */
function levelCell(
  {month, level}: PeriodRow,
  rows: readonly PeriodRow[],
  {market}: Scenario,
  live = valuesOnly,
): OutputCell {
  if (level === undefined) return undefined;
  const cell = {number: level, places: 2};
  const typed = month === undefined ? undefined : market?.typed?.months[month];
  const isLevel = (other: number) => Math.abs(other / level - 1) < 1e-13;
  if (!month || !typed) return fixed(cell);
  const path = `market.typed.months.${month}`;
  if (typed.level)
    return isLevel(Number(typed.level)) ? live(`${path}.level`, {...cell, number: typed.level}) : fixed(cell);
  const since = rows.findIndex((row) => row.month === Math.max(0, month - (typed.over ?? 1)));
  const change = live(`${path}.change`, asNumber(typed.change));
  if (typeof change !== "object" || change.isFixed || !isLevel((rows[since]?.level ?? 0) * (1 + Number(typed.change))))
    return fixed(cell);
  const added = change.formula ? `+(${change.formula.slice(1)})` : `+${typed.change}`.replace("+-", "-");
  return {...cell, formula: `=${addressOf(HEADING_ROWS + since, LEVEL_COLUMN)}*(1${added})`};
}

/** The sheet by month, with every measure of every fund. */
export function monthsSheet(
  rows: readonly PeriodRow[],
  outcomes: readonly Outcome[],
  scenario: Scenario,
  live = valuesOnly,
  first = "received",
): OutputSheet {
  const {currency, inflation} = scenario;
  const inMoney = (name: string) => [name, currency, ...(inflation === undefined ? [] : [plans.inTodays()])].join(", ");
  const remarks = (row: PeriodRow) => {
    const before = rows[rows.indexOf(row) - 1];
    const refusing = outcomes.filter(
      ({column: {index}}) => row.funds[index]?.refused && !before?.funds[index]?.refused,
    );
    return [
      row.sellsUnits && workbook.sellsUnits(),
      refusing.length &&
        workbook.refusedBy({date: date(row.date), funds: list(refusing.map(({column}) => column.name))}),
    ]
      .filter(Boolean)
      .join(" ");
  };
  return {
    name: workbook.months(),
    note: workbookNotes.months(),
    frozenColumns: 2,
    ...sideBySide<PeriodRow>({
      rows,
      outcomes,
      leading: [
        {heading: months.month(), cell: ({month}) => fixed(asNumber(month))},
        {heading: common.date(), cell: (row) => fixed(asDate(row.date))},
        {heading: months.level(), cell: (row) => levelCell(row, rows, scenario, live)},
        {heading: inMoney(common.paidIn()), cell: ({paidIn}) => fixed(asNumber(paidIn)), isSummed: true},
        {heading: inMoney(workbook.takenOut()), cell: ({takenOut}) => fixed(asNumber(takenOut)), isSummed: true},
      ],
      first,
      groups: PERIOD_MEASURES.map((measure) => ({
        measure,
        heading: measure === "price" ? measures.price() : inMoney(measures[measure]()),
        unit: measure === "price" ? ({column}) => column.fund.currency : undefined,
        cell: ({funds}, {column}) => asNumber(funds[column.index]?.[measure]),
      })),
      remarks: {heading: exported.note(), cell: remarks},
    }),
  };
}
