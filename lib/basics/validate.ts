import * as z from "zod";
import {checkNesting, shortened} from "./nesting.js";
import {type Details, fail, InputError, type Problem, type ProblemCode, problem, quoted} from "./problems.js";

type Issue = z.core.$ZodIssue;
export type Report = (path: PropertyKey[], code: ProblemCode, details?: Details) => void;

const MOST_PROBLEMS = 50;
/** Cutting lists shorter than this would make faults of its own, such as a missing field or tier. */
const FEWEST_KEPT = 100;
/** Compiling a schema takes longer than a page's first few runs of it. */
const RUNS_BEFORE_COMPILING = 20;
const runs = new WeakMap<z.ZodType, number>();

/** Adapts a check that reports our problem codes to zod's `.check()`. It runs only on well-formed values. */
export function rule<T>(check: (value: T, report: Report) => void): (payload: z.core.ParsePayload<T>) => void {
  return ({value, issues}) => {
    if (issues.length) return;
    check(value, (path, code, details = {}) =>
      issues.push({code: "custom", input: value, path, params: {code, details}}),
    );
  };
}

/** An object that turns down a misspelt field and lists the right ones. */
export function record<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const error = (issue: {code?: string}) =>
    issue.code === "unrecognized_keys" ? Object.keys(shape).join(", ") : undefined;
  return z.strictObject(shape, {error});
}

function fieldName(path: readonly PropertyKey[]): string {
  return path
    .map((key, i) => (typeof key === "number" ? `[${key}]` : `${i ? "." : ""}${String(key).slice(0, 40)}`))
    .join("");
}

const rejectsType = (issues: Issue[]) =>
  issues.every(
    (issue) =>
      !issue.path.length &&
      (issue.code === "invalid_type" ||
        issue.code === "invalid_value" ||
        (issue.code === "invalid_union" && issue.errors.every(rejectsType))),
  );

export function toProblems(issue: Issue, parent: readonly PropertyKey[]): Problem[] {
  const path = [...parent, ...issue.path];
  const one = (code: ProblemCode, details?: Details) => [problem(fieldName(path), code, details)];
  const value = quoted(issue.input);
  if (issue.code === "custom") return one(issue.params?.code, issue.params?.details);
  if (issue.input === undefined) return one("required");
  switch (issue.code) {
    case "unrecognized_keys":
      return issue.keys
        .slice(0, MOST_PROBLEMS)
        .map((key) => problem(fieldName([...path, key]), "unknown-field", {known: issue.message}));
    case "invalid_value":
      return one("not-one-of", {value, known: issue.values.join(", ")});
    case "invalid_union": {
      if (issue.discriminator) {
        const given = (issue.input as Record<string, unknown>)[issue.discriminator];
        const known = "options" in issue ? (issue.options ?? []).join(", ") : "";
        return given === undefined ? one("required") : one("not-one-of", {value: quoted(given), known});
      }
      const branch = issue.errors.find((issues) => !rejectsType(issues)) ?? issue.errors[0] ?? [];
      return branch.slice(0, MOST_PROBLEMS).flatMap((inner) => toProblems(inner, path));
    }
    case "too_small":
      if (issue.origin === "string") return one("required");
      return one(issue.origin === "array" ? "too-few" : "too-small", {limit: Number(issue.minimum)});
    case "too_big":
      return one(issue.origin === "array" || issue.origin === "string" ? "too-many" : "too-large", {
        limit: Number(issue.maximum),
      });
    case "invalid_format":
      return one("bad-text", {value, expected: issue.pattern ?? issue.format});
    default:
      return one("wrong-type", {expected: "expected" in issue ? issue.expected : "object"});
  }
}

/** Undefined if the stack overflows. Firefox has an error of its own for that. */
function unlessOverflowing<Value>(attempt: () => Value): Value | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof RangeError || (error as Error).name === "InternalError") return undefined;
    throw error;
  }
}

/**
 * `safeParse` for input of any size. Zod passes all of a list's issues as the arguments of one call, so some 100,000 of
 * them overflow the stack. The first ones are then found by bisection on how much of each list is kept.
 */
export function parseAnySize<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  name = "",
): z.ZodSafeParseResult<z.output<Schema>> {
  const run = (runs.get(schema) ?? 0) + 1;
  runs.set(schema, run);
  const parse = (value: unknown) =>
    unlessOverflowing(() => schema.safeParse(value, {reportInput: true, jitless: run < RUNS_BEFORE_COMPILING}));
  const whole = parse(input);
  if (whole) return whole;
  let [sound, overflowing] = [FEWEST_KEPT, checkNesting(input, name)];
  while (overflowing - sound > 1) {
    const kept = (sound + overflowing) >> 1;
    const part = parse(shortened(input, kept));
    if (part?.error) return part;
    if (part) sound = kept;
    else overflowing = kept;
  }
  return fail(name, "too-many-faults");
}

/** The validated value, or an `InputError` that names each field at fault. `name` stands for the input as a whole. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown, name = ""): z.output<Schema> {
  const version = (input as {version?: unknown} | null | undefined)?.version;
  if (typeof version === "number" && version > 1)
    throw new InputError([problem("version", "newer-version", {value: version})]);
  const parsed = parseAnySize(schema, input, name);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.slice(0, MOST_PROBLEMS).flatMap((issue) => toProblems(issue, []));
  throw new InputError(problems.slice(0, MOST_PROBLEMS).map((one) => ({...one, field: one.field || name})));
}

/** The problems that `attempt` throws, or none. */
export function problemsOf(attempt: () => unknown): readonly Problem[] {
  try {
    attempt();
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}
