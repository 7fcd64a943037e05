import {at} from "../../basics/arrays.js";
import {fail, InputError, type ProblemCode, quoted} from "../../basics/problems.js";
import {FUNCTIONS} from "./functions.js";
import {operate} from "./operators.js";
import {parse, type Tree} from "./parse.js";
import {
  arityOf,
  type FunctionName,
  isResultFunction,
  type ResultFunction,
  resolve,
  wrongArguments,
} from "./signatures.js";
import {asNumber, asTruth, bounded, dateOf, isNumber, readValue, type Value, writeValue} from "./values.js";

export interface Scope {
  /** Gets the name as the formula spells it, and should match it without regard to case. */
  name(name: string): string | undefined;
  /** Whether a name's value is text, however much it looks like a number or a date. */
  isText?(name: string): boolean;
  /** The day that TODAY gives, as `YYYY-MM-DD`. */
  today?: string | undefined;
  above?(): string | undefined;
  result?(fn: ResultFunction, holding: string | undefined): string;
  /** Steps of work left to all the formulas that share it. */
  budget?: {left: number};
}

const DEFAULT_BUDGET = 100_000;

/** IFERROR stands in for a value that cannot be had. It hides neither a mistake in the formula's text nor a limit on work. */
const NEVER_HIDDEN: readonly ProblemCode[] = [
  "formula-syntax",
  "formula-unknown-name",
  "formula-unknown-function",
  "formula-arguments",
  "formula-text-format",
  "formula-no-today",
  "formula-no-results",
  "formula-too-much-work",
  "too-much-simulation",
];
const canBeHidden = (error: unknown) =>
  error instanceof InputError && !error.problems.some(({code}) => NEVER_HIDDEN.includes(code));

/** The computation of one node. It yields each operand that it needs, and is given that operand's value. */
type Step = Generator<Tree, Value, Value>;

/** Inline arrays are spread where a function takes any number of values. XIRR's two are laid out in pairs, before its guess. */
function spread(name: FunctionName, args: Tree[]): Tree[] {
  if (arityOf(name).most !== Infinity) return args;
  if (name !== "XIRR") return args.flatMap((arg) => (arg.type === "list" ? arg.items : [arg]));
  const [amounts, dates] = args;
  if (amounts?.type !== "list" || dates?.type !== "list") return args.length % 2 ? wrongArguments(name) : args;
  if (args.length > 3 || amounts.items.length !== dates.items.length) wrongArguments(name);
  return amounts.items.flatMap((amount, i) => [amount, at(dates.items, i)]).concat(args.slice(2));
}

/** A stored formula's value: a plain decimal, an ISO date, TRUE, FALSE or text. Throws `InputError`. */
export function evaluate(stored: string, scope: Scope): string {
  const budget = scope.budget ?? {left: DEFAULT_BUDGET};

  function spend(work: number): void {
    budget.left -= work;
    if (budget.left < 0) fail("", "formula-too-much-work");
  }

  function* call(name: FunctionName, args: Tree[]): Step {
    if (name === "ABOVE") return readValue(scope.above?.() ?? fail("", "formula-nothing-above"));
    if (name === "IF") {
      const branch = args[asTruth(yield at(args, 0)) ? 1 : 2];
      return branch ? yield branch : false;
    }
    if (name === "IFERROR") {
      try {
        return yield at(args, 0);
      } catch (error) {
        if (!canBeHidden(error)) throw error;
        return yield at(args, 1);
      }
    }
    if (name === "TODAY") return dateOf(scope.today ?? fail("", "formula-no-today"));
    if (isResultFunction(name)) {
      if (!scope.result) return fail("", "formula-no-results");
      return readValue(scope.result(name, args[0] && writeValue(yield args[0])));
    }
    const values: Value[] = [];
    for (const arg of spread(name, args)) values.push(yield arg);
    return FUNCTIONS[name](values, spend);
  }

  function* step(tree: Tree): Step {
    spend(1);
    switch (tree.type) {
      case "value":
        return tree.value;
      case "name": {
        const value = scope.name(tree.name) ?? fail("", "formula-unknown-name", {name: quoted(tree.name)});
        return scope.isText?.(tree.name) ? value : readValue(value);
      }
      case "call":
        return yield* call(resolve(tree.name, tree.args.length), tree.args);
      case "list":
        return fail("", "formula-syntax", {value: quoted("{")});
      case "binary":
        return operate(tree.operator, yield tree.left, yield tree.right, spend);
      case "unary": {
        const value = yield tree.operand;
        if (tree.operator === "+") return value;
        return tree.operator === "-" ? asNumber(value).neg() : asNumber(value).div(100);
      }
    }
  }

  // A name may start another formula, so recursion here would pile a whole chain of deep trees on the call stack.
  const unfinished = [step(parse(stored))];
  let last: Value = false;
  let fault: InputError | undefined;
  for (let current = unfinished.pop(); current; current = unfinished.pop()) {
    try {
      // An operand's fault is raised in the step that waits for it, which may be an IFERROR.
      const next: IteratorResult<Tree, Value> = fault ? current.throw(fault) : current.next(last);
      fault = undefined;
      if (next.done) last = isNumber(next.value) ? bounded(next.value) : next.value;
      else unfinished.push(current, step(next.value));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = error;
    }
  }
  if (fault) throw fault;
  return writeValue(last);
}
