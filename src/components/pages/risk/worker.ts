import {
  type AccountRisk,
  joinRiskParts,
  type RiskPart,
  simulateAccountRisk,
  simulatePastStarts,
  simulateRisk,
  simulateRiskPart,
} from "fundcost/analysis";
import {type JobMessage, serveJobs} from "../../kit/serve-jobs.js";
import type {AccountRequest, RiskAnswer, RiskRequest} from "./request.js";

/** What this worker asks of a second copy of itself. With no paths, only whether it has started. */
type Help = {half: RiskRequest | undefined};

const FEWEST_SHARED_PATHS = 4000;
/** Safari 15.4 cannot start a worker from a worker. */
const hasSecondCore = typeof Worker === "function" && navigator.hardwareConcurrency > 1;
let helper: Worker | undefined;

/** The helper's half, or nothing if it failed. */
function ask(help: Help): Promise<RiskPart | undefined> {
  helper ??= new Worker(location.href, {type: "module"});
  const worker = helper;
  return new Promise((resolve) => {
    worker.onerror = () => resolve((helper = undefined));
    worker.onmessage = ({data}: MessageEvent<JobMessage<RiskPart>>) =>
      "progress" in data || resolve("value" in data ? data.value : undefined);
    worker.postMessage(help);
  });
}

const halfOf = ({scenario, options}: RiskRequest, part: number, progress?: (share: number) => void) =>
  simulateRiskPart(scenario, options, {part, of: 2}, progress);

async function onTwoCores(request: RiskRequest, progress: (share: number) => void): Promise<RiskAnswer> {
  // A worker starts only while its parent is idle.
  await ask({half: undefined});
  const second = ask({half: request});
  try {
    return joinRiskParts([halfOf(request, 0, progress), (await second) ?? halfOf(request, 1)]);
  } finally {
    await second;
  }
}

serveJobs<RiskRequest | AccountRequest | Help, RiskAnswer | AccountRisk | RiskPart | null | undefined>(
  (request, progress) => {
    if ("half" in request) return request.half && halfOf(request.half, 1);
    if ("held" in request) return simulateAccountRisk(request.scenario, request.held, progress);
    const {scenario, options, past} = request;
    if (past) return simulatePastStarts(scenario, {}, progress);
    return hasSecondCore && (options.paths ?? 0) >= FEWEST_SHARED_PATHS
      ? onTwoCores(request, progress)
      : simulateRisk(scenario, options, progress);
  },
);
