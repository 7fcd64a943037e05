import type {Problem} from "fundcost";
import type {ComponentChildren} from "preact";
import {useEffect, useMemo, useRef, useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {attempt} from "../../document/attempt.js";
import type {JobCall, JobMessage, JobName, RequestOf, ResultOf} from "../../jobs/registry.js";
import {Problems} from "./layout.js";
import {fetchingFirst} from "./lazy.js";

export interface Job<Request, Result> {
  /** The last finished result with the request that it answers, which may be older than the present one. */
  readonly done?: {readonly request: Request; readonly value: Result} | undefined;
  readonly problems?: readonly Problem[] | undefined;
  readonly status: "running" | "done" | "cancelled" | "failed";
  readonly progress: number;
  readonly cancel: () => void;
  readonly restart: () => void;
}

type JobOf<Name extends JobName> = Job<RequestOf<Name>, ResultOf<Name>>;

const DEBOUNCE_MS = 120;

/** A worker that is ended before it has spoken never will. */
const LONGEST_START_MS = 2000;

function startWorker(): Worker {
  const worker = new Worker(import.meta.resolve("./jobs-worker.js"), {type: "module"});
  fetchingFirst(
    new Promise((started) => {
      worker.addEventListener("message", started, {once: true});
      setTimeout(started, LONGEST_START_MS);
    }),
  );
  return worker;
}

/**
 * Runs each new request in a worker. A worker still busy with an older request is ended, so a stale result can never
 * arrive; an idle one is used again.
 */
export function useJob<Name extends JobName>(name: Name, request: RequestOf<Name> | undefined): JobOf<Name> {
  type State = Omit<JobOf<Name>, "cancel" | "restart">;
  const [state, setState] = useState<State>({status: request ? "running" : "done", progress: 0});
  const [attempts, setAttempts] = useState(0);
  const idle = useRef<Worker | undefined>(undefined);
  const stop = useRef(() => {});
  const update = (change: Partial<State>) => setState((before) => ({...before, ...change}));

  useEffect(() => {
    if (!request) return update({status: "done", done: undefined, problems: undefined});
    let busy: Worker | undefined;
    update({status: "running", progress: 0});
    const timer = setTimeout(
      () => {
        const worker = idle.current ?? startWorker();
        [busy, idle.current] = [worker, undefined];
        worker.onerror = () => update({status: "failed"});
        worker.onmessage = ({data}: MessageEvent<JobMessage<Name>>) => {
          if (!busy) return;
          if ("progress" in data) return update(data);
          [busy, idle.current] = [undefined, worker];
          update(
            "value" in data
              ? {status: "done", done: {request, value: data.value}, problems: undefined}
              : {status: "done", done: undefined, problems: data.problems},
          );
        };
        worker.postMessage({name, request} satisfies JobCall<Name>);
      },
      state.done || state.problems ? DEBOUNCE_MS : 0,
    );
    stop.current = () => {
      clearTimeout(timer);
      busy?.terminate();
      busy = undefined;
    };
    return stop.current;
  }, [name, request, attempts]);
  useEffect(() => () => idle.current?.terminate(), []);

  const cancel = () => {
    stop.current();
    update({status: "cancelled"});
  };
  return {...state, cancel, restart: () => setAttempts(attempts + 1)};
}

/** A job that is done at once, with no flicker, unless it is `long`. The page brings the job's function for that. */
export function useWork<Name extends JobName>(
  name: Name,
  work: (request: RequestOf<Name>) => ResultOf<Name>,
  request: RequestOf<Name>,
  long: boolean,
): JobOf<Name> {
  const job = useJob(name, long ? request : undefined);
  const now = useMemo(() => {
    if (long) return undefined;
    const {value, problems} = attempt(() => work(request));
    return {status: "done", problems, done: problems ? undefined : {request, value}} as const;
  }, [request, long]);
  // The job starts in an effect, so for one render it still reports the last request as done.
  const isStarting = job.status === "done" && job.done?.request !== request && !job.problems;
  return {...job, ...(now ?? (isStarting && {status: "running"}))};
}

/** A view of a job's result. While newer work runs, the older result stays in view, marked as stale. */
export function Worked<Request, Result>({
  job,
  children,
}: {
  job: Job<Request, Result>;
  children: (value: Result, request: Request) => ComponentChildren;
}) {
  return (
    <>
      <WorkStatus job={job} />
      {job.done && (
        <div class="worked" data-stale={job.status !== "done"}>
          {children(job.done.value, job.done.request)}
        </div>
      )}
    </>
  );
}

/** What stands in place of a page's answer while there is none. */
export const pendingText = ({status}: {status: Job<unknown, unknown>["status"]}): string =>
  status === "running" ? `${common.computing()}…` : common.noAnswer();

/** The progress of work that is usually instant: it takes no room unless there is something to say. */
export const WorkStatus = <Request, Result>({job}: {job: Job<Request, Result>}) =>
  job.status === "done" && !job.problems ? null : <JobStatus job={job} />;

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
