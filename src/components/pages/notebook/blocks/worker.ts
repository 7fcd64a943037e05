import {serveJobs} from "../../../kit/serve-jobs.js";
import {TASKS, type TaskName} from "./tasks.js";

serveJobs<{name: TaskName; input: never}, unknown>(({name, input}, progress) => TASKS[name](input, progress));
