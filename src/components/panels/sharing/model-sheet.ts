import type {OutputCell, OutputRows} from "fundcost/files";
import {computeNotebook, type Notebook, namesIn, showFormula, toExcel} from "fundcost/notebook";
import {language} from "../../../i18n/language.js";
import {placeText} from "../../../i18n/problems.js";
import {modelSheet} from "../../../i18n/templates.js";

/** Excel would take such a name for a cell's address. */
const isAddress = (name: string) => /^([a-z]{1,3}\d+|r\d*c?\d*|c\d*)$/i.test(name);

function figure(value: string | undefined) {
  if (/^\d{4}-\d\d-\d\d$/.test(value ?? "")) return {date: value ?? ""};
  return /^-?[\d.]+$/.test(value ?? "") ? {number: value ?? ""} : undefined;
}

const valueAt = (root: unknown, path: string) =>
  String(path.split(".").reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], root));

/** The notebook's named values and formulas, for a sheet in which Excel goes on computing them. */
export function modelRows(notebook: Notebook): OutputRows {
  const {names = {}, formulas = {}, scenario} = notebook;
  const {values, faults} = computeNotebook(notebook);
  const defined = new Set(
    Object.keys(names).flatMap((name) => (figure(values[name]) && !isAddress(name) ? name.toLowerCase() : [])),
  );
  const row = (title: string, text: string, value: string | undefined, name?: string): OutputCell[] => {
    const isFormula = text.startsWith("=");
    const cell = figure(value);
    const isLive = cell && isFormula && namesIn(text).every((used) => defined.has(used.toLowerCase()));
    return [
      title,
      cell ? {...cell, name, formula: isLive ? toExcel(text) : undefined} : value,
      isFormula ? showFormula(text, language.value) : undefined,
    ];
  };
  return [
    [modelSheet.name(), modelSheet.value(), modelSheet.formula()],
    ...Object.entries(names).map(([name, text]) =>
      row(name, text, values[name], defined.has(name.toLowerCase()) ? name : undefined),
    ),
    ...Object.entries(formulas).map(([path, text]) =>
      row(placeText(path.replace(/\.(\d+)/g, "[$1]")), text, faults[path] ? undefined : valueAt(scenario, path)),
    ),
  ];
}
