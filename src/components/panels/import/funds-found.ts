import {funds, getFund, type Holding} from "fundcost";
import {type CatalogueFund, fundMatcher, ordinaryHolding} from "fundcost/catalogue";
import type {WholeStatement} from "fundcost/files";
import type {MyRow} from "fundcost/mine";
import {mine} from "../../document/mine.js";
import {scenario} from "../../document/scenario.js";
import {columnsOf, identityOf} from "../../kit/columns.js";
import {likelyAccount} from "./apply.js";

export type Instrument = WholeStatement["holdings"][number];

/** A fund that an instrument may be said to be. */
export interface Candidate {
  readonly key: string;
  readonly name: string;
  readonly row: MyRow;
  readonly manager?: string | undefined;
}

export interface Found {
  readonly instrument: Instrument;
  /** The fund that the file names, even if the catalogue has no terms for it. */
  readonly named: string | undefined;
  readonly candidates: readonly Candidate[];
  /** A candidate's key, "plan", or empty where it is no fund that we know. */
  readonly likely: string;
}

const idOf = ({fund}: Pick<Holding, "fund">) => getFund(fund).id;

/** The funds of the plan, under their places, and then the user's others. */
function knownFunds(entries: readonly CatalogueFund[]): Candidate[] {
  const planned = columnsOf(scenario.peek().holdings).map(({index, name, holding}) => ({
    key: String(index),
    name,
    row: holding,
  }));
  const held = new Map(mine.peek().accounts.flatMap(({rows}) => rows.map((row) => [idOf(row), row] as const)));
  for (const {row} of planned) held.delete(idOf(row));
  const others = [...held].map(([id, {fund, channel, holds}]) => ({
    key: `held:${id}`,
    name: identityOf(fund).name,
    row: {fund, channel, ...(holds && {holds})},
  }));
  return [...planned, ...others].map((one) => ({
    ...one,
    manager: entries.find(({fund}) => fund?.id === idOf(one.row))?.manager,
  }));
}

/** Each instrument of a statement with the fund that it is or, if the rows name none, the one in the title. */
export function fundsFound(reading: WholeStatement, fileName: string, entries: readonly CatalogueFund[]): Found[] {
  const {holdings, title = "", origin} = reading;
  const known = knownFunds(entries);
  const {ofInstrument, ofTitle} = fundMatcher([...entries, ...funds.map((fund) => ({name: fund.name.ru, fund}))]);
  return holdings.map((instrument): Found => {
    const {name = "", isin, ticker} = instrument.instrument;
    const isAlone = holdings.length === 1;
    // Rows that name no instrument are given the line above them, which is then the title's.
    const isTitled = !isin && !ticker && isAlone && (!name || title.split("\n").includes(name));
    const match = origin ? undefined : (ofInstrument(instrument.instrument) ?? (isTitled ? ofTitle(title) : undefined));
    const found = {instrument, named: match?.name, candidates: known};
    if (!match) return {...found, likely: isAlone ? String(likelyAccount(reading, fileName) ?? "") : ""};
    const {fund} = match;
    if (!fund) return {...found, likely: ""};
    const same = known.filter(({row}) => idOf(row) === fund.id);
    const held = same.find(({key}) => key === String(scenario.peek().account)) ?? same[0];
    if (held) return {...found, likely: held.key};
    const entry = entries.find((one) => one === match);
    const holds = entry && {assets: entry.assets, ...(entry.otherCurrency && {otherCurrency: entry.otherCurrency})};
    const row = {fund: fund.listed ? fund : fund.id, channel: ordinaryHolding(fund).channel, ...(holds && {holds})};
    const added = {key: "add", name: identityOf(row.fund).name, row, manager: entry?.manager};
    return {...found, candidates: [added, ...known], likely: added.key};
  });
}
