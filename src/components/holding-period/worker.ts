import {serveJobs} from "../state/job.js";
import {runTask, type Task, type TaskName} from "./tasks.js";

serveJobs<Task<TaskName>, unknown>(runTask);
