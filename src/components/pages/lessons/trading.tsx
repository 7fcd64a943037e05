import {defaultRates, type Fund, simpleFund} from "fundcost";
import brokerFile from "../../../../data/examples/lessons/broker.json";
import payoutsFile from "../../../../data/examples/lessons/payouts.json";
import {common} from "../../../i18n/common.js";
import {percent, unitCount} from "../../../i18n/format.js";
import {payoutUses, trading} from "../../../i18n/trading.js";
import {amountControl, choiceControl, inRoubles, toKopecks} from "./controls.js";
import {type Control, dealOf, type Lesson, need, numbers, outcomeOf, type Run, sweep} from "./lesson.js";
import {lessonTitles} from "./messages/lessons.js";
import {tradingLessons} from "./messages/trading-lessons.js";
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

const costOf = (run: Run) => Number(outcomeOf(run).result.costs.entry) + Number(outcomeOf(run).result.costs.exit);

export const broker: Lesson = {
  id: "broker",
  file: {
    ...brokerFile,
    holdings: [{...invented("traded", {kind: "exchange-traded"}), broker: {percent: commission, spread}}],
  },
  terms: [],
  isInvented: true,
  controls: [
    amountControl(8000, 14_000, 100),
    percentControl("commission", trading.commission, "broker.percent", numbers(0, 0.5, 0.05)),
    percentControl("spread", trading.spread, "broker.spread", numbers(0, 1, 0.1)),
  ],
  answer: (run) => {
    const purchase = dealOf(run, 0);
    return {
      amount: inRoubles(purchase.cash),
      units: unitCount(purchase.units),
      waiting: toKopecks(purchase.waiting ?? 0),
      cost: toKopecks(costOf(run)),
    };
  },
  picture: (run) => {
    const runs = sweep(run, "amount");
    const line = (name: string, color: string, symbol: string, figure: (one: Run) => number) => ({
      name,
      color,
      symbol,
      points: runs.map((one) => [one.settings.amount ?? "", figure(one)] as const),
    });
    const series = [
      line(tradingLessons.waiting(), "var(--part-running)", "●", (one) => Number(dealOf(one, 0).waiting ?? 0)),
      line(tradingLessons.cost(), "var(--part-exit)", "■", costOf),
    ];
    return (
      <Cliffs
        label={lessonTitles.broker()}
        series={series}
        x={{label: `${common.amount()}, ₽`, now: run.settings.amount ?? "", show: inRoubles}}
        y={{label: tradingLessons.sumAxis(), show: toKopecks}}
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
    const leftWith = (markUp: number) => Number(purchase.cash) % (Number(purchase.price) * markUp);
    return {
      values,
      asked: "kopecks",
      answer: purchase.waiting ?? "0",
      // Someone who rounds each unit's cost is up to half a kopeck out on each.
      slack: Number(purchase.units) / 200,
      slips: [
        [purchase.units, "unitCount"],
        [leftWith(1), "noCosts"],
        [leftWith((1 + Number(terms.spread) / 100) * (1 + Number(terms.percent) / 100)), "wholeSpread"],
      ],
      working: linesFor(purchase, "units", "charge", "cash"),
    };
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
  isInvented: true,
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
        y={{label: tradingLessons.backAxis(), show: toKopecks, zero: false}}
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
    return {
      values,
      asked: "kopecks",
      answer: payout.cash,
      slips: [[operand(payout, "tax-due", "result"), "theTax"]],
      working: linesFor(payout, "tax", "cash").slice(1),
    };
  },
};
