import type * as Plot from "@observablehq/plot";
import {funds, getFund} from "fundcost";
import limitsFile from "../../../../data/examples/lessons/limits.json";
import {common} from "../../../i18n/common.js";
import {date, number, percent, roundMoney} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {verdicts} from "../../../i18n/limits.js";
import {operating} from "../../../i18n/operations.js";
import type {Marks} from "../../kit/charts/chart.js";
import {Chart} from "../../kit/charts/chart.js";
import {Clause} from "../../kit/explain/clause.js";
import {Rich} from "../../kit/ui/rich.js";
import {boundText} from "../../panels/limits/limits.js";
import {fundOf, type Lesson, need, numbers, outcomeOf, type Run} from "./lesson.js";
import {lessonTitles, lessonWords} from "./messages/lessons.js";

const isOnCompanies = ({per, classes}: NonNullable<ReturnType<typeof getFund>["limits"]>[number]) =>
  per === "issuer" && classes.includes("foreign-corporate-bond");
const limitOf = (run: Run) => need(fundOf(run).limits?.find(isOnCompanies));
const issuerCheck = (run: Run) =>
  need(outcomeOf(run).result.limits?.find(({name}) => name.en === limitOf(run).name.en));
const sumIn = (run: Run, value = "0") => roundMoney(value, fundOf(run).currency);

function limitWorking(run: Run) {
  const check = issuerCheck(run);
  const sums = {amount: sumIn(run, check.amount), base: sumIn(run, check.base)};
  const share = {...sums, name: local(check.name), actual: percent(check.actual ?? 0), limit: boundText(check)};
  const room = {...sums, limit: percent(check.limit), headroom: sumIn(run, check.headroom)};
  return [
    <>
      <Rich text={operating.share} values={share} /> <Clause of={check} />{" "}
      <span class={`verdict-${check.status}`}>{verdicts[check.status]()}</span>
    </>,
    <Rich key="room" text={operating.room} values={room} />,
  ];
}

/** Each issuer's share of the assets, against the limit. */
function IssuerBars(run: Run) {
  const {base, limit} = issuerCheck(run);
  const bars = need(run.scenario.portfolio)
    .positions.filter((position) => limitOf(run).classes.includes(position.class))
    .map((position) => ({
      name: (position.class === "deposit" ? lessonWords.bankName : lessonWords.issuerName)({name: position.name}),
      share: (100 * Number(position.value)) / Number(base),
    }));
  type Bar = (typeof bars)[number];
  const shareText = ({share}: Bar) => percent(share.toFixed(2));
  const options = (_: number, Plot: Marks): Plot.PlotOptions => ({
    height: bars.length * 46 + 70,
    marginLeft: 10,
    marginBottom: 40,
    marginTop: 28,
    x: {label: lessonWords.shareAxis(), labelArrow: "none", grid: true, domain: [0, 20], ticks: 4},
    y: {axis: null, type: "band", padding: 0, domain: bars.map(({name}) => name)},
    color: {type: "identity"},
    marks: [
      Plot.barX(bars, {
        y: "name",
        x: "share",
        insetTop: 22,
        insetBottom: 4,
        fill: ({share}: Bar) => (share > Number(limit) ? "var(--part-exit)" : "var(--part-running)"),
      }),
      Plot.text(bars, {
        y: "name",
        frameAnchor: "left",
        dy: -12,
        fontWeight: 600,
        text: (bar: Bar) => `${bar.name}: ${shareText(bar)}`,
      }),
      Plot.ruleX([Number(limit)], {strokeWidth: 2}),
      Plot.text([lessonWords.limitMark({limit: percent(limit)})], {
        x: () => Number(limit),
        frameAnchor: "top",
        dy: -16,
        fontWeight: 700,
      }),
    ],
  });
  const table = () => ({
    head: [lessonTitles.limits(), lessonWords.shareAxis()],
    rows: bars.map((bar) => [bar.name, shareText(bar)]),
  });
  return (
    <>
      <Chart label={lessonTitles.limits()} options={options} table={table} />
      <p class="note">{lessonWords.limitScope()}</p>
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
  rule: (run) => ({
    values: {
      date: date(run.settings.date ?? ""),
      fund: outcomeOf(run).column.name,
      limit: percent(issuerCheck(run).limit),
    },
    sources: [[issuerCheck(run)]],
  }),
  picture: IssuerBars,
  working: limitWorking,
  exercise: (run) => {
    const {base, amount, limit, headroom} = issuerCheck(run);
    return {
      values: {
        fund: outcomeOf(run).column.name,
        base: sumIn(run, base),
        amount: sumIn(run, amount),
        limit: percent(limit),
      },
      asked: "dollars",
      answer: need(headroom),
      slips: [[Number(amount) + Number(headroom), "theLimit"]],
      working: limitWorking(run),
    };
  },
};
