import {serveJobs} from "../../kit/serve-jobs.js";
import {reviewAccount} from "./account-work.js";

serveJobs(reviewAccount);
