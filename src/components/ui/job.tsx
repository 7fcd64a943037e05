import type {Problem} from "fundcost";
import {useEffect, useRef, useState} from "preact/hooks";
import {common} from "../../i18n/common.js";
import type {JobMessage} from "../state/job.js";
import {Problems} from "./layout.js";

export interface Job<Request, Result> {
  /** The last finished result with the request that it answers, which may be older than the present one. */
  readonly done?: {readonly request: Request; readonly value: Result} | undefined;
  readonly problems?: readonly Problem[] | undefined;
  readonly status: "running" | "done" | "cancelled" | "failed";
  readonly progress: number;
  readonly cancel: () => void;
  readonly restart: () => void;
}

const DEBOUNCE_MS = 120;

/**
 * Runs each new request in a worker. A worker still busy with an older request is ended, so a stale result can never
 * arrive; an idle one is used again.
 */
export function useJob<Request, Result>(script: string, request: Request | undefined): Job<Request, Result> {
  type State = Omit<Job<Request, Result>, "cancel" | "restart">;
  const [state, setState] = useState<State>({status: request ? "running" : "done", progress: 0});
  const [attempts, setAttempts] = useState(0);
  const idle = useRef<Worker | undefined>(undefined);
  const stop = useRef(() => {});
  const update = (change: Partial<State>) => setState((before) => ({...before, ...change}));

  useEffect(() => {
    if (!request) return update({status: "done", done: undefined, problems: undefined});
    let busy: Worker | undefined;
    update({status: "running", progress: 0});
    const timer = setTimeout(() => {
      const worker = idle.current ?? new Worker(script, {type: "module"});
      [busy, idle.current] = [worker, undefined];
      worker.onerror = () => update({status: "failed"});
      worker.onmessage = ({data}: MessageEvent<JobMessage<Result>>) => {
        if (!busy) return;
        if ("progress" in data) return update(data);
        [busy, idle.current] = [undefined, worker];
        update(
          "value" in data
            ? {status: "done", done: {request, value: data.value}, problems: undefined}
            : {status: "done", done: undefined, problems: data.problems},
        );
      };
      worker.postMessage(request);
    }, DEBOUNCE_MS);
    stop.current = () => {
      clearTimeout(timer);
      busy?.terminate();
      busy = undefined;
    };
    return stop.current;
  }, [request, attempts]);
  useEffect(() => () => idle.current?.terminate(), []);

  const cancel = () => {
    stop.current();
    update({status: "cancelled"});
  };
  return {...state, cancel, restart: () => setAttempts(attempts + 1)};
}

/** Progress and its cancel button, in a line that keeps its height. */
export function JobStatus<Request, Result>({job, children}: {job: Job<Request, Result>; children?: string}) {
  const {status, progress, problems, cancel, restart} = job;
  return (
    <>
      <div class="job screen-only" data-status={status}>
        {status === "running" && (
          <>
            <progress aria-label={common.computing()} value={progress} />{" "}
            <button type="button" onClick={cancel}>
              {common.cancel()}
            </button>
          </>
        )}
        {(status === "cancelled" || status === "failed") && (
          <>
            <span role="status">{status === "failed" ? common.viewFailed() : common.cancelled()}</span>{" "}
            <button type="button" onClick={restart}>
              {common.retry()}
            </button>
          </>
        )}
        {status === "done" && <span class="note">{children}</span>}
      </div>
      {problems && status === "done" && <Problems problems={problems} />}
    </>
  );
}
