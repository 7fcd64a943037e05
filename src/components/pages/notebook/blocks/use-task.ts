import {useMemo} from "preact/hooks";
import {useJob} from "../../../kit/ui/job.js";
import type {Input, Output, TaskName} from "./tasks.js";

/** A block's long work, done in a worker whenever one of `causes` changes. With no input there is no work. */
export function useTask<Name extends TaskName>(name: Name, input: Input<Name> | undefined, causes: readonly unknown[]) {
  const request = useMemo(() => input && {name, input}, causes);
  return useJob<{name: Name; input: Input<Name>}, Output<Name>>(import.meta.resolve("./blocks-worker.js"), request);
}
