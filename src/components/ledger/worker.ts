import {serveJobs} from "../state/job.js";
import {runLedgers} from "./run.js";

serveJobs(runLedgers);
