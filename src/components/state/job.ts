import {InputError, type Problem} from "fundcost";

export type JobMessage<Result> = {progress: number} | {value: Result} | {problems: readonly Problem[]};

/** The worker's side of `useJob`: answers each request with progress, then a value or the input's problems. */
export function serveJobs<Request, Result>(
  work: (request: Request, progress: (share: number) => void) => Result,
): void {
  const send = (message: JobMessage<Result>) => postMessage(message);
  addEventListener("message", ({data}: MessageEvent<Request>) => {
    try {
      send({value: work(data, (progress) => send({progress}))});
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      send({problems: error.problems});
    }
  });
}
