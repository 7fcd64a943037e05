import type {Scenario} from "fundcost";
import {
  joinRiskParts,
  type Progress,
  type RiskOptions,
  type RiskPart,
  type RiskResult,
  simulateAccountRisk,
  simulatePastStarts,
  simulateRisk,
  simulateRiskPart,
} from "fundcost/analysis";
import type {JobCall, JobMessage} from "./registry.js";

export interface RiskRequest {
  readonly scenario: Scenario;
  readonly options: RiskOptions;
  /** Every past start, in place of random paths. */
  readonly past: boolean;
}

export type RiskAnswer = RiskResult & {starts?: string[]};

const FEWEST_SHARED_PATHS = 4000;
let helper: Worker | undefined;

const halfOf = ({scenario, options}: RiskRequest, part: number, progress?: Progress) =>
  simulateRiskPart(scenario, options, {part, of: 2}, progress);

/** What the worker asks of a second copy of itself. With no request, the answer only shows that it has started. */
export const riskHalf = (request: RiskRequest | undefined) => request && halfOf(request, 1);

/** The helper's half, or nothing if it failed. */
function ask(request: RiskRequest | undefined): Promise<RiskPart | undefined> {
  helper ??= new Worker(location.href, {type: "module"});
  const worker = helper;
  return new Promise((resolve) => {
    worker.onerror = () => resolve((helper = undefined));
    worker.onmessage = ({data}: MessageEvent<JobMessage<"riskHalf">>) =>
      "progress" in data || resolve("value" in data ? data.value : undefined);
    worker.postMessage({name: "riskHalf", request} satisfies JobCall<"riskHalf">);
  });
}

async function onTwoCores(request: RiskRequest, progress: Progress): Promise<RiskAnswer> {
  // A worker starts only while its parent is idle.
  await ask(undefined);
  const second = ask(request);
  try {
    return joinRiskParts([halfOf(request, 0, progress), (await second) ?? halfOf(request, 1)]);
  } finally {
    await second;
  }
}

export async function risk(request: RiskRequest, progress: Progress): Promise<RiskAnswer> {
  const {scenario, options, past} = request;
  if (past) return simulatePastStarts(scenario, {}, progress);
  // Safari 15.4 cannot start a worker from a worker.
  const hasSecondCore = typeof Worker === "function" && navigator.hardwareConcurrency > 1;
  return hasSecondCore && (options.paths ?? 0) >= FEWEST_SHARED_PATHS
    ? onTwoCores(request, progress)
    : simulateRisk(scenario, options, progress);
}

export const accountRisk = (
  {scenario, held}: {scenario: Scenario; held: Parameters<typeof simulateAccountRisk>[1]},
  progress: Progress,
) => simulateAccountRisk(scenario, held, progress);
