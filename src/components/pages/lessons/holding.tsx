import {totalRunning} from "fundcost";
import currencyFile from "../../../../data/examples/lessons/currency.json";
import runningFile from "../../../../data/examples/lessons/running.json";
import taxFile from "../../../../data/examples/lessons/tax.json";
import {common, runningFees} from "../../../i18n/common.js";
import {date, money, number, percent, rate, roundMoney, toDate, unitCount} from "../../../i18n/format.js";
import {resultWords} from "../../../i18n/results.js";
import {settings} from "../../../i18n/settings.js";
import type {Marks} from "../../kit/charts/chart.js";
import {Lines} from "../../kit/charts/lines.js";
import {Rich} from "../../kit/ui/rich.js";
import {amountControl, inRoubles, marketControl, saleControl, toKopecks} from "./controls.js";
import {dealOf, fundOf, type Lesson, need, numbers, outcomeOf, type Run, sweep} from "./lesson.js";
import {lessonTitles, lessonWords} from "./messages/lessons.js";
import {Cliffs} from "./pictures.js";
import {linesFor, operand, under} from "./working.js";

function fullYear(run: Run) {
  const {years, running} = outcomeOf(run).result;
  const year = need(years[1]);
  // The key is the product of the figures shown, which the sum of a year's daily fees can miss by a kopeck.
  const average = Math.round(Number(year.averageValue) / 100) * 100;
  const fee = ((average * Number(running.manager)) / 100).toFixed(2);
  const values = {
    year: year.year,
    average: inRoubles(String(average)),
    rate: percent(running.manager),
    fee: toKopecks(fee),
  };
  return {fee, values, line: <Rich text={lessonWords.feeYear} values={values} />};
}

export const running: Lesson = {
  id: "running",
  file: runningFile,
  terms: ["running"],
  controls: [
    {
      key: "fee",
      label: runningFees.manager,
      path: "holdings.0.running.manager",
      values: numbers(0.1, 5, 0.1),
      show: percent,
    },
    {...saleControl(1, "2026-01-12", "2026-01-12"), values: numbers(2008, 2026, 1).map((year) => `${year}-01-12`)},
    marketControl,
  ],
  varied: [amountControl(100_000, 900_000, 10_000)],
  rule: (run) => {
    const {manager, depositary, expenses} = fundOf(run).running;
    const values = {
      fund: outcomeOf(run).column.name,
      manager: percent(manager.percent),
      depositary: percent(depositary.percent),
      expenses: percent(expenses.percent),
    };
    return {values, sources: [[manager, depositary, expenses]]};
  },
  caveat: (run) => {
    const [chosen, real] = [percent(run.settings.fee ?? 0), percent(fundOf(run).running.manager.percent)];
    return `${lessonWords.atCeilings()} ${chosen === real ? "" : lessonWords.otherFee({chosen, real})}`;
  },
  answer: (run) => {
    const {result, standing} = outcomeOf(run);
    return {
      rate: percent(totalRunning(result.running)),
      back: inRoubles(standing.moneyBack),
      twin: inRoubles(standing.twinMoneyBack),
      share: rate(Number(result.costs.total) / Number(standing.twinMoneyBack), 0),
    };
  },
  picture: (run) => {
    const {
      column,
      result: {history},
    } = outcomeOf(run);
    const days = history.dates.slice(0, -1);
    const points = (values: readonly number[]) => days.map((day, i) => [day, values[i] ?? 0] as const);
    const series = [
      {name: common.twin(), symbol: "◌", color: "var(--ink)", dash: "4 3", points: points(history.twin)},
      {...column, points: points(history.value)},
    ];
    const gap = (Plot: Marks) =>
      Plot.areaY(days, {
        x: toDate,
        y1: history.value.slice(0, -1),
        y2: history.twin.slice(0, -1),
        fill: "var(--part-exit)",
        fillOpacity: 0.35,
      });
    return (
      <Lines
        label={lessonTitles.running()}
        unit={resultWords.valueUnit({sign: "₽"})}
        series={series}
        zero
        under={(Plot) => [gap(Plot)]}
        height={310}
        format={(value) => roundMoney(value, "RUB")}
      />
    );
  },
  working: (run) => {
    const {costs} = outcomeOf(run).result;
    return [
      fullYear(run).line,
      ...linesFor(dealOf(run, -1), "price"),
      <Rich
        text={lessonWords.feesAll}
        values={{running: toKopecks(costs.running), forgone: toKopecks(costs.forgone)}}
      />,
    ];
  },
  exercise: (run) => {
    const {fee, values, line} = fullYear(run);
    return {values, asked: "kopecks", answer: fee, slips: [[Number(fee) / 12, "oneMonth"]], working: [line]};
  },
};

function conversions(run: Run) {
  const [purchase, sale] = [dealOf(run, 0), dealOf(run, -1)];
  return {
    purchase,
    sale,
    dollars: money(operand(purchase, "divide-by-rate", "result"), "USD"),
    proceeds: money(operand(sale, "proceeds", "result"), "USD"),
    rateOut: number(operand(sale, "multiply-by-rate", "rate")),
  };
}

export const currency: Lesson = {
  id: "currency",
  file: currencyFile,
  terms: ["payment"],
  controls: [
    {
      key: "dollar",
      label: settings.rateGrowth,
      path: "usdRub.percent",
      values: numbers(-20, 30, 1),
      show: (value) => common.perYear({rate: percent(value)}),
    },
    amountControl(50_000, 1_000_000, 10_000),
  ],
  answer: (run) => {
    const {purchase, sale, dollars, proceeds} = conversions(run);
    return {paid: inRoubles(purchase.cash), dollars, proceeds, back: toKopecks(sale.cash)};
  },
  picture: (run) => {
    const {purchase, sale, dollars, proceeds, rateOut} = conversions(run);
    const stages = [
      ["RUB", "", lessonWords.youPay(), toKopecks(purchase.cash)],
      ["USD", `÷ ${number(operand(purchase, "divide-by-rate", "rate"))}`, lessonWords.fundTakes(), dollars],
      [
        "units",
        `÷ ${number(purchase.price)} ÷ (1 + ${percent(purchase.percent ?? 0)})`,
        lessonWords.youHold(),
        number(purchase.units),
      ],
      [
        "USD",
        `× ${number(sale.price)} × (1 − ${percent(sale.lots?.[0]?.percent ?? 0)})`,
        lessonWords.fundPays(),
        proceeds,
      ],
      ["RUB", `× ${rateOut}`, lessonWords.youGet(), toKopecks(sale.cash)],
    ];
    return (
      <ol class="flow">
        {stages.map(([kind, how, name, value]) => (
          <li key={name} data-kind={kind}>
            <span class="how">{how && `→ ${how}`}</span>
            <span class="box">
              {name}
              <strong>{value}</strong>
            </span>
          </li>
        ))}
      </ol>
    );
  },
  rule: (run) => ({values: {fund: outcomeOf(run).column.name}, sources: [[fundOf(run).payment]]}),
  working: (run) =>
    under(outcomeOf(run).column, [
      ...linesFor(dealOf(run, 0), "units"),
      ...linesFor(dealOf(run, -1), "charge", "cash"),
    ]),
  exercise: (run) => {
    const {sale, rateOut} = conversions(run);
    const values = {
      units: unitCount(sale.units),
      fund: outcomeOf(run).column.name,
      price: money(sale.price, "USD"),
      rate: percent(sale.lots?.[0]?.percent ?? 0),
      usdRub: rateOut,
    };
    const usdRub = Number(operand(sale, "multiply-by-rate", "rate"));
    return {
      values,
      asked: "kopecks",
      answer: sale.cash,
      slack: usdRub / 100,
      slips: [
        [operand(sale, "proceeds", "result"), "inDollars"],
        [Number(operand(sale, "gross", "result")) * usdRub, "discount"],
      ],
      working: under(outcomeOf(run).column, linesFor(sale, "charge", "cash")),
    };
  },
};

export const tax: Lesson = {
  id: "tax",
  file: taxFile,
  terms: [],
  controls: [saleControl(1, "2025-02-17", "2025-03-28"), {...marketControl, values: numbers(6, 25, 1)}],
  varied: [amountControl(1_000_000, 2_500_000, 50_000)],
  answer: (run) => {
    const year = need(outcomeOf(run).result.taxYears[0]);
    return {
      date: date(run.settings.date ?? ""),
      gain: toKopecks(year.gain),
      relief: toKopecks(year.relief),
      tax: inRoubles(year.due),
    };
  },
  picture: (run) => {
    const points = sweep(run, "date").map((one) => [one.settings.date ?? "", Number(dealOf(one, -1).tax)] as const);
    const relieved = points.find(([, due]) => !due);
    const x = {label: lessonWords.saleFiled(), isDate: true, now: run.settings.date ?? "", show: date};
    return (
      <Cliffs
        label={lessonTitles.tax()}
        series={[{...outcomeOf(run).column, points}]}
        x={x}
        edge={relieved && {at: relieved[0], text: lessonWords.reliefStarts()}}
        y={{label: lessonWords.taxAxis(), show: toKopecks}}
      />
    );
  },
  rule: (run) => ({values: {rate: percent(operand(dealOf(run, -1), "tax-due", "percent"))}}),
  working: (run) => [...linesFor(dealOf(run, 0), "entryDate"), ...linesFor(dealOf(run, -1), "entryDate", "tax")],
  exercise: (run) => {
    const [purchase, sale] = [dealOf(run, 0), dealOf(run, -1)];
    const values = {
      paid: inRoubles(purchase.cash),
      since: date(purchase.entryDate),
      date: date(sale.entryDate),
      proceeds: toKopecks(operand(sale, "gain", "proceeds")),
      rate: percent(operand(sale, "tax-due", "percent")),
    };
    const taxOn = (name: "proceeds" | "result") =>
      (Number(operand(sale, "gain", name)) * Number(operand(sale, "tax-due", "percent"))) / 100;
    return {
      values,
      asked: "roubles",
      answer: sale.tax ?? "0",
      slips: [
        [0, "notRelieved"],
        [taxOn("result"), Number(sale.tax) ? "close" : "relieved"],
        [taxOn("proceeds"), "onProceeds"],
      ],
      working: linesFor(sale, "tax"),
    };
  },
};
