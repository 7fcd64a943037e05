import {randomLcg, range} from "d3";
import {type DoneDeal, parseScenario, type Scenario, type Step, shiftDate} from "fundcost";
import type {ComponentChildren} from "preact";
import {daysBetween} from "../../../i18n/format.js";
import {local, type Values} from "../../../i18n/language.js";
import type {termNames} from "../../../i18n/terms.js";
import {runWithBooks} from "../../jobs/books.js";
import {doneDeals, type Outcome} from "../../kit/explain/outcome.js";
import {outcomesFrom} from "../../kit/explain/outcomes.js";
import type {precisions, slips} from "./messages/lesson-exercises.js";
import type {lessonTitles} from "./messages/lessons.js";

export type LessonId = keyof typeof lessonTitles;
export type Settings = Readonly<Record<string, string>>;

/** Something that a lesson lets you move. It takes one of `values`, and stands at `path` in the scenario. */
export interface Control {
  readonly key: string;
  readonly label: () => string;
  readonly path: string;
  readonly values: readonly string[];
  readonly show: (value: string) => string;
  /** A few options in view, rather than a slider. */
  readonly isChoice?: boolean;
  /** Puts the value in the scenario, where that takes more than setting `path`. */
  readonly apply?: (scenario: Scenario, value: string, settings: Settings) => void;
  /** For a value that the scenario file does not hold at `path`. */
  readonly initial?: string;
  readonly appliesTo?: (settings: Settings) => boolean;
}

/** A lesson's scenario with some settings, run by the library. */
export interface Run {
  readonly lesson: Lesson;
  readonly settings: Settings;
  readonly scenario: Scenario;
  readonly outcomes: readonly Outcome[];
}

/** A wrong answer that people give, and what it shows. */
export type Slip = readonly [value: string | number, hint: keyof typeof slips];

export interface Exercise {
  readonly values: Values;
  readonly answer: string;
  readonly asked: keyof typeof precisions;
  /** How far from the key someone may land who rounds only at the end, where the fund rounds on the way. */
  readonly slack?: number;
  readonly slips: readonly Slip[];
  readonly working: readonly ComponentChildren[];
}

export interface Rule {
  readonly values?: Values;
  /** The clauses behind it, for each holding in turn. */
  readonly sources?: readonly (readonly (Pick<Step, "clause"> | undefined)[])[];
}

export interface Lesson {
  readonly id: LessonId;
  readonly file: unknown;
  readonly controls: readonly Control[];
  /** The rows of the table of terms that hold the rule. */
  readonly terms: readonly (keyof typeof termNames)[];
  /** Its funds are made up, so its rule is our assumption. */
  readonly isInvented?: boolean;
  readonly rule?: (run: Run) => Rule;
  /** Where the example departs from the fund's rules. */
  readonly caveat?: (run: Run) => string;
  readonly answer: (run: Run) => Readonly<Record<string, ComponentChildren>>;
  readonly picture: (run: Run) => ComponentChildren;
  readonly working: (run: Run) => readonly ComponentChildren[];
  readonly exercise: (run: Run) => Exercise;
  /** Settings that every exercise has, and further numbers that only exercises vary. */
  readonly fixed?: Settings;
  readonly varied?: readonly Pick<Control, "key" | "path" | "values">[];
}

export const numbers = (from: number, to: number, step: number): string[] =>
  range(Math.round((to - from) / step) + 1).map((i) => String(Number((from + i * step).toFixed(6))));
export const dates = (from: string, to: string, step = 1): string[] =>
  range(0, daysBetween(from, to) + 1, step).map((days) => shiftDate(from, {days}));

function holderOf(root: unknown, path: string): [holder: Record<string, unknown>, key: string] {
  const keys = path.split(".");
  const key = keys.pop() ?? "";
  return [keys.reduce((part, name) => (part as Record<string, unknown>)[name], root) as Record<string, unknown>, key];
}

function startingValue({file}: Lesson, {path, initial}: Control): string {
  if (initial) return initial;
  const [holder, key] = holderOf(file, path);
  return String(holder[key]);
}

/** Runs a lesson. A setting that is not one of its control's values, as from a damaged link, gives way to the file's. */
export function runLesson(lesson: Lesson, given: Settings = {}, varied: Lesson["varied"] = []): Run {
  const scenario = parseScenario(lesson.file);
  const settings = Object.fromEntries(
    lesson.controls.map((control) => [
      control.key,
      control.values.find((value) => value === given[control.key]) ?? startingValue(lesson, control),
    ]),
  );
  const put = (path: string, value: string | undefined) => {
    const [holder, key] = holderOf(scenario, path);
    holder[key] = value;
  };
  for (const {key, path, apply, appliesTo} of lesson.controls) {
    if (appliesTo && !appliesTo(settings)) continue;
    if (apply) apply(scenario, settings[key] ?? "", settings);
    else put(path, settings[key]);
  }
  for (const {key, path} of varied) put(path, given[key]);
  // A fund made up for a lesson is not one of the reader's own.
  const outcomes = outcomesFrom(scenario, runWithBooks({scenario})).map(({column, ...rest}) => ({
    ...rest,
    column: column.own ? {...column, name: local(column.fund.shortName)} : column,
  }));
  return {lesson, settings, scenario, outcomes};
}

/** The lesson at every value of one control. */
export const sweep = ({lesson, settings}: Run, key: string): Run[] =>
  lesson.controls
    .find((control) => control.key === key)
    ?.values.map((value) => runLesson(lesson, {...settings, [key]: value})) ?? [];

/** The same seed always gives the same numbers. */
export function exerciseRun(lesson: Lesson, seed: number): Run {
  const random = randomLcg(Math.imul(seed * 31 + lesson.id.length, 0x9e3779b1) >>> 0);
  const drawn = [...lesson.controls, ...(lesson.varied ?? [])].map(({key, values}) => [
    key,
    values[Math.floor(random() * values.length)],
  ]);
  return runLesson(lesson, {...Object.fromEntries(drawn), ...lesson.fixed}, lesson.varied);
}

export function need<T>(value: T | undefined | null): T {
  if (value === undefined || value === null) throw new Error("A lesson's scenario did not give what the lesson shows");
  return value;
}

export const outcomeOf = (run: Run, holding = 0): Outcome => need(run.outcomes[holding]);
export const dealOf = (run: Run, place: number, holding = 0): DoneDeal =>
  need(doneDeals(outcomeOf(run, holding).result).at(place));
export const fundOf = (run: Run, holding = 0) => outcomeOf(run, holding).column.fund;
export const channelOf = (run: Run, holding = 0) =>
  need(fundOf(run, holding).channels.find(({id}) => id === outcomeOf(run, holding).result.channel));

/** The funds' names, for a text that speaks of the first, the second and the third. */
export function namesOf({outcomes}: Run) {
  const [first = "", second = "", third = ""] = outcomes.map(({column}) => local(column.fund.shortName));
  return {first, second, third};
}
