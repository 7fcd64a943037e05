import {InputError, type Problem} from "fundcost";

export type JobMessage<Result> = {progress: number} | {value: Result} | {problems: readonly Problem[]};

/** The worker's side of `useJob`: answers each request with progress, then a value or the input's problems. */
export function serveJobs<Request, Result>(
  work: (request: Request, progress: (share: number) => void) => Result | Promise<Result>,
): void {
  const send = (message: JobMessage<Result>) => postMessage(message);
  addEventListener("message", async ({data}: MessageEvent<Request>) => {
    send({progress: 0});
    try {
      send({value: await work(data, (progress) => send({progress}))});
    } catch (error) {
      // Thrown from here it would only reject a promise, and the page would wait for ever.
      if (error instanceof InputError) send({problems: error.problems});
      else reportError(error);
    }
  });
}
