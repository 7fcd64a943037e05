import * as Plot from "@observablehq/plot";
import {funds, getFund, type LimitCheck, type Order} from "fundcost";
import type {ComponentChildren} from "preact";
import exchangeFile from "../../../data/examples/lessons/exchange.json";
import lifeFile from "../../../data/examples/lessons/life.json";
import limitsFile from "../../../data/examples/lessons/limits.json";
import {common} from "../../i18n/common.js";
import {effect} from "../../i18n/effect.js";
import {count, date, money, number, percent, roundMoney} from "../../i18n/format.js";
import {local} from "../../i18n/language.js";
import {lessonTitles, lessonWords} from "../../i18n/lessons.js";
import {orderTypes} from "../../i18n/notebook.js";
import {missing, operating, verdicts} from "../../i18n/operations.js";
import {reasons, refusalText} from "../../i18n/outcomes.js";
import {Chart, shortened} from "../charts/chart.js";
import {Clause, stepLines} from "../explain/steps.js";
import {boundText, limitsTable} from "../operations/limits.js";
import {Rich} from "../ui/rich.js";
import {amountControl, choiceControl} from "./controls.js";
import {dates, dealOf, type Lesson, need, numbers, outcomeOf, type Run} from "./lesson.js";
import {Blocks, Timeline} from "./pictures.js";
import {linesFor, operand, under} from "./working.js";

/** The deal or event that answers one of the scenario's orders. */
const answerTo = (run: Run, order: number, holding = 0) =>
  need(outcomeOf(run, holding).result.deals.find((deal) => deal.order === order));

function linesOf(run: Run, order: number, holding = 0): ComponentChildren[] {
  const [deal, {column, currency}] = [answerTo(run, order, holding), outcomeOf(run, holding)];
  if (deal.status === "refused")
    return [`${orderTypes[deal.type]()}, ${date(deal.date)}: ${refusalText(deal, column.fund, currency)}`];
  return stepLines(
    deal.steps.filter(
      ({operation}) =>
        !["accept", "working-days", "modelled-price", "payment", "tax-off", "units-held"].includes(operation),
    ),
  );
}

const {exchange: exchangeName, merger, split} = orderTypes;

export const exchange: Lesson = {
  id: "exchange",
  file: exchangeFile,
  terms: ["events"],
  fixed: {mechanism: "exchange"},
  varied: [amountControl(1_500_000, 3_000_000, 45_000)],
  controls: [
    {
      ...choiceControl("mechanism", lessonWords.mechanism, "orders.1.type", {exchange: exchangeName, merger, split}),
      apply: ({orders, holdings}, type, {ratio = ""}) => {
        const {date: day} = need(orders[1]);
        if (type === "exchange") return;
        orders[1] = type === "split" ? {type, date: day, ratio} : {type: "merger", date: day};
        orders[2] = {...orders[2], in: undefined} as Order;
        // The second fund is there to show its own rule for an exchange.
        holdings.pop();
      },
    },
    {
      key: "price",
      label: lessonWords.sisterPrice,
      path: "holdings.0.sister.startPrice",
      values: numbers(5, 60, 1),
      show: (value) => money(value, "USD"),
      appliesTo: ({mechanism}) => mechanism !== "split",
    },
    {
      key: "ratio",
      label: lessonWords.ratio,
      path: "",
      initial: "3",
      values: numbers(2, 10, 1),
      show: number,
      apply: () => {},
      appliesTo: ({mechanism}) => mechanism === "split",
    },
  ],
  answer: (run) => {
    const [before, after] = [dealOf(run, 0), dealOf(run, -1)];
    const days = count(after.lots?.[0]?.daysHeld ?? 0, "day");
    return {
      before: number(before.units),
      beforePrice: money(before.price, "USD"),
      after: number(after.units),
      afterPrice: money(after.price, "USD"),
      days,
      value: roundMoney(operand(after, "gross", "result"), "USD"),
    };
  },
  picture: (run) => {
    const look = {name: outcomeOf(run).column.name, color: "var(--part-running)"};
    return (
      <Blocks
        label={lessonTitles.exchange()}
        blocks={[
          {...dealOf(run, 0), ...look, stage: effect.before()},
          {...dealOf(run, -1), ...look, stage: effect.after()},
        ]}
      />
    );
  },
  working: (run) =>
    run.outcomes.flatMap(({column}) =>
      under(column, [...linesOf(run, 1, column.index), ...linesFor(dealOf(run, -1, column.index), "charge")]),
    ),
  exercise: (run) => {
    const deal = dealOf(run, 1);
    const into = need(deal.into);
    const values = {units: number(deal.units), price: money(deal.price, "USD"), other: money(into.price, "USD")};
    // The value is rounded to the cent on its way.
    return {values, kind: "number", answer: into.units, tolerance: 0.002, working: linesOf(run, 1).slice(1)};
  },
};

const MY_ORDER = 3;
const WINDING_UP = 4;

export const life: Lesson = {
  id: "life",
  file: lifeFile,
  terms: ["events"],
  fixed: {redeemed: "80", side: "sell"},
  varied: [{...amountControl(50_000, 900_000, 10_000), path: "orders.1.amount"}],
  controls: [
    {
      key: "date",
      label: lessonWords.filed,
      path: `orders.${MY_ORDER}.date`,
      values: dates("2025-01-27", "2025-11-24", 7),
      show: date,
    },
    {
      ...choiceControl("side", lessonWords.myOrder, `orders.${MY_ORDER}.type`, {
        buy: orderTypes.buy,
        sell: orderTypes.sell,
      }),
      apply: ({orders}, side) => {
        const first = need(orders[1]);
        if (side === "buy") orders[MY_ORDER] = {...first, date: need(orders[MY_ORDER]).date};
      },
    },
    {
      key: "redeemed",
      label: lessonWords.redeemed,
      path: `orders.${WINDING_UP}.redeemedPercent`,
      values: numbers(50, 100, 5),
      show: percent,
    },
  ],
  answer: (run) => {
    const [mine, end] = [answerTo(run, MY_ORDER), answerTo(run, WINDING_UP)];
    return {
      date: date(mine.date),
      order: mine.status === "refused" ? `${reasons[mine.reason]().toLowerCase()}.` : lessonWords.carriedOut(),
      ending:
        end.status === "done" ? (
          <Rich text={lessonWords.woundUp} values={{cash: money(end.cash, "RUB")}} />
        ) : (
          lessonWords.goesOn()
        ),
    };
  },
  picture: (run) => {
    const colors: Record<string, string> = {
      formation: "var(--part-entry)",
      suspension: "var(--part-tax)",
      "wind-up": "var(--part-exit)",
    };
    const events = run.scenario.orders.flatMap((order, i) =>
      order.until ? [{...order, until: order.until, happens: answerTo(run, i).status !== "refused"}] : [],
    );
    const [first, last] = [need(events[0]), need(events.at(-1))];
    const spans = [
      {
        lane: 0,
        from: first.until,
        to: last.happens ? last.date : last.until,
        color: "var(--part-running)",
        text: lessonWords.dealing(),
      },
      ...events
        .filter(({happens}) => happens)
        .map(({type, date: from, until: to}) => ({
          lane: 1,
          from,
          to,
          color: colors[type] ?? "",
          text: orderTypes[type](),
        })),
    ];
    return (
      <Timeline
        label={lessonTitles.life()}
        spans={spans}
        marks={[{date: run.settings.date ?? "", text: lessonWords.myOrder(), strong: true}]}
      />
    );
  },
  working: (run) => [0, 2, MY_ORDER, WINDING_UP].flatMap((order) => linesOf(run, order)),
  exercise: (run) => {
    const deal = dealOf(run, -1);
    return {
      values: {fund: outcomeOf(run).column.name, units: number(deal.units), price: money(deal.price, "RUB")},
      kind: "number",
      answer: deal.cash,
      tolerance: 0.02,
      working: linesOf(run, WINDING_UP).slice(2),
      holding: 0,
    };
  },
};

const checksOf = (run: Run) => need(outcomeOf(run).result.limits);
const isOnCompanies = ({per, classes}: NonNullable<ReturnType<typeof getFund>["limits"]>[number]) =>
  per === "issuer" && classes.includes("foreign-corporate-bond");
const issuerCheck = (run: Run) => need(checksOf(run)[outcomeOf(run).column.fund.limits?.findIndex(isOnCompanies) ?? 0]);

function shareLine(check: LimitCheck) {
  const values = {
    name: local(check.name),
    amount: number(check.amount ?? "0"),
    base: number(check.base ?? "0"),
    actual: percent(check.actual ?? 0),
    limit: boundText(check),
  };
  const verdict = verdicts[check.status]() + (check.missing ? `: ${missing[check.missing]()}` : "");
  return (
    <>
      {check.amount ? <Rich text={operating.share} values={values} /> : values.name} <Clause of={check} />{" "}
      <span class={`verdict-${check.status}`}>{verdict}</span>
    </>
  );
}

function LimitBars(run: Run) {
  const checks = checksOf(run).filter(({actual}) => Number(actual) > 0);
  const colors = {met: "var(--part-running)", breach: "var(--part-exit)", unknown: "var(--part-other)"};
  const options = (width: number): Plot.PlotOptions => {
    const y = (_: LimitCheck, row: number) => row;
    const inset = {insetTop: 22, insetBottom: 4};
    return {
      height: checks.length * 46 + 46,
      marginLeft: 10,
      marginBottom: 40,
      marginTop: 4,
      x: {
        label: lessonWords.shareAxis(),
        labelArrow: "none",
        grid: true,
        type: "sqrt",
        domain: [0, 100],
        ticks: [0, 5, 10, 20, 40, 70, 100],
      },
      y: {axis: null, type: "band", padding: 0},
      color: {type: "identity"},
      marks: [
        Plot.barX(checks, {
          y,
          ...inset,
          x: ({actual}: LimitCheck) => Number(actual),
          fill: ({status}: LimitCheck) => colors[status],
          tip: true,
          title: (check: LimitCheck) => `${percent(check.actual ?? 0)}, ${boundText(check)}`,
        }),
        Plot.tickX(checks, {
          y,
          insetTop: 19,
          insetBottom: 1,
          x: ({limit}: LimitCheck) => Number(limit),
          strokeWidth: 3,
        }),
        Plot.text(checks, {
          y,
          frameAnchor: "left",
          dy: -12,
          fontWeight: 600,
          text: (check: LimitCheck) =>
            shortened(`${verdicts[check.status]().charAt(0)} ${local(check.name)}`, Math.floor(width / 7)),
        }),
      ],
    };
  };
  return (
    <>
      <Chart label={lessonTitles.limits()} options={options} table={() => limitsTable(checksOf(run))} />
      <p class="note">{lessonWords.limitMark()}</p>
    </>
  );
}

const limited = funds.filter((fund) => fund.limits?.some(isOnCompanies));

export const limits: Lesson = {
  id: "limits",
  file: limitsFile,
  terms: ["limits"],
  fixed: {fund: limitsFile.holdings[0]?.fund ?? ""},
  controls: [
    {
      key: "value",
      label: lessonWords.issuer,
      path: "portfolio.positions.0.value",
      values: numbers(9_250_000, 20_000_000, 250_000),
      show: number,
    },
    {
      key: "date",
      label: common.date,
      path: "portfolio.date",
      values: ["2022-01-10", "2022-07-11", "2023-01-10"],
      show: date,
      isChoice: true,
    },
    {
      key: "fund",
      label: common.fund,
      path: "holdings.0.fund",
      values: limited.map(({id}) => id),
      show: (id) => local(getFund(id).shortName),
      isChoice: true,
      apply: ({holdings}, fund) => {
        holdings[0] = {fund, channel: getFund(fund).channels[0]?.id ?? ""};
      },
    },
  ],
  answer: (run) => {
    const {actual = "0", limit, status} = issuerCheck(run);
    return {actual: percent(Number(actual).toFixed(2)), limit: percent(limit), verdict: verdicts[status]()};
  },
  picture: LimitBars,
  working: (run) => checksOf(run).map(shareLine),
  exercise: (run) => {
    const check = issuerCheck(run);
    const {column} = outcomeOf(run);
    const sum = (value = "0") => roundMoney(value, column.fund.currency);
    const values = {
      date: date(run.settings.date ?? ""),
      fund: column.name,
      base: sum(check.base),
      amount: sum(check.amount),
    };
    const room = (
      <Rich text={operating.room} values={{...values, limit: percent(check.limit), headroom: sum(check.headroom)}} />
    );
    return {values, kind: "number", answer: need(check.headroom), working: [shareLine(check), room], holding: 0};
  },
};
