import type {OutputCell, OutputRows} from "fundcost/files";
import {computeNotebook, figureAt, type Notebook, namesIn, percentsAmong, showFormula} from "fundcost/notebook";
import {language} from "../../../i18n/language.js";
import {placeText} from "../../../i18n/problems.js";
import {modelSheet} from "../../../i18n/templates.js";
import {attempt} from "../../document/attempt.js";
import {fixed} from "./export-cells.js";

function figure(value: string | undefined) {
  if (/^\d{4}-\d\d-\d\d$/.test(value ?? "")) return {date: value ?? ""};
  if (!value || !/^-?[\d.]+$/.test(value)) return undefined;
  // A quotient keeps all its digits, and shows only the first few.
  return /\.\d{7}/.test(value) ? {number: value, places: Math.abs(Number(value)) < 100 ? 6 : 2} : {number: value};
}

/** Gives a cell the formula behind a path of the scenario if it shows that value and Excel can compute it, or else shades it. */
export type Live = (path: string, cell: OutputCell) => OutputCell;

/** The notebook's named values and formulas, for a workbook in which Excel goes on computing them. */
export function workbookModel(notebook: Notebook): {rows: OutputRows; live: Live} {
  const {names = {}, formulas = {}, scenario} = notebook;
  const {values, faults, evaluate, toExcel} = computeNotebook(notebook);
  const defined = new Set(
    Object.keys(names).flatMap((name) => (figure(values[name]) && toExcel(`=${name}`) ? name.toLowerCase() : [])),
  );
  const inExcel = (text: string) =>
    text.startsWith("=") && namesIn(text).every((used) => defined.has(used.toLowerCase())) ? toExcel(text) : undefined;
  const shown = (text: string) => (text.startsWith("=") ? showFormula(text, language.value) : undefined);

  const live: Live = (path, cell) => {
    const [text, value] = [formulas[path], figureAt(scenario, path)];
    if (!text || !value || typeof cell !== "object") return cell;
    const formula = !faults[path] && inExcel(text);
    if (!formula || ("date" in cell ? cell.date !== value : Number(cell.number) !== Number(value))) return fixed(cell);
    if ("date" in cell || Number(attempt(() => evaluate(text)).value) === Number(value)) return {...cell, formula};
    // The scenario rounded this value to the decimals that its field takes.
    return {...cell, formula: `=ROUND(${formula.slice(1)},${Math.max(2, value.split(".")[1]?.length ?? 0)})`};
  };

  const {isPercent} = percentsAmong(names, values);
  const rows = [
    [modelSheet.name(), modelSheet.value(), modelSheet.formula()],
    ...Object.entries(names).map(([name, text]) => {
      const cell = figure(values[name]);
      const own = defined.has(name.toLowerCase()) ? name : undefined;
      const formula = inExcel(text);
      const style = {isPercent: isPercent(text), isFixed: text.startsWith("=") && !formula};
      return [name, cell ? {...cell, ...style, name: own, formula} : values[name], shown(text)];
    }),
    ...Object.entries(formulas).map(([path, text]) => [
      placeText(path.replace(/\.(\d+)/g, "[$1]")),
      faults[path] ? undefined : live(path, figure(figureAt(scenario, path))),
      shown(text),
    ]),
  ];
  return {rows, live};
}
