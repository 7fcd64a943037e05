import type * as z from "zod";
import {InputError} from "../basics/problems.js";
import {record, validate} from "../basics/validate.js";

/**
 * A function that trusts its arguments' types, made fit for callers who have none. If it breaks, the arguments are held
 * against their shapes, in order, to name the one at fault. A call that works is never checked, and so never refused.
 */
export function guarded<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
  shapes: z.ZodRawShape,
): (...args: Args) => Result {
  return (...args) => {
    const explain = (error: unknown): never => {
      if (!(error instanceof InputError))
        validate(record(shapes), Object.fromEntries(Object.keys(shapes).map((name, i) => [name, args[i]])));
      throw error;
    };
    try {
      const result = run(...args);
      return result instanceof Promise ? (result.catch(explain) as Result) : result;
    } catch (error) {
      return explain(error);
    }
  };
}
