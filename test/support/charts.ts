import {getFund, parseScenario, shiftDate} from "fundcost";
import {adviseLeaving, exitCurves, planRisk, simulateRisk} from "fundcost/analysis";
import {compareVariants, parseClients, withLever} from "fundcost/design";
import {h} from "preact";
import {change} from "../../src/components/document/open.js";
import {runLedgers} from "../../src/components/jobs/ledgers.js";
import {columnsOf} from "../../src/components/kit/columns.js";
import {outcomesFrom} from "../../src/components/kit/explain/outcomes.js";
import Spread from "../../src/components/pages/catalogue/spread.js";
import {ChargesChart} from "../../src/components/pages/compare/leaving/charges-chart.js";
import {CostMap} from "../../src/components/pages/compare/leaving/map.js";
import {ByStart, Fan} from "../../src/components/pages/compare/risk/views.js";
import {AssetsChart, RevenueChart} from "../../src/components/pages/designer/comparison/charts.js";
import {Ranking, Sensitivity} from "../../src/components/pages/designer/context.js";
import {StepChart} from "../../src/components/pages/designer/tiers.js";
import {Year} from "../../src/components/pages/inside/books/year.js";
import {WindingUp} from "../../src/components/pages/inside/events/winding-up.js";
import {LESSONS} from "../../src/components/pages/lessons/course.js";
import {runLesson} from "../../src/components/pages/lessons/lesson.js";
import {Picture} from "../../src/components/pages/lessons/parts.js";
import WhatIf from "../../src/components/pages/notebook/blocks/what-if.js";
import {Details} from "../../src/components/pages/notebook/details.js";
import {PathChart} from "../../src/components/panels/paths/drawing.js";
import {CostChart, ValueChart} from "../../src/components/panels/results/charts.js";
import {CurveChart} from "../../src/components/panels/results/curves.js";
import {cellCharts} from "./cells.js";

const currency = "RUB";
const purchase = {type: "buy", date: "2021-02-02", amount: "300000"};
const topUps = {type: "buy", date: "2021-03-02", amount: "10000", every: "month", until: "2021-12-02"};
const sale = {type: "sell", date: "2022-08-02", units: "all"};
const scenario = parseScenario({
  version: 1,
  currency,
  investor: {qualified: true},
  orders: [purchase, topUps, sale],
  market: {kind: "growth", percent: "10"},
  usdRub: {kind: "growth", start: "90", percent: "0"},
  holdings: [
    {fund: "sber-balanced", channel: "agent"},
    {fund: "bcs-intl-bonds", channel: "agent"},
    {fund: "alfa-capital-balanced", channel: "company"},
  ],
});
const [column] = columnsOf(scenario.holdings);
const outcomes = outcomesFrom(scenario, runLedgers({scenario}));
change({scenario, names: {amount: "300000", growth: "10"}});

const {fund} = column;
const proposal = withLever(fund, "manager", "1");
const segments = [{count: 500, amount: "50000", months: 30, channel: "agent"}];
const clients = parseClients({start: "2026-03-03", years: 4, segments});
const question = {baseline: fund, clients, announced: clients.start};
const study = {...question, original: fund, proposal};
const variants = [{name: "A lower fee", fund: proposal, original: fund}];
const studied = {...question, variants, comparison: compareVariants({...question, variants})};

const exits = () =>
  h(CurveChart, {scenario, curves: exitCurves(scenario, {years: 2}), labelled: column, planned: sale.date});

const catalogued = Array.from({length: 60}, (_, i) => ({
  entry: {number: String(i), name: `Fund ${i}`, type: ["exchange-traded", "open-ended", "interval"][i % 3]},
  placed: {rank: i + 1, cost: String(20_000 + 15_000 * (i % 3) + ((i * 7919) % 30) * 900)},
}));

/** The lessons whose picture is made of HTML alone. */
const WITHOUT_CHART = ["price-day", "fifo", "currency", "refund", "valuation"];

/** Each chart of the site, by the name of its snapshot. */
export const CHARTS = {
  "compare-costs": () => h(CostChart, {outcomes, currency}),
  "compare-value": () => h(ValueChart, {outcomes, currency, oneMarket: true}),
  "exit-charges": () => h(ChargesChart, {advice: adviseLeaving({...scenario, tax: "auto"}, 0), column, currency}),
  "exit-yearly-cost": exits,
  "exit-map": () => h(CostMap, {scenario}),
  "risk-fan": () => {
    const {fan} = simulateRisk(scenario, {
      market: {kind: "lognormal", percent: "10", volatility: "20"},
      paths: 200,
      seed: 1,
    });
    return h(Fan, {rows: fan.filter(({holding}) => holding === 0), column, currency});
  },
  "risk-by-start": () => {
    const points = Array.from({length: 130}, (_, i) => [
      shiftDate("2020-06-01", {days: 7 * i}),
      String(100 + i / 4 + Math.abs((i % 20) - 10)),
    ]);
    const [figures] = planRisk(scenario, {model: "past", history: {points}});
    return h(ByStart, {request: {scenario}, figures, column});
  },
  "catalogue-spread": () => h(Spread, {rows: catalogued, marked: ["7", "32"], currency}),
  "path-editor": () =>
    h(PathChart, {
      path: {
        kind: "curve",
        points: [
          [purchase.date, "100"],
          ["2021-11-01", "85"],
          [sale.date, "120"],
        ],
      },
      unit: "NAV per unit",
      holding: 0,
    }),
  "notebook-prices": () => h(Details, outcomes[0]),
  "notebook-what-if": () => {
    const rows = {name: "growth", from: "=0", to: "=20", steps: 5};
    const columns = {name: "amount", from: "=100000", to: "=300000", steps: 3};
    return h(WhatIf, {block: {id: "a", type: "what-if", formula: "=amount*(1+growth/100)^5", rows, columns}});
  },
  "designer-revenue": () => h(RevenueChart, {study: studied}),
  "designer-assets": () => h(AssetsChart, {study: studied}),
  "designer-ranking": () => h(Ranking, {study}),
  "designer-sensitivity": () => h(Sensitivity, {study}),
  "designer-tiers": () =>
    h(StepChart, {
      label: "Exit discount",
      axis: "Days held",
      before: [
        {from: 0, to: 180, percent: 2},
        {from: 180, to: 730, percent: 1},
        {from: 730, percent: 0},
      ],
      after: [
        {from: 0, to: 365, percent: 1.5},
        {from: 365, percent: 0.5},
      ],
    }),
  "inside-year": () => h(Year, {column}),
  "inside-winding-up": () => h(WindingUp, {fund: getFund("t-capital-bonds-plus")}),
  ...Object.fromEntries(cellCharts()),
  ...Object.fromEntries(
    LESSONS.filter(({id}) => !WITHOUT_CHART.includes(id)).map((lesson) => [
      `lesson-${lesson.id}`,
      () => h(Picture, runLesson(lesson)),
    ]),
  ),
};
