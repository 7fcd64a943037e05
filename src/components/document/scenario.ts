import {computed} from "@preact/signals";
import {defaultRates, getFund, type Holding, parseScenario, type Scenario, withHoldings} from "fundcost";
import type {Notebook} from "fundcost/notebook";
import {attempt, type Objection, objection} from "./attempt.js";
import {narrowedTo} from "./formulas.js";
import {change, notebook} from "./open.js";

/** The document's scenario. It is always valid. */
export const scenario = computed(() => notebook.value.scenario);

/** An exchange-traded fund that has just joined the scenario starts with the usual broker. */
function withBroker(holding: Holding): Holding {
  if (holding.broker || typeof holding.fund === "string" || holding.fund.kind !== "exchange-traded") return holding;
  const {id, kind} = holding.fund;
  const isKnown = ({fund, broker}: Holding) => !broker && getFund(fund).id === id && getFund(fund).kind === kind;
  const {percent, spread} = defaultRates.broker;
  return scenario.peek().holdings.some(isKnown) ? holding : {...holding, broker: {percent, spread}};
}

/** Changes the scenario, and any other parts of the document with it, if it stays valid. */
export function edit(parts: Partial<Scenario>, more: Partial<Notebook> = {}): Objection {
  const holdings = parts.holdings?.map(withBroker) ?? scenario.peek().holdings;
  const next = attempt(() => parseScenario({...scenario.peek(), ...parts, holdings}));
  return next.value ? change({scenario: next.value, ...more}) : objection(next);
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

const shown = computed(() => notebook.value.shown);

export const showHolding = (holding: number): void => void change({shown: holding});

/** The holding that the user chose; else the one that the page would suggest; else the first. */
export const shownOf = <T>(items: readonly T[], suggested = 0): T | undefined =>
  items[shown.value ?? -1] ?? items[suggested] ?? items[0];
