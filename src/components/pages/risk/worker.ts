import {simulatePastStarts, simulateRisk} from "fundcost/analysis";
import {serveJobs} from "../../kit/serve-jobs.js";
import type {RiskAnswer, RiskRequest} from "./request.js";

serveJobs<RiskRequest, RiskAnswer>(({scenario, options, past}, progress) =>
  past ? simulatePastStarts(scenario, {}, progress) : simulateRisk(scenario, options, progress),
);
