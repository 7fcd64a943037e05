import * as Plot from "@observablehq/plot";
import {funds, getFund, type LimitCheck} from "fundcost";
import limitsFile from "../../../../data/examples/lessons/limits.json";
import {common} from "../../../i18n/common.js";
import {date, number, percent, roundMoney} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {lessonTitles, lessonWords} from "../../../i18n/lessons.js";
import {missing, operating, verdicts} from "../../../i18n/operations.js";
import {Chart, shortened} from "../../kit/charts/chart.js";
import {Clause} from "../../kit/explain/steps.js";
import {Rich} from "../../kit/ui/rich.js";
import {boundText, limitsTable} from "../../panels/limits/limits.js";
import {type Lesson, need, numbers, outcomeOf, type Run} from "./lesson.js";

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
