import {serveJobs} from "../serve-jobs.js";
import {runLedgers} from "./run.js";

serveJobs(runLedgers);
