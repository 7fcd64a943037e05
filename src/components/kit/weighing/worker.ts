import {weighFunds} from "fundcost/analysis";
import {serveJobs} from "../serve-jobs.js";

serveJobs(weighFunds);
