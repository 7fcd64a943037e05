import {defaultRates, type Fund, simpleFund} from "fundcost";
import brokerFile from "../../../../data/examples/lessons/broker.json";
import payoutsFile from "../../../../data/examples/lessons/payouts.json";
import {common} from "../../../i18n/common.js";
import {percent, unitCount} from "../../../i18n/format.js";
import {lessonTitles} from "../../../i18n/lessons.js";
import {payoutUses, trading, tradingLessons} from "../../../i18n/trading.js";
import {amountControl, choiceControl, inRoubles, toKopecks} from "./controls.js";
import {type Control, dealOf, type Lesson, need, numbers, outcomeOf, type Run, sweep} from "./lesson.js";
import {Cliffs} from "./pictures.js";
import {linesFor, operand} from "./working.js";

function invented(id: "traded" | "paying" | "plain", terms: Partial<Fund> = {}) {
  const name = {en: tradingLessons[id].en, ru: tradingLessons[id].ru};
  const fund = {...simpleFund({id, name: name.en, yearly: "1"}), name, shortName: name, ...terms};
  return {fund, channel: need(fund.channels[0]).id};
}

const percentControl = (key: string, label: () => string, path: string, values: string[]): Control => ({
  key,
  label,
  path: `holdings.0.${path}`,
  values,
  show: percent,
});

const {percent: commission, spread} = defaultRates.broker;

export const broker: Lesson = {
  id: "broker",
  file: {
    ...brokerFile,
    holdings: [{...invented("traded", {kind: "exchange-traded"}), broker: {percent: commission, spread}}],
  },
  terms: [],
  assumption: tradingLessons.brokerRule,
  controls: [
    amountControl(8000, 14_000, 100),
    percentControl("commission", trading.commission, "broker.percent", numbers(0, 0.5, 0.05)),
    percentControl("spread", trading.spread, "broker.spread", numbers(0, 1, 0.1)),
  ],
  answer: (run) => {
    const purchase = dealOf(run, 0);
    const {costs} = outcomeOf(run).result;
    return {
      amount: inRoubles(purchase.cash),
      units: unitCount(purchase.units),
      waiting: toKopecks(purchase.waiting ?? 0),
      cost: toKopecks(Number(costs.entry) + Number(costs.exit)),
    };
  },
  picture: (run) => {
    const points = sweep(run, "amount").map(
      (one) => [one.settings.amount ?? "", Number(dealOf(one, 0).waiting ?? 0)] as const,
    );
    return (
      <Cliffs
        label={lessonTitles.broker()}
        series={[{...outcomeOf(run).column, points}]}
        x={{label: common.amount(), now: run.settings.amount ?? "", show: inRoubles}}
        y={{label: tradingLessons.waitingAxis(), show: toKopecks}}
      />
    );
  },
  working: (run) => [
    ...linesFor(dealOf(run, 0), "units", "charge", "cash"),
    ...linesFor(dealOf(run, -1), "charge", "cash"),
  ],
  exercise: (run) => {
    const purchase = dealOf(run, 0);
    const terms = need(outcomeOf(run).result.broker);
    const values = {
      amount: inRoubles(purchase.cash),
      price: toKopecks(purchase.price),
      percent: percent(terms.percent),
      spread: percent(terms.spread),
    };
    return {values, kind: "number", answer: purchase.units, working: linesFor(purchase, "units")};
  },
};

const payoutsOf = (run: Run) => need(outcomeOf(run).result.payouts);
const firstPayout = (run: Run) => need(payoutsOf(run).deals[0]);

export const payouts: Lesson = {
  id: "payouts",
  file: {
    ...payoutsFile,
    holdings: [
      {...invented("paying", {payouts: {every: "quarter", percent: "8"}}), payouts: {use: "reinvest", percent: "8"}},
      invented("plain"),
    ],
  },
  terms: [],
  assumption: tradingLessons.payoutsRule,
  controls: [
    percentControl("percent", trading.payouts, "payouts.percent", numbers(2, 16, 2)),
    choiceControl("use", trading.use, "holdings.0.payouts.use", payoutUses),
  ],
  varied: [amountControl(100_000, 900_000, 10_000)],
  answer: (run) => ({
    gross: inRoubles(payoutsOf(run).gross),
    tax: inRoubles(payoutsOf(run).tax),
    back: inRoubles(outcomeOf(run).standing.moneyBack),
    plain: inRoubles(outcomeOf(run, 1).standing.moneyBack),
  }),
  picture: (run) => {
    const runs = sweep(run, "percent");
    const series = run.outcomes.map(({column}, i) => ({
      ...column,
      points: runs.map((one) => [one.settings.percent ?? "", Number(outcomeOf(one, i).standing.moneyBack)] as const),
    }));
    return (
      <Cliffs
        label={lessonTitles.payouts()}
        series={series}
        x={{label: `${trading.payouts()}, %`, now: run.settings.percent ?? "", show: percent}}
        y={{label: tradingLessons.backAxis(), show: toKopecks}}
      />
    );
  },
  working: (run) => linesFor(firstPayout(run), "price", "cash", "tax"),
  exercise: (run) => {
    const payout = firstPayout(run);
    const values = {
      gross: toKopecks(operand(payout, "modelled-payout", "result")),
      rate: percent(operand(payout, "tax-due", "percent")),
    };
    return {values, kind: "number", answer: payout.cash, working: linesFor(payout, "tax", "cash")};
  },
};
