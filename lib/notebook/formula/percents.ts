import {Dec} from "../../basics/decimal.js";
import {type Tree, treeOf} from "./parse.js";
import {functionNamed} from "./signatures.js";
import {namesIn} from "./text.js";
import {isNumber, readValue, type Value} from "./values.js";

// Being a percent is a format, as in a spreadsheet: it follows a value through a formula and never changes it.

/** A `factor` is a small number written in the formula, which takes the format of what it meets. */
type Format = "percent" | "factor" | "plain";

const GIVE_RATES = ["return", "XIRR", "RATE"];
const TAKE_RATES = ["FV", "PV", "PMT", "NPER"];
const FOLLOW_FIRST = "ROUND ROUNDUP ROUNDDOWN TRUNC MROUND CEILING FLOOR ABS MOD POWER SQRT".split(" ");
const FOLLOW_ALL = ["SUM", "MIN", "MAX", "AVERAGE", "IFERROR"];
const PERIODS_A_YEAR = [2, 4, 12, 52, 360, 365];
/** A rate this high that is not written as a percent is most likely a number of points. */
const DOUBTFUL_RATE = 0.5;

/** A likely slip by a hundred: `rate%` of a percent, `15 + 1%`, or `FV(15, …)`. */
export interface Slip {
  readonly code: "twice" | "mixed" | "rate";
  /** The fraction or the number in doubt. */
  readonly value: string;
}

export interface Percents {
  /** Whether a stored entry's value is shown as a percent. */
  isPercent(stored: string): boolean;
  slipIn(stored: string): Slip | undefined;
}

function partsOf(tree: Tree): Tree[] {
  if (tree.type === "binary") return [tree.left, tree.right];
  if (tree.type === "unary") return [tree.operand];
  return tree.type === "call" ? tree.args : tree.type === "list" ? tree.items : [];
}

const shared = (formats: readonly Format[]): Format =>
  formats.includes("plain") ? "plain" : formats.includes("percent") ? "percent" : "factor";

type Named = Readonly<Record<string, string>>;
const byLowerCase = (named: Named) => new Map(Object.entries(named).map(([name, one]) => [name.toLowerCase(), one]));

const isWrittenPercent = (tree: Tree) => tree.type === "unary" && tree.operator === "%";
const numberIn = (value: Value) => (isNumber(value) ? value : undefined);

/** The formats of formulas among a notebook's names. `computed` has the names' values. */
export function percentsAmong(names: Named = {}, computed: Named = {}): Percents {
  const [entries, values] = [byLowerCase(names), byLowerCase(computed)];
  const known = new Map<string, boolean>();

  function isPercentName(name: string): boolean {
    const key = name.toLowerCase();
    if (!known.has(key)) {
      // A name that is met again on the way is in a circle, and has no value to show.
      known.set(key, false);
      known.set(key, isPercent(entries.get(key) ?? ""));
    }
    return known.get(key) ?? false;
  }

  function formatOfCall(name: string, args: readonly Format[]): Format {
    if (GIVE_RATES.includes(name)) return "percent";
    if (FOLLOW_FIRST.includes(name)) return args[0] ?? "plain";
    return name === "IF" ? shared(args.slice(1)) : FOLLOW_ALL.includes(name) ? shared(args) : "plain";
  }

  function formatOf(tree: Tree): Format {
    switch (tree.type) {
      case "value":
        return numberIn(tree.value)?.lt(100) ? "factor" : "plain";
      case "name":
        return isPercentName(tree.name) ? "percent" : "plain";
      case "list":
        return shared(tree.items.map(formatOf));
      case "call":
        return formatOfCall(functionNamed(tree.name) ?? "", tree.args.map(formatOf));
      case "unary":
        return tree.operator === "%" ? "percent" : formatOf(tree.operand);
      case "binary": {
        const [left, right] = [formatOf(tree.left), formatOf(tree.right)];
        if (tree.operator === "^") return left;
        if (tree.operator === "/") return right !== "percent" && left === "percent" ? left : factorIfBoth(left, right);
        // `50 * 20%` is a part of fifty, where `2 * rate` is a rate.
        if (tree.operator === "*" && left === "factor" && isWrittenPercent(tree.right)) return "plain";
        return "+-*".includes(tree.operator) ? shared([left, right]) : "plain";
      }
    }
  }

  function isPercent(stored: string): boolean {
    const tree = treeOf(stored);
    if (!tree) return false;
    // Names come first, so that a chain of deep formulas is not piled on the call stack.
    for (const name of namesIn(stored)) isPercentName(name);
    return formatOf(tree) === "percent";
  }

  /** The value of a number, a name, or a product of such. */
  function sizeOf(tree: Tree): Dec | undefined {
    if (tree.type === "value") return numberIn(tree.value);
    if (tree.type === "name") return numberIn(readValue(values.get(tree.name.toLowerCase()) ?? ""));
    if (tree.type === "unary") return sizeOf(tree.operand)?.div({"%": 100, "-": -1}[tree.operator] ?? 1);
    if (tree.type !== "binary" || !"*/+-".includes(tree.operator)) return undefined;
    const [left, right] = [sizeOf(tree.left), sizeOf(tree.right)];
    if (!left || !right) return undefined;
    if (tree.operator === "/") return right.isZero() ? undefined : left.div(right);
    return tree.operator === "*" ? left.times(right) : tree.operator === "+" ? left.plus(right) : left.minus(right);
  }

  function plainFrom(tree: Tree | undefined, least: number): Dec | undefined {
    const size = tree && formatOf(tree) !== "percent" ? sizeOf(tree) : undefined;
    return size?.abs().gte(least) ? size : undefined;
  }

  function yearly(rate: Tree | undefined): Tree | undefined {
    if (rate?.type !== "binary" || rate.operator !== "/") return rate;
    return PERIODS_A_YEAR.includes(Number(sizeOf(rate.right))) ? rate.left : rate;
  }

  function slipAt(tree: Tree): Slip | undefined {
    const slip = (code: Slip["code"], size: Dec | undefined) => size && {code, value: size.toFixed()};
    if (tree.type === "unary" && tree.operator === "%" && formatOf(tree.operand) === "percent")
      return slip("twice", sizeOf(tree.operand));
    if (tree.type === "call" && TAKE_RATES.includes(functionNamed(tree.name) ?? ""))
      return slip("rate", plainFrom(yearly(tree.args[0]), DOUBTFUL_RATE));
    if (tree.type !== "binary") return undefined;
    const sides = [tree.left, tree.right];
    if (!sides.some((side) => formatOf(side) === "percent")) return undefined;
    if (tree.operator === "/" && tree.right.type === "value" && sizeOf(tree.right)?.eq(100))
      return slip("twice", sizeOf(tree.left));
    if ("*/^&".includes(tree.operator)) return undefined;
    // `1 + rate` is a factor of growth.
    const [size] = sides.flatMap((side) => plainFrom(side, side.type === "name" ? 1 : 1.5) ?? []);
    return slip("mixed", size);
  }

  function slipIn(stored: string): Slip | undefined {
    isPercent(stored);
    const trees = [treeOf(stored) ?? []].flat();
    for (const tree of trees) {
      const slip = slipAt(tree);
      if (slip) return slip;
      trees.push(...partsOf(tree));
    }
    return undefined;
  }

  return {isPercent, slipIn};
}

const factorIfBoth = (left: Format, right: Format): Format =>
  left === "factor" && right === "factor" ? "factor" : "plain";

/** A fraction as a number of points, exactly: 0.15 is 15. */
export const pointsOf = (fraction: string): string => new Dec(fraction).times(100).toFixed();
export const fractionOf = (points: string): string => new Dec(points).div(100).toFixed();
