import type {Scenario} from "fundcost";
import {
  type HoldingRisk,
  joinPlanRisk,
  type PlanMarkets,
  type PlanRiskPart,
  type Progress,
  planRisk,
  planRiskPart,
} from "fundcost/analysis";
import type {JobCall, JobMessage} from "./registry.js";

export interface RiskRequest {
  readonly scenario: Scenario;
  readonly markets: PlanMarkets;
}

const FEWEST_SHARED_PATHS = 4000;
let helper: Worker | undefined;

/** As in the table of funds, one for qualified investors has its figures whoever asks. */
const openToAll = (scenario: Scenario): Scenario => ({...scenario, investor: {...scenario.investor, qualified: true}});

const halfOf = ({scenario, markets}: RiskRequest, part: number, progress?: Progress) =>
  planRiskPart(openToAll(scenario), markets, {part, of: 2}, progress);

/** What the worker asks of a second copy of itself. With no request, the answer only shows that it has started. */
export const riskHalf = (request: RiskRequest | undefined) => request && halfOf(request, 1);

/** The helper's half, or nothing if it failed. */
function ask(request: RiskRequest | undefined): Promise<PlanRiskPart | undefined> {
  helper ??= new Worker(location.href, {type: "module"});
  const worker = helper;
  return new Promise((resolve) => {
    worker.onerror = () => resolve((helper = undefined));
    worker.onmessage = ({data}: MessageEvent<JobMessage<"riskHalf">>) =>
      "progress" in data || resolve("value" in data ? data.value : undefined);
    worker.postMessage({name: "riskHalf", request} satisfies JobCall<"riskHalf">);
  });
}

async function onTwoCores(request: RiskRequest, progress: Progress): Promise<HoldingRisk[]> {
  // A worker starts only while its parent is idle.
  await ask(undefined);
  const second = ask(request);
  try {
    return joinPlanRisk([halfOf(request, 0, progress), (await second) ?? halfOf(request, 1)]);
  } finally {
    await second;
  }
}

export async function risk(request: RiskRequest, progress: Progress): Promise<HoldingRisk[]> {
  const {scenario, markets} = request;
  // Safari 15.4 cannot start a worker from a worker.
  const hasSecondCore = typeof Worker === "function" && navigator.hardwareConcurrency > 1;
  return hasSecondCore && markets.model !== "past" && markets.paths >= FEWEST_SHARED_PATHS
    ? onTwoCores(request, progress)
    : planRisk(openToAll(scenario), markets, progress);
}
