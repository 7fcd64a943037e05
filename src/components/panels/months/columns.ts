import type {Scenario} from "fundcost";
import type {PeriodMeasure, PeriodRow} from "fundcost/analysis";
import {currencySign, date, number, rate} from "../../../i18n/format.js";
import {model} from "../../document/model.js";
import {notebook} from "../../document/open.js";
import {select} from "../../document/plan.js";
import {type Column, columnsOf} from "../../kit/columns.js";
import type {GridColumn} from "../sheet/grid-model.js";
import {placeOf, typedAt, typedText, type Unread} from "./levels.js";
import {months as words} from "./messages.js";

/** The rows on show, with the plan and the measure that they answer. */
export interface MonthsView {
  readonly scenario: Scenario;
  readonly rows: readonly PeriodRow[];
  readonly measure: PeriodMeasure;
  readonly unread: Unread;
}

export const LEVEL = "level";

export const levelText = (level: number | undefined): string => (level === undefined ? "" : number(level, 2));
export const changeText = (change: number): string => `${change > 0 ? "+" : ""}${rate(change)}`;

export const isModelled = ({holding, index}: Column, {account}: Scenario): boolean =>
  !holding.prices && index !== account;

function levelColumn({rows, unread}: MonthsView): GridColumn {
  const monthAt = (line: number) => rows[line]?.month ?? -1;
  const shown = (line: number) => levelText(rows[line]?.level);
  return {
    id: LEVEL,
    heading: words.level(),
    width: 140,
    text: (line) => {
      const change = typedAt(monthAt(line))?.change;
      return unread[monthAt(line)]?.text ?? (change ? `${shown(line)} (${changeText(Number(change))})` : shown(line));
    },
    output: (line) => shown(line) && {number: rows[line]?.level?.toFixed(6) ?? ""},
    edited: (line) =>
      monthAt(line) < 0 || !shown(line)
        ? undefined
        : (unread[monthAt(line)]?.text ?? typedText(monthAt(line)) ?? shown(line)),
    marks: (line) => ({
      "typed-level": typedAt(monthAt(line)),
      calculated: notebook.peek().formulas?.[placeOf(monthAt(line))],
      bad: unread[monthAt(line)] ?? model.peek().faults[placeOf(monthAt(line))],
    }),
  };
}

function fundColumn({scenario, rows, measure}: MonthsView, column: Column, selected: number): GridColumn {
  const {index, symbol, name, color, fund} = column;
  const figure = (line: number) => rows[line]?.funds[index]?.[measure];
  const isRefused = (line: number) => rows[line]?.funds[index]?.refused;
  const isPrice = measure === "price";
  const title = `${symbol} ${name}${isPrice ? `, ${currencySign(fund.currency)}` : ""}`;
  return {
    id: `fund-${index}`,
    heading: title,
    ...(isPrice && isModelled(column, scenario) && {group: {heading: words.modelled()}}),
    width: 128,
    color,
    button: {title: name, isCurrent: index === selected, press: () => select(index)},
    text: (line) => {
      const value = figure(line);
      return value ? number(value) : isRefused(line) ? words.refused() : "";
    },
    output: (line) => figure(line) && {number: figure(line) ?? ""},
    marks: (line) => ({refused: isRefused(line), leads: index === 0}),
  };
}

export function monthColumns(view: MonthsView, selected: number): GridColumn[] {
  const {scenario, rows} = view;
  const paidAt = (line: number) => rows[line]?.paid ?? "0";
  return [
    {
      id: "date",
      heading: words.date(),
      width: 98,
      isWords: true,
      text: (line) => (rows[line] ? date(rows[line].date) : ""),
      output: (line) => rows[line] && {date: rows[line].date},
    },
    levelColumn(view),
    {
      id: "paid",
      heading: `${words.paid()}, ${currencySign(scenario.currency)}`,
      width: 104,
      text: (line) =>
        [Number(paidAt(line)) && number(paidAt(line)), rows[line]?.sellsUnits && words.sale()]
          .filter(Boolean)
          .join(", "),
      output: (line) => ({number: paidAt(line)}),
    },
    ...columnsOf(scenario.holdings).map((column) => fundColumn(view, column, selected)),
  ];
}
