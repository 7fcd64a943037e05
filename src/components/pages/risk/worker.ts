import {type AccountRisk, simulateAccountRisk, simulatePastStarts, simulateRisk} from "fundcost/analysis";
import {serveJobs} from "../../kit/serve-jobs.js";
import type {AccountRequest, RiskAnswer, RiskRequest} from "./request.js";

serveJobs<RiskRequest | AccountRequest, RiskAnswer | AccountRisk | null>((request, progress) => {
  if ("held" in request) return simulateAccountRisk(request.scenario, request.held, progress);
  const {scenario, options, past} = request;
  return past ? simulatePastStarts(scenario, {}, progress) : simulateRisk(scenario, options, progress);
});
