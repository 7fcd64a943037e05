import {InputError} from "fundcost";
import {JOBS, type JobCall, type JobMessage, type JobName} from "./registry.js";

const send = (message: JobMessage<JobName>) => postMessage(message);

addEventListener("message", async ({data: {name, request}}: MessageEvent<JobCall<JobName>>) => {
  try {
    const work = await JOBS[name]();
    send({progress: 0});
    // The request was checked against its job where it was sent.
    send({value: await work(request as never, (progress) => send({progress}))});
  } catch (error) {
    // Thrown from here it would only reject a promise, and the page would wait for ever.
    if (error instanceof InputError) send({problems: error.problems});
    else reportError(error);
  }
});
