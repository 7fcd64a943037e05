import {type FeeLevel, type Holding, type Scenario, withHoldings, withoutBackOffice} from "fundcost";
import type {CatalogueFund, Placed} from "fundcost/catalogue";
import {useMemo} from "preact/hooks";
import {attempt} from "../../document/attempt.js";
import {STARTING_MARKET} from "../../document/blank.js";
import {useJob} from "../../kit/ui/job.js";

export interface Row {
  readonly entry: CatalogueFund;
  readonly placed?: Placed | undefined;
  /** From the fixed fees alone to every ceiling. */
  readonly range?: readonly [number, number] | undefined;
}

export type RankedRow = Row & {readonly placed: Placed & {readonly rank: number}};
export const isRanked = (row: Row): row is RankedRow => !!row.placed?.rank;

const LEVELS: readonly FeeLevel[] = ["fixed", "typical", "ceilings"];

/** The plan alone, so that adding a fund to Compare ranks nothing again. Funds with their own prices leave no market. */
const planText = ({holdings, name, deposit, target, ...plan}: Scenario): string =>
  JSON.stringify({...plan, market: plan.market ?? STARTING_MARKET});

/** The funds in order of cost. The ranks come first, and the ranges follow from a second worker. */
export function useRanking(
  given: Scenario,
  entries: readonly CatalogueFund[],
  broker: Holding["broker"],
  {hasRanges = true} = {},
) {
  const text = useMemo(
    () => planText(withoutBackOffice(attempt(() => withHoldings(given, [])).value ?? given)),
    [given],
  );
  const [ranks, ranges] = useMemo(() => {
    const funds = entries.flatMap(({fund}) => fund ?? []);
    const [first] = funds;
    if (!first) return [];
    const scenario: Scenario = {...JSON.parse(text), holdings: [{fund: first, channel: first.channels[0]?.id}]};
    const level = scenario.fees ?? "ceilings";
    return [[level], LEVELS.filter((other) => other !== level)].map((levels) => ({scenario, funds, broker, levels}));
  }, [text, entries, broker?.percent, broker?.spread]);
  const job = useJob("ranks", ranks);
  const isFresh = !!ranks && job.done?.request === ranks;
  const rangeJob = useJob("ranks", isFresh && hasRanges ? ranges : undefined);
  const rows = useMemo(() => {
    const places = new Map(job.done?.request.funds.map((fund, i) => [fund, i]));
    const others = rangeJob.done && rangeJob.done.request === ranges ? rangeJob.done.value : undefined;
    const all = entries.map((entry): Row => {
      const place = (entry.fund && places.get(entry.fund)) ?? -1;
      const placed = job.done?.value[0]?.[place];
      const costs =
        placed && others && [placed, ...others.map((level) => level[place])].map((one) => Number(one?.cost));
      return {entry, placed, range: costs && [Math.min(...costs), Math.max(...costs)]};
    });
    const order = ({entry, placed}: Row) => placed?.rank ?? entries.length + (entry.notModelled ? 2 : 1);
    return all.sort((a, b) => order(a) - order(b));
  }, [entries, job.done, rangeJob.done]);
  return {job, rows, isFresh, scenario: job.done?.request.scenario ?? given};
}
