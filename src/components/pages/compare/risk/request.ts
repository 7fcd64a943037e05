import {computed} from "@preact/signals";
import {assetKindOf, getFund, type Scenario} from "fundcost";
import {type History, type PlanMarkets, volatilityOf} from "fundcost/analysis";
import {type Notebook, parsePlainNotebook} from "fundcost/notebook";
import {attempt, type Objection, objection} from "../../../document/attempt.js";
import {change, notebook} from "../../../document/open.js";
import {plan, selected} from "../../../document/plan.js";
import type {RiskRequest} from "../../../jobs/risk.js";

type Stored = NonNullable<Notebook["risk"]>;

const DEFAULTS = {
  model: "lognormal" as NonNullable<Stored["model"]>,
  volatility: "15",
  blockDays: 90,
  usdRubVolatility: "0",
  paths: 2000,
  seed: 1,
};
type Settings = typeof DEFAULTS;

export const stored = computed(() => notebook.value.risk);
export const riskSettings = computed(() => ({...DEFAULTS, ...stored.value}) as Settings);

/** A setting that is `undefined` goes back to its default. */
export function setRisk(parts: Stored): Objection {
  const kept = Object.entries({...stored.peek(), ...parts}).filter(([, value]) => value !== undefined);
  const risk = kept.length ? Object.fromEntries(kept) : undefined;
  const next = attempt(() => parsePlainNotebook({...notebook.peek(), risk}));
  return next.value ? change({risk: next.value.risk}) : objection(next);
}

export const bound = <Key extends keyof Settings>(key: Key) => ({
  value: riskSettings.value[key],
  onChange: (value: Settings[Key]) => setRisk({[key]: value}),
});

export const assetKind = computed(() => {
  const holding = plan.value.holdings[selected.value];
  return holding ? assetKindOf(holding.fund) : "unknown";
});

export const volatility = computed(() => stored.value?.volatility ?? volatilityOf(assetKind.value).percent);

export type NamedHistory = History & {readonly label?: string | undefined};

const asHistory = (market: Scenario["market"]): NamedHistory | undefined =>
  market?.kind === "replay" || (market?.kind === "table" && !market.random) ? market : undefined;

/** The history that the plan already has: the selected fund's own, or the common market's, or any fund's. */
function historyIn({holdings, market}: Scenario, place: number): NamedHistory | undefined {
  const own = holdings.map(({prices, market}, pricesOf) => (prices ? {...prices, pricesOf} : asHistory(market)));
  return own[place] ?? asHistory(market) ?? own.find(Boolean);
}

/** There is none while the imported prices are those of a fund that has left the plan. */
export const history = computed((): NamedHistory | undefined => {
  if (!stored.value?.history) return historyIn(plan.value, selected.value);
  const {pricesOf: id, ...imported} = stored.value.history;
  if (id === undefined) return imported;
  const pricesOf = plan.value.holdings.findIndex(({fund}) => getFund(fund).id === id);
  return pricesOf < 0 ? undefined : {...imported, pricesOf};
});

const markets = computed((): PlanMarkets | undefined => {
  const {model, blockDays, paths, seed, usdRubVolatility} = riskSettings.value;
  const draws = {paths, seed, usdRubVolatility};
  if (model === "lognormal") return {model, volatility: volatility.value, ...draws};
  if (!history.value) return undefined;
  return model === "past" ? {model, history: history.value} : {model, blockDays, history: history.value, ...draws};
});

export const request = computed(
  (): RiskRequest | undefined => markets.value && {scenario: plan.value, markets: markets.value},
);
