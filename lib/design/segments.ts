import {until} from "../analysis/exit-scenario.js";
import {at} from "../basics/arrays.js";
import {shiftDate} from "../basics/dates.js";
import {LAST_DATE} from "../basics/day.js";
import {fail} from "../basics/problems.js";
import type {Fund} from "../funds/schema.js";
import type {RefusedDeal} from "../ledger/deal.js";
import {openLedgers} from "../ledger/open.js";
import {report} from "../report/report.js";
import type {Costs, YearCosts} from "../report/result.js";
import {planOrders} from "../scenario/plan.js";
import type {Scenario} from "../scenario/schema.js";
import type {Clients, Segment} from "./clients.js";

/** What the ledger makes of one client of a segment. */
export interface ClientOutcome {
  readonly channel: string;
  readonly costs: Costs;
  readonly years: readonly YearCosts[];
  readonly reductionInYield: number | null;
  /** The units that the client buys in all. */
  readonly unitsBought: number;
  readonly refusal?: RefusedDeal | undefined;
}

/** One client of a segment as a scenario. Whoever stays beyond the horizon is valued there, unsold. */
export function clientScenario(
  fund: Fund,
  {start, years, currency, marketPercent, usdRub}: Clients,
  segment: Segment,
): Scenario {
  const horizon = shiftDate(start, {months: 12 * years});
  if (horizon > LAST_DATE) fail("start", "date-out-of-range", {value: horizon});
  const {id: channel} = fund.channels.find(({id}) => id === segment.channel) ?? at(fund.channels, 0);
  const stays = (segment.months ?? Infinity) > 12 * years;
  const scenario: Scenario = {
    version: 1,
    currency,
    processing: "fastest",
    tax: "none",
    investor: {person: segment.person, account: segment.account, resident: true, qualified: true},
    orders: planOrders({...segment, start, months: Math.min(segment.months ?? Infinity, 12 * years)}),
    market: {kind: "growth", percent: marketPercent},
    usdRub: {kind: "growth", start: usdRub, percent: "0"},
    holdings: [{fund, channel}],
  };
  return stays ? {...until(scenario, horizon), end: horizon} : scenario;
}

const MOST_REMEMBERED = 2000;
const remembered = new Map<string, ClientOutcome>();

/** Each segment's outcome. They are remembered, as an edit or a step of a goal seek leaves most of them as they were. */
export function clientOutcomes(fund: Fund, clients: Clients): ClientOutcome[] {
  const {channels, ...terms} = fund;
  const shared = JSON.stringify(terms);
  return clients.segments.map((segment) => {
    const scenario = clientScenario(fund, clients, segment);
    const {channel} = at(scenario.holdings, 0);
    const key = shared + JSON.stringify([channels.find(({id}) => id === channel), {...scenario, holdings: undefined}]);
    let outcome = remembered.get(key);
    if (!outcome) {
      const ledger = at(openLedgers(scenario), 0);
      ledger.advance();
      const {costs, years, reductionInYield, deals} = report(ledger);
      const unitsBought = deals.reduce(
        (units, deal) => units + (deal.status === "done" && deal.type === "buy" ? Number(deal.units) : 0),
        0,
      );
      const refusal = deals.find((deal) => deal.status === "refused");
      outcome = {channel, costs, years, reductionInYield, unitsBought, refusal};
      if (remembered.size >= MOST_REMEMBERED) remembered.clear();
      remembered.set(key, outcome);
    }
    return outcome;
  });
}
