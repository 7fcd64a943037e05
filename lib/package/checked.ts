import * as z from "zod";
import {validate} from "../basics/validate.js";
import type {Fund, ScenarioInput} from "../index.js";
import type {On} from "./typed.js";

/** A schema that an argument must fit, or a function that checks it and gives the value to compute with. */
export type Shape = z.ZodType | ((value: unknown, name: string) => unknown);
type Callable = (...args: never[]) => unknown;
type Shapes = Readonly<Record<string, Shape>>;

/** The parsed value, or an `InputError` whose fields start with the argument's name. */
export const parsed = <Schema extends z.ZodType>(schema: Schema, value: unknown, name: string) =>
  (validate(z.object({[name]: schema}), {[name]: value}) as Record<string, unknown>)[name] as z.output<Schema>;

/** A shape whose parsed value takes the place of the given one. */
export const converted =
  (schema: z.ZodType): Shape =>
  (value, name) =>
    parsed(schema, value, name);

/** The arguments without the index and the list that `map` and its kin put after an item. */
function withoutIndex(args: unknown[]): unknown[] {
  const [item, index, list] = args.slice(-3);
  const isMapped = typeof index === "number" && Array.isArray(list) && index in list && Object.is(list[index], item);
  return isMapped ? args.slice(0, -2) : args;
}

/**
 * `run`, with its leading arguments first held against their shapes, in order. Null stands for one that is left out,
 * and for an optional one so does what `wanted && value` gives.
 */
export function checked<Run extends Callable>(run: Run, shapes: Shapes): Run {
  const named = Object.entries(shapes);
  return ((...args: unknown[]) => {
    const given = (named.length > args.length - 2 ? withoutIndex(args) : args).map((one): unknown => one ?? undefined);
    for (const [i, [name, shape]] of named.entries())
      if (typeof shape === "function") given[i] = shape(given[i], name);
      else if (!given[i] && given[i] !== 0 && shape instanceof z.ZodOptional) given[i] = undefined;
      else parsed(shape, given[i], name);
    return run(...(given as never[]));
  }) as Callable as Run;
}

/** `checked` for a function that gives a promise, which a bad argument rejects. */
export const promised = <Run extends Callable>(run: Run, shapes: Shapes): Run =>
  (async (...args: never[]) => checked(run, shapes)(...args)) as Callable as Run;

/** `checked` for a function of a scenario, whose fields an editor then completes. */
export const onScenario = <Run extends Callable>(run: Run, shapes: Shapes) =>
  checked(run, shapes) as unknown as On<ScenarioInput, Run>;

export type OnFund<Run extends Callable> = (
  fund: Fund | string,
  ...rest: Parameters<Run> extends [unknown, ...infer Rest] ? Rest : never
) => ReturnType<Run>;

/** `checked` for a function of a definition, whose shape also takes a built-in fund's id. */
export const onFund = <Run extends Callable>(run: Run, shapes: Shapes) =>
  checked(run, shapes) as Callable as OnFund<Run>;
