import type {Axis, Block} from "./blocks.js";
import type {DraftRow, Notebook} from "./schema.js";

/** A live value in a text. A brace within a formula's quotation marks does not end it. */
const LIVE_VALUE = /\{(=(?:"[^"\n]*"|[^"{}\n])*)\}/g;

/** The parts of a notebook that can hold formulas. */
export type Written = Pick<Notebook, "names" | "formulas" | "blocks" | "drafts">;

/** Rewrites every formula of a notebook, wherever it is, and every name that stands alone. */
export function reword<T extends Written>(
  notebook: T,
  formula: (stored: string) => string,
  name = (given: string) => given,
): T {
  const {names = {}, formulas, blocks, drafts} = notebook;
  const entry = (given: string) => (given.startsWith("=") ? formula(given) : given);
  const prose = (given: string) => given.replace(LIVE_VALUE, (_, live: string) => `{${entry(live)}}`);
  const range = <Range extends Omit<Axis, "steps">>(given: Range): Range => ({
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
        const {rows, columns} = block;
        return {...block, formula: entry(block.formula), rows: range(rows), ...(columns && {columns: range(columns)})};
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
