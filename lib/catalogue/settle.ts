import {Dec} from "../basics/decimal.js";
import {feePercent, whole} from "../basics/fields.js";
import {fail} from "../basics/problems.js";
import {record, validate} from "../basics/validate.js";
import {type Fund, parseFund} from "../funds/schema.js";
import type {CatalogueFund, Term} from "./entry.js";
import {READINGS} from "./readings.js";

/** `ignore`: the unread lines do not apply to me. `days`, for `exit` only: charged up to that many days held. */
export type Answer = "ignore" | {readonly percent: string; readonly days?: number | undefined};
export type Answers = Readonly<Partial<Record<Term, Answer>>>;

const rate = record({percent: feePercent});
const exitRate = record({percent: feePercent, days: whole(1, 36_499).optional()});
const reading = READINGS.settled;
const SETTLED = {en: "You settled some of its terms.", ru: "Часть условий задана вами."};
/** A success fee is added to the manager's, so it comes after it. */
const ORDER: Term[] = ["manager", "depositary", "expenses", "success", "payouts", "entry", "exit"];

function applyRate(fund: Fund, term: Term, percent: string, days: number | undefined): void {
  if (term === "payouts") {
    if (Number(percent)) fund.payouts = {every: "quarter", percent, reading};
  } else if (term === "success") {
    const {manager} = fund.running;
    for (const step of [manager, ...(manager.changes ?? []), ...(manager.bySize ?? [])])
      step.percent = new Dec(step.percent).plus(percent).toFixed();
    manager.reading = reading;
  } else if (term === "entry" || term === "exit") {
    // The answer is for the user's own way to apply, and says nothing of the others.
    fund.channels = fund.channels.slice(0, 1);
    const tiers = days
      ? [
          {from: 0, to: days, percent},
          {from: days + 1, percent: "0"},
        ]
      : [{from: 0, percent}];
    for (const channel of fund.channels)
      if (term === "exit") channel.exit = {unit: "days", clock: "lot", tiers, waivedFor: [], reading};
      else channel.entry = {...channel.entry, tiers: {RUB: [{from: "0", percent}]}, waivedFor: [], reading};
  } else fund.running[term] = {percent, ceiling: term !== "manager", reading};
}

function markIgnored(fund: Fund, term: Term): void {
  if (term === "entry" || term === "exit") for (const channel of fund.channels) channel[term].reading = reading;
  else if (term !== "success" && term !== "payouts") fund.running[term].reading = reading;
}

/** A fund that waited for its unread lines, with the user's answer for each term that blocked it. */
export function settleFund(entry: CatalogueFund, answers: Answers): CatalogueFund {
  const {draft, highestRates: _, missing = [], lines = [], ...rest} = entry;
  if (!draft) return entry;
  const fund = structuredClone(draft);
  const terms = ORDER.filter((term) => lines.some((line) => line.blocks && line.term === term));
  for (const term of terms) {
    const answer = answers[term] ?? fail(term, "required");
    if (answer !== "ignore") {
      const given: {percent: string; days?: number | undefined} = validate(
        term === "exit" ? exitRate : rate,
        answer,
        term,
      );
      applyRate(fund, term, given.percent, given.days);
    } else if (missing.includes(term)) fail(term, "nothing-understood");
    else markIgnored(fund, term);
  }
  const replaced = terms.filter((term) => answers[term] !== "ignore");
  const isKept = (path: string) => {
    const [part, place, side] = path.split(".");
    if (part === "channels" && Number(place) >= fund.channels.length) return false;
    return !replaced.some((term) => term === (part === "channels" ? side : (place ?? part)));
  };
  const {en = "", ru = ""} = fund.caveat ?? {};
  return {
    ...rest,
    fund: parseFund({...fund, caveat: {en: `${en} ${SETTLED.en}`.trim(), ru: `${ru} ${SETTLED.ru}`.trim()}}),
    paysOut: !!fund.payouts,
    settled: terms,
    lines: lines.map((line) => ({...line, blocks: false})),
    sources: Object.fromEntries(Object.entries(entry.sources ?? {}).filter(([path]) => isKept(path))),
    readings: [
      ...(entry.readings ?? []).filter(({term}) => !replaced.includes(term)),
      ...terms.map((term) => ({term, text: reading})),
    ],
  };
}
