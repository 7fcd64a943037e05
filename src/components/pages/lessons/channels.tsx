import channelsFile from "../../../../data/examples/lessons/channels.json";
import {accounts, common, costLines} from "../../../i18n/common.js";
import {count, number, unitCount} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {channelName} from "../../../i18n/outcomes.js";
import {resultWords} from "../../../i18n/results.js";
import {settings} from "../../../i18n/settings.js";
import {StackedBars} from "../../kit/charts/bars.js";
import {Rich} from "../../kit/ui/rich.js";
import {amountControl, choiceControl, saleControl, toCents, toKopecks} from "./controls.js";
import {discountAt, scaleOf} from "./discount.js";
import {channelOf, dealOf, type Lesson, namesOf, need, outcomeOf, type Run} from "./lesson.js";
import {lessonTitles, lessonWords} from "./messages/lessons.js";
import {linesFor, operand, under} from "./working.js";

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
        unit={resultWords.costUnit({sign: "₽"})}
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
