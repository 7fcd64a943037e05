import {IIS_LAW} from "fundcost";
import file from "../../../../data/examples/lessons/iis.json";
import {date, rate} from "../../../i18n/format.js";
import {iisWords} from "../../../i18n/iis.js";
import {stepLines} from "../../kit/explain/steps.js";
import {sumOf} from "../../kit/sum.js";
import {amountControl, inRoubles, saleControl, toKopecks} from "./controls.js";
import {type Lesson, need, numbers, outcomeOf, type Run, sweep} from "./lesson.js";
import {lessonTitles, lessonWords} from "./messages/lessons.js";
import {Cliffs} from "./pictures.js";
import {linesFor, operand} from "./working.js";

const accountOf = (run: Run) => need(outcomeOf(run).result.iis);

function takenOnClosing(run: Run): string {
  const {repaid, penalty, tax} = accountOf(run);
  return sumOf([repaid, penalty, tax]);
}

/** The first year's refund, with its own steps. */
function firstRefund(run: Run) {
  const {refunds, steps} = accountOf(run);
  const {year, amount} = need(refunds[0]);
  const own = {steps: steps.filter(({figure, operands}) => figure === "refund" && operands.year === String(year))};
  const deduction = operand(own, "iis-deduction", "result");
  return {...own, amount, deduction, share: Number(amount) / Number(deduction)};
}

export const iis: Lesson = {
  id: "iis",
  file,
  terms: [],
  controls: [
    saleControl(1, "2029-02-26", "2029-03-26"),
    {...amountControl(100_000, 700_000, 50_000), label: lessonWords.paidYearly},
    {
      key: "salary",
      label: iisWords.salary,
      path: "iis.salary",
      values: numbers(300_000, 2_400_000, 100_000),
      show: inRoubles,
    },
  ],
  answer: (run) => {
    const {matures} = accountOf(run);
    return {
      refund: inRoubles(firstRefund(run).amount),
      matures: date(matures),
      date: date(run.settings.date ?? ""),
      taken: inRoubles(takenOnClosing(run)),
    };
  },
  picture: (run) => {
    const runs = sweep(run, "date");
    const points = runs.map((one) => [one.settings.date ?? "", Number(takenOnClosing(one))] as const);
    const matured = runs.find((one) => !accountOf(one).isEarly)?.settings.date;
    return (
      <Cliffs
        label={lessonTitles.iis()}
        series={[{...outcomeOf(run).column, points}]}
        x={{label: lessonWords.saleFiled(), isDate: true, now: run.settings.date ?? "", show: date}}
        edge={matured ? {at: matured, text: lessonWords.termOver()} : undefined}
        y={{label: lessonWords.closingAxis(), show: toKopecks}}
      />
    );
  },
  rule: (run) => ({
    values: {
      limit: inRoubles(IIS_LAW.deduction),
      exemption: inRoubles(IIS_LAW.exemption),
      years: operand(accountOf(run), "iis-term", "years"),
    },
  }),
  working: (run) => [
    ...stepLines(firstRefund(run).steps),
    ...linesFor(accountOf(run), "matures", "tax", "repaid", "penalty"),
  ],
  exercise: (run) => {
    const {amount, deduction, share, steps} = firstRefund(run);
    const {amount: paid = "0", salary = "0"} = run.settings;
    return {
      values: {
        paid: inRoubles(paid),
        salary: inRoubles(salary),
        limit: inRoubles(IIS_LAW.deduction),
        rate: rate(share, 0),
      },
      asked: "roubles",
      answer: amount,
      slips: [
        [deduction, "deduction"],
        [Number(paid) * share, "overLimit"],
      ],
      working: stepLines(steps),
    };
  },
};
