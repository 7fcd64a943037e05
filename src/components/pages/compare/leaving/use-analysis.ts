import type {Scenario} from "fundcost";
import {isAccelerated} from "fundcost/analysis";
import {useMemo} from "preact/hooks";
import {curves} from "../../../jobs/curves.js";
import {horizons, leaving, map, otherDay, routes} from "../../../jobs/holding-period.js";
import {dealCount} from "../../../jobs/ledgers.js";
import type {RequestOf, ResultOf} from "../../../jobs/registry.js";
import {useWork} from "../../../kit/ui/job.js";

/** Each analysis runs the plan many times over, so it is long sooner than one run of the ledger is. */
const MOST_INSTANT_DEALS = 1000;

type Analysis = "curves" | "horizons" | "map" | "routes" | "leaving" | "otherDay";
const ANALYSES: {[Name in Analysis]: (request: RequestOf<Name>) => ResultOf<Name>} = {
  curves,
  horizons,
  map,
  routes,
  leaving,
  otherDay,
};

export function useAnalysis<Name extends Analysis>(name: Name, given: RequestOf<Name>) {
  const {scenario, ...options}: {scenario: Scenario} = given;
  const request = useMemo(() => given, [scenario, JSON.stringify(options)]);
  const isSlow = useMemo(() => dealCount(scenario) > MOST_INSTANT_DEALS || !isAccelerated(scenario), [scenario]);
  // The best day is sought through every channel, which is too much to do between two keystrokes.
  const long = isSlow || name === "leaving";
  return useWork(name, ANALYSES[name], request, long);
}
