import {type DoneDeal, shiftDate} from "fundcost";
import channelsFile from "../../../../data/examples/lessons/channels.json";
import clocksFile from "../../../../data/examples/lessons/clocks.json";
import fifoFile from "../../../../data/examples/lessons/fifo.json";
import {accounts, common, costLines} from "../../../i18n/common.js";
import {compare} from "../../../i18n/compare.js";
import {count, date, money, number, percent, unitCount} from "../../../i18n/format.js";
import {staying} from "../../../i18n/holding-period.js";
import {exported} from "../../../i18n/keep.js";
import {local} from "../../../i18n/language.js";
import {lessonTitles, lessonWords} from "../../../i18n/lessons.js";
import {channelName} from "../../../i18n/outcomes.js";
import {settings} from "../../../i18n/settings.js";
import {StackedBars} from "../../kit/charts/bars.js";
import {doneDeals} from "../../kit/explain/figure.js";
import {Rich} from "../../kit/ui/rich.js";
import {amountControl, choiceControl, saleControl, toKopecks} from "./controls.js";
import {dealOf, type Lesson, need, numbers, outcomeOf, type Run} from "./lesson.js";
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
  picture: LotStack,
  working: fifoWorking,
  exercise: (run) => {
    const sale = dealOf(run, -1);
    const values = {
      fund: outcomeOf(run).column.name,
      channel: channelName(outcomeOf(run).column.fund, outcomeOf(run).result.channel),
      lots: purchasesOf(run).map(lotText).join("; "),
      units: unitCount(Number(sale.units)),
      price: toKopecks(sale.price),
      date: date(sale.entryDate),
    };
    return {
      values,
      kind: "number",
      answer: sale.charge,
      tolerance: 0.02,
      working: fifoWorking(run).slice(1, -1),
      holding: 0,
    };
  },
};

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
    return {name, sale, lot, since, column: outcomeOf(run, i).column, lines: [held, ...linesFor(sale, "charge")]};
  });
}

export const clocks: Lesson = {
  id: "clocks",
  file: clocksFile,
  terms: ["exit"],
  controls: [saleControl(3, "2024-03-04", "2024-03-22")],
  varied: [saleControl(2, "2023-03-06", "2023-03-17")].map((control) => ({...control, key: "bought"})),
  answer: (run) => {
    const [days, years, first] = clocksOf(run).map(({lot, column: {fund, holding}}) => {
      const tiers = fund.channels.find(({id}) => id === holding.channel)?.exit;
      const lastOfYear = tiers?.tiers.find(({to}) => to === (tiers.unit === "days" ? 365 : 1));
      return `${Number(lot.percent) < Number(lastOfYear?.percent) ? exported.yes() : exported.no()}, ${percent(lot.percent)}`;
    });
    return {date: date(dealOf(run, -1).entryDate), days, years, first};
  },
  picture: (run) => {
    const spans = clocksOf(run).map(({name, since, sale, lot, column}, lane) => ({
      lane,
      from: since,
      to: sale.entryDate,
      color: column.color,
      text: `${name}: ${count(lot.daysHeld, "day")}, ${percent(lot.percent)}`,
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
    const {column, since, sale, lot, lines} = need(clocksOf(run)[1]);
    return {
      values: {fund: column.name, since: date(since), date: date(sale.entryDate)},
      kind: "number",
      answer: lot.percent,
      tolerance: 0,
      working: lines,
      holding: 1,
    };
  },
};

const chargesOf = (run: Run) =>
  run.outcomes.map(({column, result: {costs, channel}}) => ({
    name: channelName(column.fund, channel),
    values: [Number(costs.entry), Number(costs.exit)],
    sum: Number(costs.entry) + Number(costs.exit),
  }));

export const channels: Lesson = {
  id: "channels",
  file: channelsFile,
  terms: ["entry", "exit"],
  controls: [
    choiceControl("account", settings.account, "investor.account", accounts),
    amountControl(1_000_000, 1_800_000, 50_000),
  ],
  varied: [saleControl(1, "2025-04-01", "2026-12-01", 28)],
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
    run.outcomes.flatMap(({column}) =>
      under(
        column,
        [0, -1].flatMap((place) => linesFor(dealOf(run, place, column.index), "charge")),
      ),
    ),
  exercise: (run) => {
    // Exercises alternate between the agent and the company, whose waivers differ.
    const holding = Number(run.settings.amount) % 100_000 ? 0 : 2;
    const [sale, {column, result}] = [dealOf(run, -1, holding), outcomeOf(run, holding)];
    const values = {
      account: accounts[run.scenario.investor.account]().toLowerCase(),
      units: unitCount(sale.units),
      fund: local(column.fund.shortName),
      price: money(sale.price, "USD"),
      channel: channelName(column.fund, result.channel),
      days: count(sale.lots?.[0]?.daysHeld ?? 0, "day"),
    };
    return {values, kind: "number", answer: sale.charge, working: linesFor(sale, "charge"), holding};
  },
};
