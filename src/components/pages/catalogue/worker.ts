import {type Placed, rankFunds} from "fundcost/catalogue";
import {serveJobs} from "../../kit/serve-jobs.js";
import type {RankRequest} from "./use-ranking.js";

serveJobs<RankRequest, Placed[][]>(({scenario, funds, broker, levels}, progress) =>
  levels.map((fees, i) =>
    rankFunds({...scenario, fees}, funds, {broker}, (share) => progress((i + share) / levels.length)),
  ),
);
