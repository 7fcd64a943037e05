import {funds, getFund, type Holding} from "fundcost";
import {type CatalogueFund, fundMatcher, ordinaryHolding} from "fundcost/catalogue";
import type {StatementReading} from "fundcost/files";
import {broker} from "../../document/plan.js";
import {scenario} from "../../document/scenario.js";

/** The instrument whose orders the reading gives, unless it joins several or has yet to be told which. */
function chosenHolding({holdings, currency}: StatementReading, instrument: string | undefined) {
  const chosen = holdings.filter(
    (one) =>
      (!instrument || instrument === "*" || one.label === instrument) &&
      (!currency || (one.currency ?? currency) === currency),
  );
  return chosen.length === 1 ? chosen[0] : undefined;
}

export interface NamedFund {
  readonly name: string;
  /** Undefined if the catalogue has no terms for it. */
  readonly holding: Holding | undefined;
  /** Where the document already holds it. */
  readonly places: readonly number[];
}

/** The fund that the chosen instrument is or, if the rows name none, the one in the title. */
export function namedFund(
  reading: StatementReading,
  instrument: string | undefined,
  entries: readonly CatalogueFund[],
): NamedFund | undefined {
  const named = chosenHolding(reading, instrument)?.instrument;
  if (!named || reading.origin) return undefined;
  const builtIn = funds.map((fund) => ({name: fund.name.ru, fund}));
  const {ofInstrument, ofTitle} = fundMatcher([...entries, ...builtIn]);
  const {title = ""} = reading;
  const {name: line = "", isin, ticker} = named;
  // Rows that name no instrument are given the line above them, which is then the title's.
  const isTitled = !isin && !ticker && reading.holdings.length === 1 && (!line || title.split("\n").includes(line));
  const found = ofInstrument(named) ?? (isTitled ? ofTitle(title) : undefined);
  if (!found) return undefined;
  const {name, fund} = found;
  if (!fund) return {name, holding: undefined, places: []};
  const places = scenario.peek().holdings.flatMap((held, i) => (getFund(held.fund).id === fund.id ? [i] : []));
  const holding = {...ordinaryHolding(fund, broker.peek()), fund: fund.listed ? fund : fund.id};
  return {name, holding, places};
}
