import {funds} from "fundcost";
import {costMap} from "fundcost/analysis";
import {compareVariants, revenueSensitivity, seekGoal} from "fundcost/design";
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
  switch (request.task) {
    case "variants":
      return compareVariants(request.question, progress);
    case "markets":
      return {
        bad: compareVariants({...request.question, market: "bad"}, (share) => progress(share / 2)),
        good: compareVariants({...request.question, market: "good"}, (share) => progress((1 + share) / 2)),
      };
    case "map":
      return costMap(besideTheFive(request.study), request.grid);
    case "sensitivity":
      return revenueSensitivity(request.study, progress);
    case "goal":
      return seekGoal(request.study, request.lever, request.goal, progress);
  }
});
