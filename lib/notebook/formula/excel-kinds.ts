import type {FunctionName} from "./signatures.js";
import {isDate, isNumber, type Value} from "./values.js";

// Excel has only numbers where we have dates, and orders truths and text above every number. These rules say which
// kinds of operand give the same value there as here. Each returns the kind of the result, or undefined if they do not.

/** `either` is a name whose value is not known, which may be a date or a number. `other` is text, or a mixture. */
export type Kind = "whole" | "number" | "date" | "either" | "truth" | "other";

const isNumeric = (kind: Kind) => kind === "whole" || kind === "number" || kind === "either";
const isDay = (kind: Kind) => kind === "date" || kind === "either";
/** Both take a truth as 1 or 0 in arithmetic, and a number as a condition. */
const counts = (kind: Kind) => isNumeric(kind) || kind === "truth";
const isWhole = (kind: Kind) => counts(kind) && kind !== "number";
const numberFrom = (kinds: readonly Kind[]): Kind => (kinds.every(isWhole) ? "whole" : "number");

export function kindOfValue(value: Value): Kind {
  if (isNumber(value)) return value.isInteger() ? "whole" : "number";
  return isDate(value) ? "date" : typeof value === "boolean" ? "truth" : "other";
}

function common(kinds: readonly Kind[]): Kind {
  const [first = "other"] = kinds;
  if (kinds.every((kind) => kind === first)) return first;
  return kinds.every(isNumeric) ? numberFrom(kinds) : kinds.every(isDay) ? "date" : "other";
}

export function kindOfUnary(operator: string, operand: Kind): Kind | undefined {
  if (operator === "+") return operand;
  if (!counts(operand)) return undefined;
  return operator === "%" ? "number" : numberFrom([operand]);
}

function kindOfSum(operator: "+" | "-", left: Kind, right: Kind): Kind | undefined {
  if (operator === "-" && right === "date") return isDay(left) ? "whole" : undefined;
  if (operator === "-" && left === "date" && right === "either") return "either";
  // We drop a part of a day at each step, and Excel keeps it.
  if (left === "date" || right === "date") return isWhole(left) || isWhole(right) ? "date" : undefined;
  if (!counts(left) || !counts(right)) return undefined;
  const kind = numberFrom([left, right]);
  return kind === "whole" && (left === "either" || right === "either") ? "either" : kind;
}

export function kindOfBinary(operator: string, left: Kind, right: Kind): Kind | undefined {
  // Excel would join a date as its serial number.
  if (operator === "&") return undefined;
  if (operator === "+" || operator === "-") return kindOfSum(operator, left, right);
  if (/[<=>]/.test(operator)) return common([left, right]) === "other" ? undefined : "truth";
  if (!counts(left) || !counts(right)) return undefined;
  return operator === "*" ? numberFrom([left, right]) : "number";
}

export function kindOfCall(name: FunctionName, args: readonly Kind[]): Kind | undefined {
  const [first = "other", ...rest] = args;
  const given = (fits: boolean, kind: Kind) => (fits ? kind : undefined);
  const areNumbers = args.every(isNumeric);
  switch (name) {
    case "IF":
      return given(counts(first), common([rest[0] ?? "truth", rest[1] ?? "truth"]));
    case "IFERROR":
      return common(args);
    case "TODAY":
      return "date";
    case "AND":
    case "OR":
    case "NOT":
      return given(args.every(counts), "truth");
    case "MIN":
    case "MAX":
      return given(areNumbers || args.every(isDay), common(args));
    case "DATE":
      return given(areNumbers && args.every(isWhole), "date");
    case "YEAR":
    case "MONTH":
    case "DAY":
      return given(isDay(first), "whole");
    case "EDATE":
    case "EOMONTH":
      return given(isDay(first) && rest.every(isNumeric), "date");
    case "INT":
      return given(areNumbers, "whole");
    case "ROUND":
    case "ROUNDUP":
    case "ROUNDDOWN":
    case "TRUNC":
      return given(areNumbers, rest.length ? numberFrom([first]) : "whole");
    case "MROUND":
    case "CEILING":
    case "FLOOR":
      return given(areNumbers, numberFrom(rest));
    case "SUM":
    case "ABS":
    case "MOD":
      return given(areNumbers, numberFrom(args));
    case "AVERAGE":
    case "SQRT":
    case "POWER":
    case "FV":
    case "PV":
    case "PMT":
    case "NPER":
    case "RATE":
      return given(areNumbers, "number");
    default:
      // Excel has no results, no row above a name, no Russian holidays, and no formulas inside XIRR's arrays.
      return undefined;
  }
}
