import {type DoneDeal, isWorkingDay} from "fundcost";
import premiumFile from "../../../../data/examples/lessons/premium.json";
import priceDayFile from "../../../../data/examples/lessons/price-day.json";
import unitFile from "../../../../data/examples/lessons/unit.json";
import {common, speeds} from "../../../i18n/common.js";
import {date, dateParts, list, money, percent, toDate, unitCount} from "../../../i18n/format.js";
import {settings} from "../../../i18n/settings.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {stepLines} from "../../kit/explain/steps.js";
import {FundName} from "../../kit/ui/layout.js";
import {weekdayName} from "../../panels/terms/wording.js";
import {amountControl, choiceControl, inRoubles, toCents} from "./controls.js";
import {
  channelOf,
  dates,
  dealOf,
  fundOf,
  type Lesson,
  namesOf,
  need,
  numbers,
  outcomeOf,
  type Run,
  sweep,
} from "./lesson.js";
import {lessonTitles, lessonWords} from "./messages/lessons.js";
import {Blocks, Cliffs} from "./pictures.js";
import {linesFor, operand, under} from "./working.js";

function booksOf(run: Run) {
  const book = need(outcomeOf(run).result.book);
  const deal = need(book.deals[0]);
  return {book, deal, before: need(book.days.find((day) => day.date === deal.date))};
}

function unitWorking(run: Run) {
  const {book, deal} = booksOf(run);
  return stepLines([need(book.steps[0]), ...deal.steps]);
}

export const unit: Lesson = {
  id: "unit",
  file: unitFile,
  terms: [],
  controls: [
    {
      key: "amount",
      label: lessonWords.newcomer,
      path: "book.entries.1.amount",
      values: numbers(250_000, 10_000_000, 250_000),
      show: inRoubles,
    },
    {key: "move", label: lessonWords.move, path: "book.entries.0.percent", values: numbers(-30, 30, 1), show: percent},
  ],
  varied: [{key: "assets", path: "book.assets", values: numbers(8_000_000, 20_000_000, 500_000)}],
  answer: (run) => {
    const {deal, before} = booksOf(run);
    return {before: money(before.price, "RUB"), amount: inRoubles(deal.cash), after: money(deal.after.price, "RUB")};
  },
  picture: (run) => {
    const {deal, before} = booksOf(run);
    const earlier = {name: lessonWords.earlier(), color: "var(--part-running)"};
    const after = {stage: lessonWords.afterPurchase(), price: deal.after.price};
    const blocks = [
      {...before, ...earlier, stage: lessonWords.beforePurchase()},
      {...before, ...earlier, ...after},
      {...after, name: lessonWords.newcomerName(), units: deal.units, color: "var(--part-entry)"},
    ];
    return <Blocks label={lessonTitles.unit()} blocks={blocks} currency="RUB" />;
  },
  caveat: () => lessonWords.noFees(),
  rule: (run) => ({sources: [[fundOf(run).books?.unitValue]]}),
  working: unitWorking,
  exercise: (run) => {
    const {
      book: {opening},
      deal,
      before,
    } = booksOf(run);
    const values = {
      assets: inRoubles(opening.assets),
      liabilities: inRoubles(opening.liabilities),
      units: unitCount(Number(opening.units)),
      move: percent(run.settings.move ?? 0),
      amount: inRoubles(deal.cash),
    };
    const [units, growth] = [Number(opening.units), 1 + Number(run.settings.move) / 100];
    return {
      values,
      asked: "kopecks",
      answer: deal.after.price,
      slips: [
        [opening.price, "beforeMove"],
        [(Number(opening.assets) * growth) / units, "liabilities"],
        [Number(opening.price) * growth, "movedNet"],
        [Number(before.price) + Number(deal.cash) / units, "newUnits"],
      ],
      working: unitWorking(run),
    };
  },
};

export const premium: Lesson = {
  id: "premium",
  file: premiumFile,
  terms: ["entry"],
  controls: [amountControl(25_000, 1_750_000, 25_000)],
  varied: [amountControl(25_000, 1_475_000, 25_000)],
  rule: (run) => ({sources: run.outcomes.map((_, i) => [channelOf(run, i).entry])}),
  answer: (run) => {
    const [first, second] = [dealOf(run, 0), dealOf(run, 0, 1)];
    return {
      amount: inRoubles(first.cash),
      dollars: toCents(operand(first, "divide-by-rate", "result")),
      premiumRate: percent(first.percent ?? 0),
      premium: toCents(first.charge),
      commissionRate: percent(second.percent ?? 0),
      commission: toCents(second.charge),
    };
  },
  picture: (run) => {
    const runs = sweep(run, "amount");
    const series = run.outcomes.map(({column}) => ({
      ...column,
      points: runs.map((one) => [one.settings.amount ?? "", Number(dealOf(one, 0, column.index).charge)] as const),
    }));
    return (
      <Cliffs
        label={lessonTitles.premium()}
        series={series}
        x={{label: `${common.amount()}, ₽`, now: run.settings.amount ?? "", show: inRoubles}}
        y={{label: lessonWords.chargeAxis(), show: toCents}}
      />
    );
  },
  working: (run) =>
    run.outcomes.flatMap(({column}) => under(column, linesFor(dealOf(run, 0, column.index), "charge", "units"))),
  exercise: (run) => {
    const deal = dealOf(run, 0);
    const [dollars, rate] = [operand(deal, "divide-by-rate", "result"), deal.percent ?? "0"];
    return {
      values: {fund: outcomeOf(run).column.name, dollars: toCents(dollars), rate: percent(rate)},
      asked: "cents",
      answer: deal.charge,
      slips: [[(Number(dollars) * Number(rate)) / 100, "commission"]],
      working: linesFor(deal, "charge").slice(-1),
    };
  },
};

/** Whole weeks, from a Monday, that hold every day that the lesson's orders can reach. */
const WEEKS = dates("2025-04-21", "2025-05-25");

function Month({column}: Outcome, deal: DoneDeal) {
  const marks = [
    [deal.date, "filed", lessonWords.markFiled()],
    [deal.priceDate, "price", lessonWords.markPrice()],
    [deal.entryDate, "entry", lessonWords.markEntry()],
  ];
  const cell = (day: string) => {
    const isOff = !isWorkingDay(column.fund.calendar, day);
    return (
      <td
        key={day}
        class={`${isOff ? "off" : ""} ${day === deal.priceDate ? "priced" : ""}`}
        title={isOff ? lessonWords.dayOff() : undefined}
      >
        {+day.slice(8)}
        {marks.map(
          ([marked, kind, text]) =>
            marked === day && (
              <small key={kind} class={kind}>
                {text}
              </small>
            ),
        )}
      </td>
    );
  };
  const months = [WEEKS[0], WEEKS.at(-1)].map((day = "") => dateParts(toDate(day), {month: "long"})).join(" – ");
  return (
    <table class="month" style={{"--fund": column.color}}>
      <caption>
        <FundName of={column} /> <span class="note">{months}</span>
      </caption>
      <thead>
        <tr>
          {[1, 2, 3, 4, 5, 6, 7].map((day) => (
            <th key={day} scope="col">
              {weekdayName(day)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[0, 7, 14, 21, 28].map((start) => (
          <tr key={start}>{WEEKS.slice(start, start + 7).map(cell)}</tr>
        ))}
      </tbody>
    </table>
  );
}

export const priceDay: Lesson = {
  id: "price-day",
  file: priceDayFile,
  terms: ["schedule", "buy"],
  fixed: {processing: "fastest"},
  controls: [
    {
      key: "date",
      label: lessonWords.filed,
      path: "orders.0.date",
      values: dates("2025-04-22", "2025-05-13"),
      show: date,
    },
    choiceControl("processing", settings.processing, "processing", speeds),
  ],
  answer: (run) => {
    const [backward, forward, window] = run.outcomes.map((_, i) => date(dealOf(run, 0, i).priceDate));
    return {date: date(run.settings.date ?? ""), ...namesOf(run), backward, forward, window};
  },
  rule: (run) => ({
    values: namesOf(run),
    sources: run.outcomes.map(({column: {fund}}) => [fund.dealing.schedule, fund.dealing.buy]),
  }),
  picture: (run) => <div class="months">{run.outcomes.map((outcome, i) => Month(outcome, dealOf(run, 0, i)))}</div>,
  working: (run) =>
    run.outcomes.flatMap(({column}) =>
      under(column, linesFor(dealOf(run, 0, column.index), "priceDate", "entryDate"), false),
    ),
  exercise: (run) => {
    const [deal, {column}] = [dealOf(run, 0, 2), outcomeOf(run, 2)];
    const holidays = list(WEEKS.filter((day, i) => i % 7 < 5 && !isWorkingDay(column.fund.calendar, day)).map(date));
    const values = {
      date: date(deal.date),
      weekday: dateParts(toDate(deal.date), {weekday: "long"}),
      fund: column.name,
      holidays,
    };
    return {
      values,
      asked: "date",
      answer: deal.priceDate,
      slips: [
        [deal.date, "filingDay"],
        [deal.entryDate, "entryDay"],
      ],
      working: under(column, linesFor(deal, "priceDate"), false),
    };
  },
};
