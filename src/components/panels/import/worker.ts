import {serveJobs} from "../../kit/serve-jobs.js";
import {readTable} from "./read.js";

serveJobs(readTable);
