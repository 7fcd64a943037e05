import {type FundStanding, standAmong} from "fundcost/catalogue";
import {serveJobs} from "../../../kit/serve-jobs.js";
import type {StandingRequest} from "./request.js";

serveJobs<StandingRequest, FundStanding[]>(({scenario, funds, others, byQuartiles}, progress) =>
  standAmong(scenario, funds, others, {byQuartiles}, progress),
);
