import {computed} from "@preact/signals";
import {getFund, type Holding, parseScenario, type Scenario, withHoldings} from "fundcost";
import {
  brokerIn,
  followingInflation,
  followingPrices,
  iisChoiceIn,
  type Notebook,
  selectedIn,
  withIis,
} from "fundcost/notebook";
import {attempt, type Objection, objection} from "./attempt.js";
import {follow, narrowedTo} from "./formulas.js";
import {change, notebook} from "./open.js";

/** The document's scenario, as its inputs show it. It is always valid. What is run is `plan`. */
export const scenario = computed(() => notebook.value.scenario);

/** An exchange-traded fund that has just joined the scenario starts with the document's broker. */
function withBroker(holding: Holding): Holding {
  if (holding.broker || typeof holding.fund === "string" || holding.fund.kind !== "exchange-traded") return holding;
  const {id, kind} = holding.fund;
  const isKnown = ({fund, broker}: Holding) => !broker && getFund(fund).id === id && getFund(fund).kind === kind;
  return scenario.peek().holdings.some(isKnown) ? holding : {...holding, broker: brokerIn(notebook.peek())};
}

/** What else in the document goes with a new scenario: the selection stays on its fund, and a plan set aside follows prices. */
function following(now: Notebook, after: Scenario): Partial<Notebook> {
  const {aside, scenario: before} = now;
  const place = follow(before.holdings, after.holdings)(selectedIn(now));
  return {
    ...(place !== selectedIn(now) && {shown: place < 0 ? undefined : place}),
    ...(aside && {aside: {...aside, orders: followingPrices(aside.orders, before.inflation, after.inflation)}}),
  };
}

/**
 * Changes the scenario, and any other parts of the document with it, if it stays valid. An edit that an ИИС does not
 * allow takes the plan off it, until another edit allows it again. `more.iisAside` is a new choice about the ИИС.
 */
export function edit(parts: Partial<Scenario>, more: Partial<Notebook> = {}): Objection {
  const now = notebook.peek();
  const holdings = parts.holdings?.map(withBroker) ?? now.scenario.holdings;
  const asked = followingInflation(now, {...now.scenario, ...parts, holdings});
  const placed = withIis(asked, more.iisAside ?? iisChoiceIn({...now, scenario: asked}));
  const next = attempt(() => parseScenario(placed.scenario));
  if (!next.value) return objection(next);
  return change({...following(now, next.value), ...more, ...placed, scenario: next.value});
}

export const editHolding = (index: number, parts: Partial<Holding>): Objection =>
  edit({holdings: scenario.peek().holdings.map((holding, i) => (i === index ? {...holding, ...parts} : holding))});

/** Takes holdings out. The fund in view stays the same one, if it is still there. */
export function removeHoldings(isRemoved: (holding: Holding, index: number) => boolean): Objection {
  const {holdings} = scenario.peek();
  const kept = [...holdings.keys()].filter((i) => holdings[i] && !isRemoved(holdings[i], i));
  const shown = kept.indexOf(notebook.peek().shown ?? -1);
  const next = attempt(() => withHoldings(scenario.peek(), kept));
  if (!next.value) return objection(next);
  const {scenario: _, ...rest} = narrowedTo(notebook.peek(), kept, next.value);
  return edit({...next.value, account: next.value.account}, {...rest, shown: shown < 0 ? undefined : shown});
}
