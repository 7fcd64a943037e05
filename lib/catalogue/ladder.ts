import {Dec} from "../basics/decimal.js";
import type {LocalText} from "../basics/fields.js";
import type {Range} from "./ranges.js";
import {type Label, READINGS} from "./readings.js";

/** A line's rate over a range. The lowest `rank` that covers a place decides it. */
export interface Rung {
  readonly range: Range;
  readonly percent: string;
  readonly line: string;
  readonly rank: number;
}

export interface Step {
  from: number;
  percent: string;
  lines: string[];
}

export interface Ladder {
  readonly steps: Step[];
  readonly readings: LocalText[];
}

export const covers = ({from, to}: Range, place: number): boolean => from <= place && place < to;
const within = (a: Range, b: Range) => a.from >= b.from && a.to <= b.to && (a.from > b.from || a.to < b.to);

/** Which of the rungs that cover one place gives its rate. None, if they contradict each other. */
function decide(rivals: Rung[], at: LocalText, readings: LocalText[]): Rung | undefined {
  const [first] = rivals;
  if (rivals.every(({percent}) => percent === first?.percent)) return first;
  const narrow = rivals.filter((rung) => !rivals.some((other) => within(other.range, rung.range)));
  const [earlier, ...others] = narrow.sort((a, b) => a.range.from - b.range.from);
  if (!earlier) return undefined;
  const later = others.filter(({percent}) => percent !== earlier.percent);
  if (!later.length) {
    readings.push(READINGS.narrower);
    return earlier;
  }
  if (later.some(({range, percent}) => range.from !== earlier.range.to - 1 || percent !== later[0]?.percent))
    return undefined;
  const chosen = earlier.range.loose ? later[0] : earlier;
  if (chosen) readings.push(READINGS.edge(at, chosen.percent));
  return chosen;
}

/**
 * One rate for every place from zero up, or undefined where the lines contradict each other or say too little.
 * `endsFree` says whether nothing is charged beyond the last line, given where that ends.
 */
export function buildLadder(rungs: Rung[], label: Label, endsFree: (from: number) => boolean): Ladder | undefined {
  const cuts = [...new Set([0, ...rungs.flatMap(({range}) => [range.from, range.to])])];
  const starts = cuts.filter(Number.isFinite).sort((a, b) => a - b);
  const readings: LocalText[] = [];
  const contested = new Set<Rung>();
  const used = new Set<Rung>();
  const found: (Step | undefined)[] = [];
  for (const from of starts) {
    const covering = rungs.filter(({range}) => covers(range, from));
    const rivals = covering.filter(({rank}) => covering.every((other) => rank <= other.rank));
    const chosen = decide(rivals, label(from), readings);
    if (rivals.length && !chosen) return undefined;
    if (covering.some((rung) => !rivals.includes(rung) && rung.percent !== chosen?.percent))
      readings.push(READINGS.narrower);
    const agreeing = rivals.filter(({percent}) => percent === chosen?.percent);
    for (const rung of rivals) {
      if (!agreeing.includes(rung)) contested.add(rung);
      else if (!rivals.some((other) => within(other.range, rung.range))) used.add(rung);
    }
    found.push(chosen && {from, percent: chosen.percent, lines: agreeing.map(({line}) => line)});
  }
  // A line that is overruled everywhere is a contradiction, not a general rule with exceptions.
  if ([...contested].some((rung) => !used.has(rung))) return undefined;

  const steps: Step[] = [];
  for (const [i, from] of starts.entries()) {
    const [before, after] = [found[i - 1], found[i + 1]];
    let step = found[i];
    if (!step) {
      const isDayZero = !before && after?.from === 1;
      const dearer = before && (!after || new Dec(before.percent).gte(after.percent)) ? before : after;
      // Lines that only say when nothing is charged do not say what is charged otherwise.
      if (!dearer || (dearer.percent === "0" && !isDayZero && !(before && after))) return undefined;
      const isFree = !after && endsFree(from);
      step = isFree ? {from, percent: "0", lines: []} : {...dearer, from};
      if (!isDayZero) readings.push(isFree ? READINGS.beyond(label(from)) : READINGS.gap(label(from), step.percent));
    }
    const last = steps.at(-1);
    if (last?.percent === step.percent) last.lines = [...new Set([...last.lines, ...step.lines])];
    else steps.push({...step, lines: [...new Set(step.lines)]});
  }
  return steps.length > MOST_STEPS ? undefined : {steps, readings};
}

const MOST_STEPS = 20;
