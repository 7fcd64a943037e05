import {type DoneDeal, shiftDate} from "fundcost";
import channelsFile from "../../../../data/examples/lessons/channels.json";
import clocksFile from "../../../../data/examples/lessons/clocks.json";
import fifoFile from "../../../../data/examples/lessons/fifo.json";
import {accounts, common, costLines} from "../../../i18n/common.js";
import {compare} from "../../../i18n/compare.js";
import {count, date, daysBetween, number, percent, unitCount} from "../../../i18n/format.js";
import {staying} from "../../../i18n/holding-period.js";
import {exported} from "../../../i18n/keep.js";
import {local} from "../../../i18n/language.js";
import {scaleWords} from "../../../i18n/lesson-rules.js";
import {lessonTitles, lessonWords} from "../../../i18n/lessons.js";
import {channelName} from "../../../i18n/outcomes.js";
import {settings} from "../../../i18n/settings.js";
import {StackedBars} from "../../kit/charts/bars.js";
import {doneDeals} from "../../kit/explain/figure.js";
import {Rich} from "../../kit/ui/rich.js";
import {amountControl, choiceControl, saleControl, toCents, toKopecks} from "./controls.js";
import {channelOf, dealOf, fundOf, type Lesson, namesOf, need, numbers, outcomeOf, type Run} from "./lesson.js";
import {Timeline} from "./pictures.js";
import {linesFor, operand, under} from "./working.js";

const purchasesOf = (run: Run) => doneDeals(outcomeOf(run).result).filter(({type}) => type === "buy");
const lotText = ({units, entryDate}: DoneDeal) => lessonWords.lot({units: unitCount(units), date: date(entryDate)});

/** A discount that goes by days, in words. */
const scaleOf = (run: Run, holding = 0) =>
  channelOf(run, holding)
    .exit.tiers.map(({from, to, percent: rate}) =>
      to === undefined
        ? scaleWords.from({from, rate: percent(rate)})
        : scaleWords.between({from, to, rate: percent(rate)}),
    )
    .join("; ");

/** What a sale's discount would be at some other rate. */
const discountAt = ({units, price}: DoneDeal, rate: string) => (Number(units) * Number(price) * Number(rate)) / 100;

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

const chargesOf = (run: Run) =>
  run.outcomes.map(({column, result: {costs, channel}}) => ({
    name: channelName(column.fund, channel),
    values: [Number(costs.entry), Number(costs.exit)],
    sum: Number(costs.entry) + Number(costs.exit),
  }));

/** The holding that is bought from the management company itself. */
const COMPANY = 2;
const waiverOf = (run: Run) => unitCount(need(channelOf(run, COMPANY).exit.waivedFromUnits));

export const channels: Lesson = {
  id: "channels",
  file: channelsFile,
  terms: ["entry", "exit"],
  controls: [
    choiceControl("account", settings.account, "investor.account", accounts),
    amountControl(1_000_000, 1_800_000, 50_000),
  ],
  varied: [
    saleControl(1, "2025-04-01", "2026-12-01", 28),
    // Mostly an owner, as the others' answer is always nothing.
    {key: "account", path: "investor.account", values: ["owner", "owner", "owner", ...Object.keys(accounts)]},
  ],
  rule: (run) => ({
    values: {fund: namesOf(run).first, units: waiverOf(run)},
    sources: [[channelOf(run).entry, channelOf(run).exit]],
  }),
  answer: (run) => {
    const sums = chargesOf(run).map(({sum}) => sum);
    return {least: toKopecks(Math.min(...sums)), most: toKopecks(Math.max(...sums))};
  },
  picture: (run) => {
    const bars = chargesOf(run).map((bar) => ({...bar, total: toKopecks(bar.sum)}));
    const parts = (["entry", "exit"] as const).map((line) => ({name: costLines[line](), color: `var(--part-${line})`}));
    const table = () => ({
      head: [settings.channel(), ...parts.map(({name}) => name), common.total()],
      rows: bars.map((bar) => [bar.name, ...bar.values.map(toKopecks), bar.total]),
    });
    return (
      <StackedBars
        label={lessonTitles.channels()}
        unit={compare.costUnit({sign: "₽"})}
        parts={parts}
        bars={bars}
        format={toKopecks}
        table={table}
      />
    );
  },
  working: (run) =>
    run.outcomes.flatMap(({column}) => {
      const [purchase, sale] = [dealOf(run, 0, column.index), dealOf(run, -1, column.index)];
      const values = {
        entry: toCents(purchase.charge),
        exit: toCents(sale.charge),
        usdRub: number(Number(operand(purchase, "divide-by-rate", "rate"))),
        total: toKopecks(need(chargesOf(run)[column.index]).sum),
      };
      return under(column, [
        ...linesFor(purchase, "charge"),
        ...linesFor(sale, "charge"),
        <Rich key="total" text={lessonWords.chargesInRoubles} values={values} />,
      ]);
    }),
  exercise: (run) => {
    // Exercises alternate between the agent and the company, whose waivers differ.
    const holding = Number(run.settings.amount) % 100_000 ? 0 : COMPANY;
    const [sale, {column, result}] = [dealOf(run, -1, holding), outcomeOf(run, holding)];
    const values = {
      account: accounts[run.scenario.investor.account]().toLowerCase(),
      units: unitCount(sale.units),
      fund: local(column.fund.shortName),
      price: toCents(sale.price),
      channel: channelName(column.fund, result.channel),
      days: count(sale.lots?.[0]?.daysHeld ?? 0, "day"),
      scale: scaleOf(run, holding),
      waiver: waiverOf(run),
    };
    const charged = channelOf(run, holding).exit.tiers.map(({percent: rate}) => discountAt(sale, rate));
    return {
      values,
      asked: "cents",
      answer: sale.charge,
      slips: Number(sale.charge)
        ? [
            [0, "notWaived"],
            [need(sale.lots?.[0]).percent, "rate"],
          ]
        : charged.map((sum) => [sum, "waived"]),
      working: under(column, linesFor(sale, "charge")),
    };
  },
};
