import {type DoneDeal, shiftDate} from "fundcost";
import clocksFile from "../../../../data/examples/lessons/clocks.json";
import fifoFile from "../../../../data/examples/lessons/fifo.json";
import {exported} from "../../../i18n/exported.js";
import {count, date, daysBetween, number, percent, unitCount} from "../../../i18n/format.js";
import {staying} from "../../../i18n/holding-period.js";
import {doneDeals} from "../../kit/explain/outcome.js";
import {Rich} from "../../kit/ui/rich.js";
import {amountControl, saleControl, toKopecks} from "./controls.js";
import {discountAt, scaleOf} from "./discount.js";
import {channelOf, dealOf, fundOf, type Lesson, namesOf, need, numbers, outcomeOf, type Run} from "./lesson.js";
import {lessonTitles, lessonWords} from "./messages/lessons.js";
import {Timeline} from "./pictures.js";
import {linesFor, under} from "./working.js";

const purchasesOf = (run: Run) => doneDeals(outcomeOf(run).result).filter(({type}) => type === "buy");
const lotText = ({units, entryDate}: DoneDeal) => lessonWords.lot({units: unitCount(units), date: date(entryDate)});

function fifoWorking(run: Run) {
  const sale = dealOf(run, -1);
  const lots = (sale.lots ?? []).map((lot) => (
    <Rich
      text={lessonWords.lotCharge}
      values={{
        date: date(lot.entryDate),
        days: count(lot.daysHeld, "day"),
        units: unitCount(lot.units),
        rate: percent(lot.percent),
      }}
    />
  ));
  return [...linesFor(sale, "entryDate"), ...lots, ...linesFor(sale, "charge", "cash")];
}

/** The lots as a stack with the oldest at the bottom, each as wide as its units, and the part sold filled in. */
function LotStack(run: Run) {
  const purchases = purchasesOf(run);
  const sold = dealOf(run, -1).lots ?? [];
  const widest = Math.max(...purchases.map(({units}) => Number(units)));
  return (
    <ol class="lot-stack">
      {purchases.map((purchase, i) => {
        const part = sold[i];
        return (
          <li key={purchase.date}>
            <span>{lotText(purchase)}</span>
            <span class="lot" style={{width: `${(100 * Number(purchase.units)) / widest}%`}}>
              <span style={{width: `${(100 * Number(part?.units ?? 0)) / Number(purchase.units)}%`}} />
            </span>
            <span>
              {part ? (
                <>
                  {lessonWords.sold()} {number(part.units)} · {count(part.daysHeld, "day")} ·{" "}
                  <strong>{percent(part.percent)}</strong> = {toKopecks(part.charge)}
                </>
              ) : (
                lessonWords.kept()
              )}
            </span>
          </li>
        );
      })}
    </ol>
  );
}

export const fifo: Lesson = {
  id: "fifo",
  file: fifoFile,
  terms: ["exit"],
  controls: [
    {key: "units", label: staying.unitsToSell, path: "orders.3.units", values: numbers(5, 140, 5), show: number},
    saleControl(3, "2024-12-03", "2026-03-31", 7),
  ],
  varied: [
    amountControl(30_000, 60_000, 5000),
    {key: "units", path: "orders.3.units", values: numbers(65, 110, 5)},
    saleControl(3, "2024-12-03", "2025-11-04", 7),
  ],
  answer: (run) => {
    const sale = dealOf(run, -1);
    return {units: unitCount(Number(sale.units)), charge: toKopecks(sale.charge), count: sale.lots?.length};
  },
  rule: (run) => ({
    values: {fund: outcomeOf(run).column.name, scale: scaleOf(run)},
    sources: [[fundOf(run).lotOrder, channelOf(run).exit]],
  }),
  picture: LotStack,
  working: fifoWorking,
  exercise: (run) => {
    const sale = dealOf(run, -1);
    const lots = purchasesOf(run).map(({units, entryDate}) =>
      lessonWords.heldLot({units: unitCount(units), days: count(daysBetween(entryDate, sale.entryDate), "day")}),
    );
    const values = {
      fund: outcomeOf(run).column.name,
      lots: lots.join("; "),
      units: unitCount(Number(sale.units)),
      price: toKopecks(sale.price),
      scale: scaleOf(run),
    };
    return {
      values,
      asked: "kopecks",
      answer: sale.charge,
      slack: 0.01,
      slips: channelOf(run).exit.tiers.map((tier) => [discountAt(sale, tier.percent), "oneRate"]),
      working: fifoWorking(run).slice(1, -1),
    };
  },
};

/** The last tier of the first year. */
function firstYear(run: Run, holding: number) {
  const {tiers, unit} = channelOf(run, holding).exit;
  return need(tiers.find(({to}) => to === (unit === "days" ? 365 : 1)));
}

function clocksOf(run: Run) {
  return [lessonWords.byDays(), lessonWords.byYears(), lessonWords.byFirst()].map((name, i) => {
    const sale = dealOf(run, -1, i);
    const lot = need(sale.lots?.[0]);
    const since = shiftDate(sale.entryDate, {days: -lot.daysHeld});
    const held = (
      <Rich
        text={lessonWords.heldFor}
        values={{name, since: date(since), date: date(sale.entryDate), days: count(lot.daysHeld, "day")}}
      />
    );
    const isOver = Number(lot.percent) < Number(firstYear(run, i).percent);
    return {
      name,
      sale,
      lot,
      since,
      isOver,
      column: outcomeOf(run, i).column,
      lines: [held, ...linesFor(sale, "charge")],
    };
  });
}

export const clocks: Lesson = {
  id: "clocks",
  file: clocksFile,
  terms: ["exit"],
  controls: [saleControl(3, "2024-03-04", "2024-03-22")],
  varied: [saleControl(2, "2023-03-06", "2023-03-17")].map((control) => ({...control, key: "bought"})),
  answer: (run) => {
    const [days, years, first] = clocksOf(run).map(
      ({lot, isOver}) => `${isOver ? exported.yes() : exported.no()}, ${percent(lot.percent)}`,
    );
    return {date: date(dealOf(run, -1).entryDate), days, years, first};
  },
  rule: (run) => ({
    values: {...namesOf(run), days: need(firstYear(run, 0).to)},
    sources: [0, 1].map((holding) => [channelOf(run, holding).exit]),
  }),
  picture: (run) => {
    const spans = clocksOf(run).map(({name, since, sale, lot, column, isOver}, lane) => ({
      lane,
      from: since,
      to: sale.entryDate,
      color: column.color,
      text: `${name}: ${count(lot.daysHeld, "day")}, ${isOver ? lessonWords.yearOver() : lessonWords.yearNotOver()}, ${percent(lot.percent)}`,
    }));
    const {entryDate} = dealOf(run, -1);
    return (
      <Timeline
        label={lessonTitles.clocks()}
        spans={spans}
        marks={[
          {date: `${entryDate.slice(0, 4)}-02-29`, text: lessonWords.leapDay()},
          {date: entryDate, text: date(entryDate), strong: true},
        ]}
      />
    );
  },
  working: (run) => clocksOf(run).flatMap(({column, lines}) => under(column, lines)),
  exercise: (run) => {
    const {column, since, sale, lot, lines, isOver} = need(clocksOf(run)[1]);
    const [first = "0", second = "0"] = channelOf(run, 1).exit.tiers.map((tier) => tier.percent);
    return {
      values: {
        fund: column.name,
        first: percent(first),
        second: percent(second),
        units: unitCount(sale.units),
        since: date(since),
        price: toKopecks(sale.price),
        date: date(sale.entryDate),
      },
      asked: "kopecks",
      answer: sale.charge,
      slips: [
        [discountAt(sale, isOver ? first : second), "otherYear"],
        [lot.percent, "rate"],
      ],
      working: under(column, lines),
    };
  },
};
