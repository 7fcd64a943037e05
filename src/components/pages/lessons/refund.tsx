import {isWorkingDay, shiftDate} from "fundcost";
import file from "../../../../data/examples/lessons/refund.json";
import {count, date, daysBetween, list} from "../../../i18n/format.js";
import {refusalText} from "../../../i18n/outcomes.js";
import {Citing} from "../../kit/explain/clause.js";
import {amountControl, inRoubles} from "./controls.js";
import {channelOf, dates, fundOf, type Lesson, namesOf, need, outcomeOf, type Run} from "./lesson.js";
import {lessonTitles, lessonWords} from "./messages/lessons.js";
import {linesFor} from "./working.js";

/** An exercise lists the days off for so many days ahead, so that the list does not give the answer away. */
const DAYS_TOLD = 14;

function refusalOf(run: Run) {
  const [deal] = outcomeOf(run).result.deals;
  const refused = need(deal?.status === "refused" ? deal : undefined);
  return {deal: refused, ...need(refused.returned), by: need(refused.returned?.by)};
}

const ruleOf = (run: Run) => need(fundOf(run).handling?.refund);
const works = (run: Run, day: string) => isWorkingDay(fundOf(run).calendar, day);
const minimumOf = (run: Run) => inRoubles(need(channelOf(run).minimum.amounts.RUB).first);

function working(run: Run) {
  const {deal} = refusalOf(run);
  return [
    <Citing key="refusal" text={refusalText(deal, fundOf(run), "RUB")} />,
    ...linesFor({steps: need(deal.steps).filter(({operation}) => operation === "returned")}, "paidDate"),
  ];
}

/** Each day of the wait, with the working ones counted. */
function Days(run: Run) {
  const {known, by} = refusalOf(run);
  const days = dates(known, by);
  const counted = days.filter((day) => day > known && works(run, day));
  const roleOf = (day: string) =>
    day === known ? "known" : day === by ? "last" : counted.includes(day) ? "counted" : "off";
  const wordsOf = (day: string) =>
    day === known
      ? lessonWords.refusedDay()
      : counted.includes(day)
        ? lessonWords.workingDay({number: counted.indexOf(day) + 1})
        : lessonWords.dayOff();
  return (
    <ol class="counted-days" aria-label={lessonTitles.refund()}>
      {days.map((day) => (
        <li key={day} data-role={roleOf(day)}>
          <time dateTime={day}>{date(day)}</time>{" "}
          <b>{day === by ? `${wordsOf(day)}: ${lessonWords.moneyBack()}` : wordsOf(day)}</b>
        </li>
      ))}
    </ol>
  );
}

export const refund: Lesson = {
  id: "refund",
  file,
  terms: [],
  controls: [
    {
      key: "date",
      label: lessonWords.filed,
      path: "orders.0.date",
      values: dates("2024-02-12", "2024-05-08").filter((day) => isWorkingDay("RU", day)),
      show: date,
    },
    amountControl(1000, 14_000, 1000),
  ],
  answer: (run) => {
    const {amount, known, by} = refusalOf(run);
    return {
      amount: inRoubles(amount),
      minimum: minimumOf(run),
      date: date(by),
      days: count(daysBetween(known, by), "day"),
    };
  },
  rule: (run) => ({
    values: {...namesOf(run), count: ruleOf(run).workingDays},
    sources: [[refusalOf(run).deal, ruleOf(run)]],
  }),
  picture: Days,
  working,
  exercise: (run) => {
    const {amount, known, by} = refusalOf(run);
    const {workingDays} = ruleOf(run);
    const ahead = dates(known, shiftDate(known, {days: DAYS_TOLD}));
    return {
      values: {
        ...namesOf(run),
        amount: inRoubles(amount),
        minimum: minimumOf(run),
        date: date(known),
        count: workingDays,
        off: list(ahead.filter((day) => !works(run, day)).map(date)),
      },
      asked: "date",
      answer: by,
      slips: [
        [shiftDate(known, {days: workingDays}), "calendarDays"],
        [need(ahead.filter((day) => works(run, day))[workingDays - 1]), "sameDay"],
      ],
      working: working(run),
    };
  },
};
