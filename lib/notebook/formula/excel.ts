import {InputError} from "../../basics/problems.js";
import {problemsOf} from "../../basics/validate.js";
import {mayHaveTwoRates} from "./annuity.js";
import {evaluate, type Scope} from "./evaluate.js";
import {type Kind, kindOfBinary, kindOfCall, kindOfUnary, kindOfValue} from "./excel-kinds.js";
import {annuityIn} from "./functions.js";
import {parse, type Tree} from "./parse.js";
import {arityOf, type FunctionName, resolve} from "./signatures.js";
import {isDate, isNumber, readValue, type Value, writeValue} from "./values.js";

const NEED_DIGITS = ["ROUND", "ROUNDUP", "ROUNDDOWN"];
/** Excel would read these names as cells. */
const CELL = /^([a-z]{1,3}\d+|(r\d*)?(c\d*)?)$/i;
/** A workbook would not keep these characters as they are. */
const GARBLED = /_x[\da-f]{1,4}_|\p{Cc}/iu;
/** Excel's limit both on a function's arguments and on the characters between quotes. */
const MOST = 255;
const MOST_DIGITS = 15;
/** Excel counts a 29 February 1900. */
const FIRST_SHARED_DATE = "1900-03-01";
/** Excel reads any other format of TEXT by the language and the decimal mark of the computer that opens the file. */
const SHARED_FORMAT = /^"0+%?"$/;

/** A part of a formula as Excel spells it. It has no `kind` if Excel would not compute the same. */
interface Part {
  readonly text: string;
  readonly kind: Kind | undefined;
}

function literal(value: Value): Part {
  const [text, kind] = [writeValue(value), kindOfValue(value)];
  if (isDate(value)) return {text: `DATE(${text.split("-").map(Number).join(",")})`, kind};
  if (typeof value !== "string")
    return {text, kind: isNumber(value) && value.precision() > MOST_DIGITS ? undefined : kind};
  // We read a figure in quotes as that figure, and Excel as text.
  const isPlain = !/^[\d.-]+(e[+-]?\d+)?$|^(TRUE|FALSE)$/.test(text) && !GARBLED.test(text) && text.length <= MOST;
  return {text: `"${text.replaceAll('"', '""')}"`, kind: isPlain ? kind : undefined};
}

const PRECEDENCE: Record<string, number> = {"&": 1, "+": 2, "-": 2, "*": 3, "/": 3, "^": 4};
const rank = (tree: Tree) => (tree.type === "binary" ? (PRECEDENCE[tree.operator] ?? 0) : 5);

function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** As `toExcel`, with the names' values known. */
export function toExcelIn(stored: string, scope: Pick<Scope, "name" | "isText" | "today">): string | undefined {
  const computed = (text: string) => unlessRefused(() => evaluate(text, scope));

  function operand(tree: Tree, least: number): Part {
    const {text, kind} = write(tree);
    return {text: rank(tree) < least ? `(${text})` : text, kind};
  }

  /** Whether these values of the arguments are among those for which Excel would give something else. */
  function differs(name: FunctionName, args: readonly Part[], text: string): boolean {
    const first = args[0]?.text ?? "";
    if (name === "IFERROR") {
      // Our limits on numbers and dates are narrower than Excel's, so it might have a value where we have none.
      const [fault] = problemsOf(() => evaluate(first, scope));
      const isShared = ["SQRT", "NPER"].includes(String(fault?.details.name));
      return !!fault && !isShared && !["formula-zero-divisor", "formula-unknown-name"].includes(fault.code);
    }
    // Spreadsheets disagree about the sign of what rounds to zero.
    if (name === "TEXT") return Number(computed(first)) < 0 && !computed(text)?.startsWith("-");
    if (name !== "RATE") return false;
    const values = args.flatMap((arg) => computed(arg.text) ?? []).map(readValue);
    return values.length === args.length && mayHaveTwoRates(annuityIn(values));
  }

  function call(word: string, given: readonly Tree[]): Part {
    const name = resolve(word, given.length);
    const takesLists = arityOf(name).most === Infinity;
    const args = given.flatMap((arg) => (takesLists && arg.type === "list" ? arg.items : arg)).map(write);
    const kinds = args.flatMap(({kind}) => kind ?? []);
    const digits = NEED_DIGITS.includes(name) && args.length === 1 ? ",0" : "";
    const text = `${name}(${args.map((arg) => arg.text).join(",")}${digits})`;
    if (name === "TEXT") {
      const isShared = ["whole", "number"].includes(args[0]?.kind ?? "") && SHARED_FORMAT.test(args[1]?.text ?? "");
      return {text, kind: isShared && !differs(name, args, text) ? "other" : undefined};
    }
    const kind = kinds.length === args.length && args.length <= MOST ? kindOfCall(name, kinds) : undefined;
    // In binary, 0.1 does not quite go into 1, and Excel's remainder is then nearly the whole divisor.
    const isOnEdge = name === "MOD" && kind === "number" && computed(text) === "0";
    return {text, kind: isOnEdge || (kind && differs(name, args, text)) ? undefined : kind};
  }

  function partOf(tree: Tree): Part {
    switch (tree.type) {
      case "value":
        return literal(tree.value);
      case "name": {
        const value = scope.name(tree.name);
        const kind = value === undefined ? "either" : kindOfValue(scope.isText?.(tree.name) ? value : readValue(value));
        return {text: tree.name, kind: CELL.test(tree.name) || GARBLED.test(tree.name) ? undefined : kind};
      }
      case "list":
        return {text: "", kind: undefined};
      case "unary": {
        const {text, kind} = operand(tree.operand, 5);
        const {operator} = tree;
        return {text: operator === "%" ? `${text}%` : operator + text, kind: kind && kindOfUnary(operator, kind)};
      }
      case "binary": {
        const [left, right] = [operand(tree.left, rank(tree)), operand(tree.right, rank(tree) + 1)];
        const kind = left.kind && right.kind && kindOfBinary(tree.operator, left.kind, right.kind);
        return {text: left.text + tree.operator + right.text, kind};
      }
      case "call":
        return call(tree.name, tree.args);
    }
  }

  function write(tree: Tree): Part {
    const part = partOf(tree);
    const isEarly = part.kind === "date" && (computed(part.text) ?? FIRST_SHARED_DATE) < FIRST_SHARED_DATE;
    return isEarly ? {...part, kind: undefined} : part;
  }

  const whole = unlessRefused(() => write(parse(stored)));
  return whole?.kind && `=${whole.text}`;
}

/**
 * The formula, with its "=", as an XLSX file holds it. Undefined if Excel would not compute the same.
 * A name is taken for a date or a whole number, whichever fits.
 */
export const toExcel = (stored: string): string | undefined => toExcelIn(stored, {name: () => undefined});
