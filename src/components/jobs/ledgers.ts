import {
  countOrders,
  type Deal,
  type DealByDeal,
  getFund,
  type HoldingResult,
  type OrderTotals,
  rankHoldings,
  type Scenario,
  type Standing,
  simulateHoldings,
  withHoldings,
} from "fundcost";

/** More deals than this take long enough for typing to stutter. */
const MOST_INSTANT_DEALS = 6000;
/** How many deals at each end of a long ledger are brought back to the page. */
const KEPT_DEALS = 100;

export const dealCount = ({orders, holdings}: Scenario): number => countOrders(orders) * holdings.length;
export const isLong = (scenario: Scenario): boolean => dealCount(scenario) > MOST_INSTANT_DEALS;

export interface LedgerRequest {
  readonly scenario: Scenario;
  /** In a long ledger, the one order whose deals keep their steps and lots. */
  readonly explained?: number | undefined;
}

export interface HoldingRun {
  /** In a long ledger, `deals` holds only those at both ends and the first of each other kind. */
  readonly result: HoldingResult & Partial<Pick<DealByDeal, "after">>;
  readonly standing: Standing;
  readonly counts: {readonly all: number; readonly refused: number};
  readonly totals?: ReadonlyMap<number, OrderTotals> | undefined;
}

function bare(deal: Deal): Deal {
  if (deal.status === "refused") return deal;
  // Copying a deal would make the steps that are about to be dropped.
  const kept = Object.keys(deal).filter((key) => key !== "steps" && key !== "lots") as (keyof Deal)[];
  return {...Object.fromEntries(kept.map((key) => [key, deal[key]])), steps: []} as unknown as Deal;
}

function abridged(deals: readonly Deal[]): Deal[] {
  const kinds = new Set<string>();
  return deals.filter((deal, i) => {
    const kind = `${deal.type} ${deal.status} ${"notes" in deal ? deal.notes : ""}`;
    const isNew = !kinds.has(kind);
    kinds.add(kind);
    return isNew || i < KEPT_DEALS || i >= deals.length - KEPT_DEALS;
  });
}

/**
 * Runs a scenario for a page. A fund for qualified investors gets its figures whoever asks, but a rank only if they are one.
 * A long scenario goes a holding at a time, and keeps no more than a page can take in.
 */
export function runLedgers(
  {scenario: given, explained}: LedgerRequest,
  progress?: (share: number) => void,
  totalsOf?: (result: HoldingResult) => HoldingRun["totals"],
  run: (scenario: Scenario) => {readonly holdings: readonly HoldingResult[]} = simulateHoldings,
): HoldingRun[] {
  const scenario = {...given, deposit: undefined, investor: {...given.investor, qualified: true}};
  const closed = given.holdings.flatMap(({fund}, i) =>
    !given.investor.qualified && getFund(fund).access.qualifiedOnly ? i : [],
  );
  const long = isLong(scenario);
  const prepare = (whole: HoldingResult) => {
    const light = long
      ? {...whole, deals: whole.deals.map((deal) => (deal.order === explained ? deal : bare(deal)))}
      : whole;
    const result = long ? {...whole, deals: abridged(whole.deals)} : whole;
    const isPlain = ({type, status}: Deal, i: number) => i >= KEPT_DEALS && type === "buy" && status === "done";
    const hasDone = result.deals.find(({status}) => status === "done");
    return {
      result,
      counts: {all: whole.deals.length, refused: whole.deals.filter(({status}) => status === "refused").length},
      totals: totalsOf?.(light),
      // The ranking needs every sale, but not every purchase.
      ranked: {...light, deals: light.deals.filter((deal, i) => !isPlain(deal, i) || whole.deals[i] === hasDone)},
    };
  };
  const runs = long
    ? scenario.holdings.flatMap((_, i) => {
        progress?.(i / scenario.holdings.length);
        // With the account beside it, the holding's orders keep their places.
        const places = new Set([i, scenario.account ?? i]);
        return run(withHoldings(scenario, [...places]))
          .holdings.slice(0, 1)
          .map(prepare);
      })
    : run(scenario).holdings.map(prepare);
  const standings = rankHoldings(
    {version: 1, currency: scenario.currency, holdings: runs.map(({ranked}) => ranked)},
    {closed},
  );
  return standings.flatMap((standing, i) => runs.slice(i, i + 1).map(({ranked: _, ...run}) => ({...run, standing})));
}
