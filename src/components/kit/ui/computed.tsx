import type {ComponentChildren} from "preact";
import type {Attempt} from "../../document/attempt.js";
import {Problems} from "./layout.js";

/** A view of a computed value, or the reasons why there is none. */
export function Given<T>({result, children}: {result: Attempt<T>; children: (value: T) => ComponentChildren}) {
  return result.problems ? <Problems problems={result.problems} /> : children(result.value);
}
