import * as z from "zod";
import {validate} from "../basics/validate.js";
import type {Fund} from "../index.js";

/** A schema that an argument must fit, or a function that checks it and gives the value to compute with. */
export type Shape = z.ZodType | ((value: unknown, name: string) => unknown);
type Callable = (...args: never[]) => unknown;
type Shapes = Readonly<Record<string, Shape>>;

/** The parsed value, or an `InputError` whose fields start with the argument's name. */
export const parsed = <Schema extends z.ZodType>(schema: Schema, value: unknown, name: string) =>
  (validate(z.object({[name]: schema}), {[name]: value}) as Record<string, unknown>)[name] as z.output<Schema>;

/** `run`, with its leading arguments first held against their shapes, in order. Null stands for one that is left out. */
export function checked<Run extends Callable>(run: Run, shapes: Shapes): Run {
  return ((...args: unknown[]) => {
    const given = args.map((value): unknown => value ?? undefined);
    for (const [i, [name, shape]] of Object.entries(shapes).entries())
      if (typeof shape === "function") given[i] = shape(given[i], name);
      else parsed(shape, given[i], name);
    return run(...(given as never[]));
  }) as Callable as Run;
}

/** `checked` for a function that gives a promise, which a bad argument rejects. */
export const promised = <Run extends Callable>(run: Run, shapes: Shapes): Run =>
  (async (...args: never[]) => checked(run, shapes)(...args)) as Callable as Run;

export type OnFund<Run extends Callable> = (
  fund: Fund | string,
  ...rest: Parameters<Run> extends [unknown, ...infer Rest] ? Rest : never
) => ReturnType<Run>;

/** `checked` for a function of a definition, whose shape also takes a built-in fund's id. */
export const onFund = <Run extends Callable>(run: Run, shapes: Shapes) =>
  checked(run, shapes) as Callable as OnFund<Run>;
