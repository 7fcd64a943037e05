import books from "../../data/examples/books.json";
import examples from "../../data/examples/five-funds.json";
import * as analysis from "../../lib/analysis/index.js";
import * as inside from "../../lib/backoffice/index.js";
import {builtInCatalogue} from "../../lib/catalogue/index.js";
import {writeLink} from "../../lib/files/index.js";
import {getFund, parseScenario, planOrders, simulate} from "../../lib/index.js";
import {parseNotebook} from "../../lib/notebook/index.js";
import {buy, growth, portfolioOf, scenarioOf, table} from "./scenarios.js";
import {inventedShowcase} from "./showcase.js";

const plan = {start: "2024-01-16", amount: "20000", topUp: "0", months: 6};
const orders = planOrders(plan);
const history = table(["2020-01-01", "1"], ["2021-01-15", "2"]);
const scenario = parseScenario(scenarioOf(orders, {}, {market: growth("10"), usdRub: examples.usdRub}));
const past = {...scenario, market: history};
const account = {...scenario, orders: [buy("2024-01-16", "20000")], account: 0};
const [fund, belarus] = [getFund("sber-balanced"), getFund("alfa-by-balanced")];
const banked = {
  ...scenario,
  investor: {qualified: true},
  holdings: [{fund: belarus.id, channel: belarus.channels[0].id}],
};
const result = simulate(scenario);
const holding = {fund, channel: "agent"};
const {points} = analysis.exitCurves(scenario, {years: 1});
const risk = {market: {kind: "lognormal", percent: "10", volatility: "20"}, paths: 4};
const share = {part: 0, of: 1};
const [date, progress] = ["2024-06-03", () => {}];
const clients = {start: date, years: 1, segments: [{count: 1, amount: "100000", months: 6, channel: "agent"}]};
const study = {original: fund, proposal: fund, clients};
const sheet = {
  name: "",
  rows: [
    ["Date", "Type", "Amount"],
    [date, "buy", "5"],
  ],
};
const assets = {
  name: "",
  rows: [
    ["kind", "name", "amount"],
    ["account", "Current", "5"],
  ],
};
const segments = {
  name: "",
  rows: [
    ["count", "amount", "months"],
    [1, 20000, 6],
  ],
};
const portfolio = {date, positions: [{name: "Current", class: "cash", issuer: "Bank", value: "100"}]};
const link = await writeLink(scenario);
const cases = inside.exampleCases();
const forms = inside.formsOf(fund);
const notebook = parseNotebook({format: "notebook", version: 1, scenario, names: {a: "1", b: "=a*2"}});
const range = {name: "a", from: "0", to: "4"};

/** A sound call of every published function, with all its arguments. Those after "?" may be left out. */
export const CALLS = {
  index: {
    countOrders: [orders],
    getFund: [fund],
    inCurrency: [scenario, "USD"],
    isWorkingDay: ["RU", date],
    jsonSchema: ["fund"],
    laddersOf: [fund.channels[0].exit],
    ledgerTable: [scenario, "year", "?", 0],
    parseFund: [fund],
    parseScenario: [scenario],
    planOf: [orders],
    planOrders: [plan],
    rankHoldings: [result, "?", {closed: [0]}],
    rateAt: [fund, "expenses", "?", "typical", date],
    samplePath: [growth("10"), date, [date]],
    shiftDate: [date, {days: 1}],
    simpleFund: [{id: "mine", name: "Mine", yearly: "1"}],
    simulate: [scenario],
    simulateDeposit: [scenario],
    termCrossed: [fund, result.holdings[0]],
    totalRunning: [fund.running],
    totalsByOrder: [result.holdings[0]],
    withHoldings: [scenario, [0]],
    xirr: [
      [
        ["2023-06-03", -100],
        [date, "110"],
      ],
    ],
  },
  analysis: {
    accountSummary: [account, date],
    adviseSwitching: [account, {today: date, years: 1}, "?", progress],
    adviseWaiting: [account, {holding: 0, date}, "?", progress],
    cheapestStretches: [points],
    checkStatement: [account],
    costMap: [scenario, {amounts: ["20000"], months: [6]}, "?", progress],
    costsOverTime: [scenario, "?", progress],
    exitCurves: [scenario, "?", {years: 1}, progress],
    isAccelerated: [scenario],
    joinRiskParts: [[analysis.simulateRiskPart(scenario, risk, share)]],
    pastStart: [past, "2020-02-03"],
    paybackDays: [points],
    plainPlan: [scenario],
    premiumHints: [scenario, 0],
    rankRoutes: [scenario, 0, "?", progress],
    riskPath: [scenario, risk, 0],
    simulateAccountRisk: [account, {...risk, today: date, years: 1}, "?", progress],
    simulatePastStarts: [past, "?", {depositPercent: "5"}, progress],
    simulateRisk: [scenario, risk, "?", progress],
    simulateRiskPart: [scenario, risk, share, "?", progress],
    weighFunds: [scenario, "?", progress],
    withExit: [scenario, date],
  },
  design: {
    compareRevenue: [fund, fund, clients, "?", date],
    compareVariants: [{baseline: fund, variants: [{name: "A", fund}], clients}, "?", progress],
    legalWarnings: [fund],
    leversOf: [fund],
    listChanges: [fund, belarus, date],
    parseClients: [clients],
    revenueSensitivity: [study, "?", progress],
    seekGoal: [study, "manager", {kind: "same-revenue"}, "?", progress],
    toProposal: [fund, fund],
    withLever: [fund, "manager", "2"],
  },
  files: {
    checkFileSize: [5],
    courseText: [{via: "post"}, "?", "ru"],
    firstDataSheet: [[sheet]],
    openSheets: ["2024-01-16;5", "?", ";"],
    readCourse: ["by post"],
    readJson: ["[1]"],
    readLink: [link],
    readOrderWord: ["type", "buy"],
    readOrders: [sheet, "?", {dateOrder: "dmy"}],
    readPositions: [sheet],
    readSegments: [segments],
    readSeries: [sheet, "?", {dateOrder: "dmy"}],
    readStatement: [[sheet], "?", {dateOrder: "dmy"}],
    readTypedDate: [date],
    readTypedNumber: ["1,000", "?", ","],
    rivalSheets: [[sheet, sheet], "?", {dateOrder: "dmy"}],
    writeDelimited: [[["a", {number: 1.5}, {date}]], "?", {separator: ";"}],
    writeLink: [scenario],
    writeWorkbook: [[{name: "A", rows: [["a"]]}]],
  },
  catalogue: {
    isShowcase: [[sheet]],
    ordinaryHolding: [fund, "?", {percent: "1", spread: "0"}],
    rankFunds: [scenario, [fund], "?", {broker: {percent: "1", spread: "0"}}, progress],
    readCatalogue: [await inventedShowcase()],
    settleFund: [builtInCatalogue.funds[0], {}],
    standAmong: [scenario, [fund], [belarus], "?", {byQuartiles: true}, progress],
  },
  inside: {
    amendmentDates: [fund, cases.amendment],
    appraisalLife: [fund, date],
    capExpenses: [fund, cases.expenses],
    checkPortfolio: [fund, portfolio],
    coverRedemptions: [fund, cases.shortCash],
    draftPapers: [scenario, "?", 0],
    draftStatement: [banked, "?", 0, {to: date}],
    eventRulesOf: [fund],
    exampleCases: [],
    feeDates: [fund, cases.feeDates],
    fieldsOf: [forms, forms.forms[0], "person"],
    formationOutcome: [fund, cases.formation],
    formsOf: [fund],
    hasOrderCase: [holding, inside.ORDER_CASES[0]],
    hasValuationRules: [belarus],
    inWords: ["2", "RUB"],
    leaveAtOnce: [belarus, cases.allLeave],
    orderLife: [holding, inside.ORDER_CASES[0], "?", {journey: {date}}],
    paraphrase: [fund, "57"],
    priceErrorLoss: [fund, cases.wrongPrice],
    profileOf: [fund],
    readAssets: [assets, "USD"],
    securitiesOnWindUp: [fund, "10", [{name: "A", price: "10", quantity: "100"}]],
    shareProceeds: [fund, cases.windUp],
    valuePortfolio: [belarus, books.valuation],
    windUpGrounds: [fund, cases.grounds],
  },
  portfolio: {
    simulatePortfolio: [portfolioOf([{holdings: [{fund, channel: "agent", orders: [buy("2024-01-16", "20000")]}]}])],
  },
  notebook: {
    blocksOf: [notebook],
    completions: ["a", ["ab"], "?", "en"],
    computeNotebook: [notebook],
    evaluate: ["=a+1", {name: () => "1"}],
    figureAt: [scenario, "market.percent"],
    isName: ["a"],
    namesIn: ["=a"],
    notebookFile: [notebook],
    parseNotebook: [notebook],
    parseNotebookLazily: [notebook],
    parsePlainNotebook: [notebook],
    problemsIn: [{a: {field: "a", code: "circle"}}],
    readFormula: ["=1,5", "?", "ru"],
    readNotebookLink: [link],
    recompute: [notebook],
    renameIn: ["=a", "a", "c"],
    renameName: [notebook, "a", "c"],
    repointHoldings: [notebook, [-1]],
    seekGoal: [notebook, {...range, formula: "=b", target: "4"}, "?", progress],
    showFormula: ["=1.5", "ru"],
    toExcel: ["=1"],
    whatIf: [notebook, {formula: "=b", rows: {...range, steps: 2}}, "?", progress],
    writeNotebookLink: [notebook],
  },
};
