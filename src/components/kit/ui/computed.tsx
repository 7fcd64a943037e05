import type {ComponentChildren} from "preact";
import {useMemo} from "preact/hooks";
import {type Attempt, attempt} from "../../document/attempt.js";
import {Problems} from "./layout.js";

export const useAttempt = <T,>(compute: () => T, inputs: readonly unknown[]): Attempt<T> =>
  useMemo(() => attempt(compute), inputs);

/** A view of a computed value, or the reasons why there is none. */
export function Given<T>({result, children}: {result: Attempt<T>; children: (value: T) => ComponentChildren}) {
  return result.problems ? <Problems problems={result.problems} /> : children(result.value);
}
