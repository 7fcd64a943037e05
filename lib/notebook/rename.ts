import {fail, quoted} from "../basics/problems.js";
import type {Axis, Block} from "./blocks.js";
import {isName, renameIn} from "./formula/index.js";
import type {DraftRow, Notebook} from "./schema.js";

/** A live value in a text. A brace within a formula's quotation marks does not end it. */
const LIVE_VALUE = /\{(=(?:"[^"\n]*"|[^"{}\n])*)\}/g;

const isSameName = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** Gives a name another spelling, wherever it is used. Throws if that is not a name, or is taken. */
export function renameName(notebook: Notebook, from: string, to: string): Notebook {
  const {names = {}, formulas, blocks, drafts} = notebook;
  if (!isName(to) || to === "__proto__") fail("names", "unfit-name", {value: quoted(to)});
  if (!isSameName(from, to) && Object.keys(names).some((other) => isSameName(other, to)))
    fail("names", "duplicate", {value: quoted(to)});
  const name = (given: string) => (isSameName(given, from) ? to : given);
  const entry = (given: string) => (given.startsWith("=") ? renameIn(given, from, to) : given);
  const prose = (given: string) => given.replace(LIVE_VALUE, (_, formula: string) => `{${entry(formula)}}`);
  const range = <T extends Omit<Axis, "steps">>(given: T): T => ({
    ...given,
    name: name(given.name),
    from: entry(given.from),
    to: entry(given.to),
  });
  const mend = (block: Block): Block => {
    switch (block.type) {
      case "name": {
        const {slider: old} = block;
        const slider = old && {min: entry(old.min), max: entry(old.max), step: entry(old.step)};
        return {...block, name: name(block.name), ...(slider && {slider})};
      }
      case "text":
        return {...block, text: prose(block.text)};
      case "what-if": {
        const {formula, rows, columns} = block;
        return {...block, formula: entry(formula), rows: range(rows), ...(columns && {columns: range(columns)})};
      }
      case "goal":
        return {...range(block), formula: entry(block.formula), target: entry(block.target)};
      case "question": {
        const {text, answer, tolerance, hint, solution} = block;
        return {
          ...block,
          text: prose(text),
          answer: entry(answer),
          ...(tolerance && {tolerance: entry(tolerance)}),
          ...(hint && {hint: prose(hint)}),
          ...(solution && {solution: prose(solution)}),
        };
      }
      default:
        return block;
    }
  };
  const mendRow = ({at, cells}: DraftRow): DraftRow => ({
    at,
    cells: {...cells, ...Object.fromEntries(cells.unread.map((field) => [field, entry(cells[field] ?? "")]))},
  });
  const mended = (all: Record<string, string>, keyOf: (key: string) => string) =>
    Object.fromEntries(Object.entries(all).map(([key, text]) => [keyOf(key), entry(text)]));
  return {
    ...notebook,
    ...(notebook.names && {names: mended(names, name)}),
    ...(formulas && {formulas: mended(formulas, (path) => path)}),
    ...(drafts && {drafts: drafts.map(mendRow)}),
    ...(blocks && {blocks: blocks.map(mend)}),
  };
}
