import {serveJobs} from "../state/job.js";
import {readTable} from "./read.js";

serveJobs(readTable);
