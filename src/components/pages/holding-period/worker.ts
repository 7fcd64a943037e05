import {serveJobs} from "../../kit/serve-jobs.js";
import {runTask, type Task, type TaskName} from "./tasks.js";

serveJobs<Task<TaskName>, unknown>(runTask);
