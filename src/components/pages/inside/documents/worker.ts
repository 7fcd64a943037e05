import {serveJobs} from "../../../kit/serve-jobs.js";
import {findPapers} from "./source.js";

serveJobs(findPapers);
