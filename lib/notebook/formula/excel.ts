import {InputError} from "../../basics/problems.js";
import {parse, type Tree} from "./parse.js";
import {isResultFunction, resolve} from "./signatures.js";
import {isDate, type Value, writeValue} from "./values.js";

/** Excel has no row above a name, no Russian holidays, and no formulas inside an inline array. */
const OURS_ALONE = ["ABOVE", "WORKDAY", "XIRR"];
const NEED_DIGITS = ["ROUND", "ROUNDUP", "ROUNDDOWN"];
/** Excel would read these names as cells. */
const CELL = /^([a-z]{1,3}\d+|(r\d*)?(c\d*)?)$/i;

function literal(value: Value): string {
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  return isDate(value) ? `DATE(${writeValue(value).split("-").map(Number).join(",")})` : writeValue(value);
}

const PRECEDENCE: Record<string, number> = {"&": 1, "+": 2, "-": 2, "*": 3, "/": 3, "^": 4};
const rank = (tree: Tree) => (tree.type === "binary" ? (PRECEDENCE[tree.operator] ?? 0) : 5);

/** The formula, with its "=", as an XLSX file holds it. Undefined if Excel would not compute the same. */
export function toExcel(stored: string): string | undefined {
  let computable = true;
  const operand = (tree: Tree, least: number) => (rank(tree) < least ? `(${write(tree)})` : write(tree));

  function write(tree: Tree): string {
    switch (tree.type) {
      case "value":
        // Excel does not compare a date with a date in quotes.
        if (typeof tree.value === "string" && /^[\d.-]+$/.test(tree.value)) computable = false;
        return literal(tree.value);
      case "name":
        if (CELL.test(tree.name)) computable = false;
        return tree.name;
      case "list":
        return tree.items.map(write).join(",");
      case "unary":
        return tree.operator === "%" ? `${operand(tree.operand, 5)}%` : tree.operator + operand(tree.operand, 5);
      case "binary":
        // Excel would join a date as its serial number.
        if (tree.operator === "&") computable = false;
        return operand(tree.left, rank(tree)) + tree.operator + operand(tree.right, rank(tree) + 1);
      case "call": {
        const name = resolve(tree.name, tree.args.length);
        if (isResultFunction(name) || OURS_ALONE.includes(name)) computable = false;
        const digits = NEED_DIGITS.includes(name) && tree.args.length === 1 ? ",0" : "";
        return `${name}(${tree.args.map(write).join(",")}${digits})`;
      }
    }
  }

  try {
    const text = `=${write(parse(stored))}`;
    return computable ? text : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
