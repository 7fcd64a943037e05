import segments from "../../data/examples/segments.json";
import {compareVariants, parseClients, toProposal} from "../../lib/design/index.js";
import {getFund} from "../../lib/index.js";

const START = "2026-03-03";
const baseline = getFund("sber-balanced");

const EDITS = [
  [{en: "Higher minimum", ru: "Высокий порог"}, ({channels}) => (channels[0].minimum.amounts.RUB.first = "100000")],
  [{en: "Lower fee", ru: "Низкая ставка"}, ({running}) => (running.manager.percent = "1.2")],
  [
    {en: "Dearer early exit", ru: "Дорогой ранний выход"},
    ({channels}) => channels.map(({exit}) => (exit.tiers[0].percent = "3.5")),
  ],
  [
    {en: "No premium", ru: "Без надбавки"},
    ({channels}) => {
      for (const {entry} of channels) entry.tiers.RUB = [{from: "0", percent: "0"}];
    },
  ],
  [
    {en: "Cheaper as the fund grows", ru: "Дешевле с ростом фонда"},
    ({running}) => (running.manager.bySize = [{from: "1000000000", percent: "2.5"}]),
  ],
];

const draftsOf = (count) =>
  EDITS.slice(0, count).map(([, edit], i) => {
    const draft = JSON.parse(JSON.stringify({...baseline, id: `own-${i}`, basedOn: baseline.id}));
    edit(draft);
    return draft;
  });

const clientsOf = (language, more) =>
  parseClients({
    start: START,
    segments: segments.map((segment) => ({
      ...segment,
      name: segment.name[language],
      channel: baseline.channels.at(segment.channel === "first" ? 0 : -1).id,
    })),
    ...more,
  });

/** The designer's study of up to five variants of one fund. `more` adds to the clients. */
export function studyOf(count, language = "en", more = {}) {
  const variants = draftsOf(count).map((draft, i) => ({
    name: EDITS[i][0][language],
    fund: toProposal(draft, baseline),
    original: baseline,
  }));
  const clients = clientsOf(language, more);
  const study = {baseline, variants, clients, announced: START};
  const inMarket = (market) => compareVariants({...study, market});
  const markets = clients.markets && {bad: inMarket("bad"), good: inMarket("good")};
  return {...study, illustrative: true, comparison: inMarket("middle"), markets};
}

/** Every one of the manager's own assumptions. */
export const ECONOMICS = {
  fixedCost: "20000000",
  discountPercent: "14",
  markets: {bad: "0", good: "18"},
  agents: {[baseline.channels[0].id]: {share: "80", trail: "30"}},
  followSize: true,
  phaseIn: true,
};

/** The same study as a document, in which a variant goes by its fund's short name. */
export function documentOf(count, language = "en", more = {}) {
  const [draft, ...otherDrafts] = draftsOf(count).map((fund, i) => ({...fund, shortName: EDITS[i][0]}));
  return {
    format: "notebook",
    version: 1,
    scenario: {
      version: 1,
      currency: "RUB",
      orders: [],
      market: {kind: "growth", percent: "10"},
      holdings: [{fund: baseline.id, channel: baseline.channels[0].id}],
    },
    study: {draft, otherDrafts, clients: clientsOf(language, more), announced: START, illustrative: true},
  };
}
