import {type Holding, type Scenario, withHoldings, withoutBackOffice} from "fundcost";
import {type CatalogueFund, endsOfUnread, type PlacedAlike} from "fundcost/catalogue";
import {useMemo} from "preact/hooks";
import {attempt} from "../../document/attempt.js";
import {STARTING_MARKET} from "../../document/blank.js";
import {useJob} from "../../kit/ui/job.js";

export interface Row {
  readonly entry: CatalogueFund;
  readonly placed?: PlacedAlike | undefined;
}

export type RankedRow = Row & {readonly placed: PlacedAlike & {readonly rank: number}};
export const isRanked = (row: Row): row is RankedRow => !!row.placed?.rank;

/** The plan alone, so that adding a fund to Compare ranks nothing again. Funds with their own prices leave no market. */
const planText = ({holdings, name, deposit, target, ...plan}: Scenario): string =>
  JSON.stringify({...plan, market: plan.market ?? STARTING_MARKET});

/** The request for any job that runs the plan through the catalogue's funds. It is undefined if none can be run. */
export function useCatalogueRequest(given: Scenario, entries: readonly CatalogueFund[], broker: Holding["broker"]) {
  const text = useMemo(
    () => planText(withoutBackOffice(attempt(() => withHoldings(given, [])).value ?? given)),
    [given],
  );
  return useMemo(() => {
    const fund = entries.find(({fund}) => fund)?.fund ?? entries.find(endsOfUnread)?.draft;
    if (!fund) return undefined;
    const scenario: Scenario = {...JSON.parse(text), holdings: [{fund, channel: fund.channels[0]?.id}]};
    return {scenario, entries, broker};
  }, [text, entries, broker?.percent, broker?.spread]);
}

/** The funds in order of cost, each ranked among its like. */
export function useRanking(given: Scenario, entries: readonly CatalogueFund[], broker: Holding["broker"]) {
  const request = useCatalogueRequest(given, entries, broker);
  const job = useJob("ranks", request);
  const isFresh = !!request && job.done?.request === request;
  const rows = useMemo(() => {
    const places = new Map(job.done?.request.entries.map((entry, i) => [entry, i]));
    const all = entries.map((entry): Row => ({entry, placed: job.done?.value[places.get(entry) ?? -1]}));
    const order = ({entry, placed}: Row) => placed?.order ?? entries.length + (entry.notModelled ? 2 : 1);
    return all.sort((a, b) => order(a) - order(b));
  }, [entries, job.done]);
  return {job, rows, isFresh, scenario: job.done?.request.scenario ?? given};
}
