import {type DoneDeal, getFund, type Order} from "fundcost";
import type {ComponentChildren} from "preact";
import exchangeFile from "../../../../data/examples/lessons/exchange.json";
import lifeFile from "../../../../data/examples/lessons/life.json";
import {count, date, money, number, percent, roundMoney, unitCount} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {orderTypes} from "../../../i18n/order-types.js";
import {reasons, refusalText} from "../../../i18n/outcomes.js";
import {Clause} from "../../kit/explain/clause.js";
import {stepLines} from "../../kit/explain/steps.js";
import {Rich} from "../../kit/ui/rich.js";
import {amountControl, choiceControl} from "./controls.js";
import {dates, dealOf, fundOf, type Lesson, need, numbers, outcomeOf, type Run} from "./lesson.js";
import {lessonTitles, lessonWords} from "./messages/lessons.js";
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
      before: unitCount(before.units),
      beforePrice: money(before.price, "USD"),
      after: number(after.units),
      afterPrice: money(after.price, "USD"),
      days,
      value: roundMoney(operand(after, "gross", "result"), "USD"),
    };
  },
  rule: (run) => {
    const [first = "", second = ""] = exchangeFile.holdings.map(({fund}) => local(getFund(fund).shortName));
    const sources = run.outcomes.map(({column: {fund}}) => [
      fund.dealing.exchange,
      fund.events?.merger,
      fund.events?.split,
    ]);
    return {values: {first, second}, sources};
  },
  caveat: () => lessonWords.noFees(),
  picture: (run) => {
    const worth = ({units, price}: DoneDeal) =>
      lessonWords.worth({value: roundMoney(Number(units) * Number(price), "USD")});
    const look = {name: outcomeOf(run).column.name, color: "var(--part-running)"};
    return (
      <Blocks
        label={lessonTitles.exchange()}
        currency="USD"
        blocks={[
          {...dealOf(run, 0), ...look, stage: lessonWords.before(), worth: worth(dealOf(run, 0))},
          {...dealOf(run, -1), ...look, stage: lessonWords.after(), worth: worth(dealOf(run, -1))},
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
    const values = {units: unitCount(deal.units), price: money(deal.price, "USD"), other: money(into.price, "USD")};
    const [units, price, other] = [Number(deal.units), Number(deal.price), Number(into.price)];
    return {
      values,
      asked: "units",
      answer: into.units,
      slack: 0.005 / other + 0.00001,
      slips: [
        [(units * other) / price, "upsideDown"],
        [operand(deal, "gross", "result"), "theValue"],
      ],
      working: under(outcomeOf(run).column, linesOf(run, 1).slice(1)),
    };
  },
};

const MY_ORDER = 3;
const WINDING_UP = 4;

const windUpOf = (run: Run) => need(fundOf(run).events?.windUp);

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
      order:
        mine.status === "refused"
          ? lessonWords.refused({reason: reasons[mine.reason]().toLowerCase()})
          : lessonWords.carriedOut(),
      ending:
        end.status === "done" ? (
          <Rich text={lessonWords.woundUp} values={{cash: money(end.cash, "RUB")}} />
        ) : (
          lessonWords.goesOn()
        ),
    };
  },
  rule: (run) => {
    const [{events}, windUp] = [fundOf(run), windUpOf(run)];
    return {
      values: {
        fund: outcomeOf(run).column.name,
        trigger: percent(need(windUp.trigger).percent),
        fee: percent(windUp.feePercent),
      },
      sources: [[events?.formation?.refusals?.sell, events?.suspension?.all, windUp.trigger, windUp]],
    };
  },
  picture: (run) => {
    const verdict = answerTo(run, MY_ORDER).status === "refused" ? lessonWords.declined() : lessonWords.accepted();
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
        marks={[{date: run.settings.date ?? "", text: lessonWords.myOrderIs({verdict}), strong: true}]}
      />
    );
  },
  working: (run) => [
    ...[0, 2, MY_ORDER].flatMap((order) => linesOf(run, order)),
    <>
      {lessonWords.noIssue()} <Clause of={need(windUpOf(run).trigger)} />
    </>,
    ...linesOf(run, WINDING_UP),
  ],
  exercise: (run) => {
    const deal = dealOf(run, -1);
    return {
      values: {
        fund: outcomeOf(run).column.name,
        units: unitCount(deal.units),
        price: money(deal.price, "RUB"),
        fee: percent(windUpOf(run).feePercent),
      },
      asked: "kopecks",
      answer: deal.cash,
      slack: 0.01,
      slips: [
        [operand(deal, "gross", "result"), "fee"],
        [Number(operand(deal, "gross", "result")) - Number(deal.cash), "theFee"],
      ],
      working: linesOf(run, WINDING_UP).slice(2),
    };
  },
};
