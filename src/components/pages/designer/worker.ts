import {funds} from "fundcost";
import {costMap} from "fundcost/analysis";
import {compareRevenue, revenueSensitivity, seekGoal} from "fundcost/design";
import {serveJobs} from "../../kit/serve-jobs.js";
import type {Answers, DesignRequest, Study} from "./request.js";

const besideTheFive = ({proposal, clients: {start, currency, marketPercent, usdRub}}: Study) => ({
  version: 1,
  currency,
  investor: {qualified: true},
  orders: [{type: "buy", date: start, amount: "1"}],
  market: {kind: "growth", percent: marketPercent},
  usdRub: {kind: "growth", start: usdRub, percent: "0"},
  holdings: [...funds, proposal].map((fund) => ({fund, channel: fund.channels[0]?.id})),
});

serveJobs<DesignRequest, Answers[keyof Answers]>((request, progress) => {
  const {study} = request;
  switch (request.task) {
    case "effect":
      return compareRevenue(study.original, study.proposal, study.clients);
    case "context":
      return {map: costMap(besideTheFive(study), request.grid), sensitivity: revenueSensitivity(study, progress)};
    case "goal":
      return seekGoal(study, request.lever, request.goal, progress);
  }
});
