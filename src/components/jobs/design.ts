import {type Fund, funds} from "fundcost";
import {costMap, type Progress} from "fundcost/analysis";
import {type Clients, compareVariants, type Goal, revenueSensitivity, seekGoal} from "fundcost/design";

interface Setting {
  readonly baseline: Fund;
  readonly baselineOriginal: Fund | undefined;
  readonly clients: Clients;
  readonly announced: string;
}

/** All the variants, before they are worked out. */
export interface Question extends Setting {
  readonly variants: readonly {readonly name: string; readonly fund: Fund; readonly original: Fund}[];
}

/** One variant against the baseline. */
export interface Study extends Setting {
  readonly original: Fund;
  readonly proposal: Fund;
}

export const variants = (question: Question, progress: Progress) => compareVariants(question, progress);

export const markets = (question: Question, progress: Progress) => ({
  bad: compareVariants({...question, market: "bad"}, (share) => progress(share / 2)),
  good: compareVariants({...question, market: "good"}, (share) => progress((1 + share) / 2)),
});

const besideTheFive = ({proposal, clients: {start, currency, marketPercent, usdRub}}: Study) => ({
  version: 1,
  currency,
  investor: {qualified: true},
  orders: [{type: "buy", date: start, amount: "1"}],
  market: {kind: "growth", percent: marketPercent},
  usdRub: {kind: "growth", start: usdRub, percent: "0"},
  holdings: [...funds, proposal].map((fund) => ({fund, channel: fund.channels[0]?.id})),
});

/** The proposal is the last holding of the map. */
export const places = ({study, grid}: {study: Study; grid: {amounts: string[]; months: number[]}}) =>
  costMap(besideTheFive(study), grid);

export const sensitivity = (study: Study, progress: Progress) => revenueSensitivity(study, progress);

export const lever = (request: {study: Study; lever: string; goal: Goal}, progress: Progress) =>
  seekGoal(request.study, request.lever, request.goal, progress);
