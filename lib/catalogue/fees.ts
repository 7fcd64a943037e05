import type {Fund, RunningFee} from "../funds/schema.js";
import {moneyLabel} from "./charges.js";
import {withoutFiller} from "./filler.js";
import type {Findings} from "./findings.js";
import {buildLadder, type Rung} from "./ladder.js";
import {dateOf, EVERYTHING, type Measure, roubles} from "./ranges.js";
import {linesOf, saysNone, splitRate} from "./rates.js";
import {type Label, READINGS, russianDate} from "./readings.js";
import {partsOf} from "./statements.js";
import {tidy, tokenize} from "./tokens.js";
import {VOCABULARY} from "./vocabulary.js";

type Fee = Fund["running"][RunningFee];
type FeeLine = Rung & {ceiling: boolean; measure: Measure | undefined};

const dateLabel: Label = (day) => ({en: dateOf(day), ru: russianDate(dateOf(day))});

function readPart(part: string, line: string): FeeLine | undefined {
  const rated = splitRate(part, "fee");
  if (!rated) return undefined;
  const read = withoutFiller(tokenize(rated.conditions, VOCABULARY.fee));
  if (!read || read.skipped.length) return undefined;
  const {tokens} = read;
  const [found, ...more] = tokens.filter((token) => token.kind === "range");
  const namesSize = tokens.some(({kind}) => kind === "size");
  const fits = !found || found.measure === (namesSize ? "money" : "date");
  if (more.length || !fits || tokens.some(({kind}) => kind === "name")) return undefined;
  return {...rated, line, rank: 0, measure: found?.measure, range: found?.range ?? EVERYTHING};
}

/** A running fee: one rate, or rates by date or by the fund's size. */
export function readFee(cell: string, term: RunningFee, asOf: number, findings: Findings): Fee {
  const rungs = linesOf(cell).flatMap((line) => {
    const read = partsOf(tidy(line)).map((part) => readPart(part, line));
    if (read.every((part) => part !== undefined)) return read;
    findings.unread(term, line);
    return [];
  });
  const [measure, ...others] = new Set(rungs.flatMap((rung) => rung.measure ?? []));
  const byDate = measure === "date";
  const isCurrent = !byDate || rungs.some(({range}) => range.from <= asOf && asOf < range.to);
  const label = byDate ? dateLabel : moneyLabel;
  // Nothing before the showcase's date is kept, so no gap there matters.
  const live = rungs.filter(({range}) => !byDate || range.to > asOf);
  for (const rung of rungs) findings.setAside(term, rung.line, byDate ? "dates" : "unused");
  const start = byDate ? Math.min(...live.map(({range}) => range.from)) : 0;
  const opened = live.map((rung) => (rung.range.from === start ? {...rung, range: {...rung.range, from: 0}} : rung));
  const ladder = isCurrent && !others.length ? buildLadder(opened, label, () => false) : undefined;
  const now = byDate ? (ladder?.steps.filter(({from}) => from <= asOf).length ?? 0) - 1 : 0;
  const [first, ...later] = ladder?.steps.slice(now) ?? [];
  if (!ladder || !first) {
    if (!findings.blocks(term)) {
      findings.note(term, READINGS.conflict);
      for (const {line} of rungs) findings.unread(term, line);
    }
    findings.lacks(term);
    return {percent: "0", ceiling: false};
  }
  for (const reading of ladder.readings) findings.note(term, reading);
  if (now || live.length < rungs.length) findings.note(term, READINGS.past);
  const field = byDate ? "changes" : "bySize";
  findings.cite(term, `running.${term}`, first.lines);
  for (const [i, {lines}] of later.entries()) findings.cite(term, `running.${term}.${field}.${i}`, lines);
  const ceiling = term !== "manager" || rungs.some((rung) => rung.ceiling && first.lines.includes(rung.line));
  if (!later.length) return {percent: first.percent, ceiling};
  if (!byDate) findings.note(term, READINGS.size);
  const steps = later.map(({from, percent}) => ({from: byDate ? dateOf(from) : roubles(from), percent}));
  return {percent: first.percent, ceiling, [field]: steps};
}

/** A success fee cannot be modelled, so any is left for the user to settle. */
export function readSuccessFee(cell: string, findings: Findings): void {
  if (saysNone(cell)) return;
  for (const line of linesOf(cell)) findings.unread("success", line);
  findings.lacks("success");
}

const HAS_RIGHT = /^(?:предусмотрен[аоы]?|да|есть|имеется)\.?$/i;
const ONCE = "(?:(?:1 |один )?раз в |кажд[а-я]+ )?(?:календарный )?";
const MONTHLY = new RegExp(`^(?:${ONCE}месяц|ежемесячн[а-я]+)\\.?$`, "i");
const QUARTERLY = new RegExp(`^(?:${ONCE}(?:квартал|3 месяца)|еже?квартальн[а-я]+)\\.?$`, "i");
const RARER = new RegExp(`^(?:${ONCE}(?:год|полгода|полугодие|6 месяцев)|ежегодн[а-я]+)\\.?$`, "i");

/** How often a fund pays out income, if it does. */
export function readPayouts(right: string, period: string, findings: Findings): "month" | "quarter" | undefined {
  if (saysNone(right) && (saysNone(period) || !period)) return undefined;
  const often = tidy(period);
  if (!HAS_RIGHT.test(tidy(right)) || ![MONTHLY, QUARTERLY, RARER].some((form) => form.test(often))) {
    findings.unread("payouts", [right, period].filter(Boolean).join(": "));
    findings.lacks("payouts");
    return undefined;
  }
  if (RARER.test(often)) findings.note("payouts", READINGS.quarterly);
  findings.cite("payouts", "payouts", [`${right}: ${period}`]);
  return MONTHLY.test(often) ? "month" : "quarter";
}
