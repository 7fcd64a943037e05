import {treeOf} from "./parse.js";

// A scenario counts its percents in points, 15 for 15%, and so does a stored formula that stands behind one.
// A reader types and sees that formula as in a spreadsheet, where it gives 0.15. These two functions translate.

const TEXT_OR_ABOVE = /"[^"]*"|\bABOVE\s*\(\s*\)%?/gi;

const bodyTree = (body: string) => treeOf(`=${body}`);
const bodyOf = (formula: string) => formula.trim().slice(1).trim();
const unbracketed = (body: string) =>
  /^\(.*\)$/s.test(body) && bodyTree(body.slice(1, -1)) ? body.slice(1, -1) : body;
const operand = (body: string) => (bodyTree(body)?.type === "binary" ? `(${body})` : body);
const withAbove = (body: string, mend: (call: string) => string) =>
  body.replace(TEXT_OR_ABOVE, (found) => (found.startsWith('"') ? found : mend(found)));

/** The formula to store behind a percent of the scenario, for one that gives a fraction: `=rate` becomes `=rate*100`. */
export function toPoints(formula: string): string {
  const body = withAbove(bodyOf(formula), (call) => `${call}%`);
  const tree = bodyTree(body);
  if (!tree) return formula;
  const isOfName = tree.type === "unary" && body.endsWith("%") && tree.operand.type !== "value";
  const inner = unbracketed(body.slice(0, -1));
  return isOfName && !/\*\s*100$/.test(inner) ? `=${inner}` : `=${operand(body)}*100`;
}

/** The reverse of `toPoints`, for any stored formula: `=rate*100` is shown as `=rate`, and `=growth` as `=growth%`. */
export function fromPoints(stored: string): string {
  const body = bodyOf(stored);
  const tree = bodyTree(body);
  if (!tree) return stored;
  const factor = tree.type === "binary" && tree.operator === "*" ? /^(.*?)\s*\*\s*100$/s.exec(body)?.[1] : undefined;
  const fraction = factor ? unbracketed(factor) : `${operand(body)}%`;
  return `=${withAbove(fraction, (call) => (call.endsWith("%") ? call.slice(0, -1) : `(${call}*100)`))}`;
}
