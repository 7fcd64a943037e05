import {isRightAnswer} from "fundcost/notebook";
import {auto, money, unitCount} from "../../../i18n/format.js";
import {fill} from "../../../i18n/language.js";
import {typedDate, typedNumber} from "../../kit/ui/typed.js";
import {type Exercise, exerciseRun, type Lesson, type Run, type Slip} from "./lesson.js";
import {lessonExercises, lessonHints, precisions, slips} from "./messages/lesson-exercises.js";
import {classroom} from "./messages/lessons.js";

/** For each precision: the last place of an answer, and how the key is written. */
const FORMS: Record<Exercise["asked"], {step: number; show: (value: string) => string}> = {
  kopecks: {step: 0.01, show: (value) => money(value, "RUB")},
  roubles: {step: 1, show: (value) => money(value, "RUB", 0)},
  cents: {step: 0.01, show: (value) => money(value, "USD")},
  dollars: {step: 1, show: (value) => money(value, "USD", 0)},
  units: {step: 0.00001, show: unitCount},
  date: {step: 0, show: auto},
};
const CLOSE = "0.1%";
/** What a key is written with that a typed number has not: the word for units, and a joiner after a minus. */
const BESIDE_A_NUMBER = /\u2060|\s*(units?|па[йяеё]в?)\s*$/gi;

export interface Task extends Exercise {
  readonly run: Run;
  readonly question: string;
  readonly answerText: string;
}

export function taskOf(lesson: Lesson, seed: number): Task {
  const run = exerciseRun(lesson, seed);
  const exercise = lesson.exercise(run);
  const question = `${fill(lessonExercises[lesson.id], exercise.values)} ${precisions[exercise.asked]()}`;
  return {...exercise, run, question, answerText: FORMS[exercise.asked].show(exercise.answer)};
}

/** How far from the key an answer may be, as a notebook's question states it. */
export const toleranceOf = ({asked, slack = 0}: Task, steps = 0.5): string =>
  String(Number((FORMS[asked].step * steps + slack).toFixed(6)));

/** Whether a typed answer is right and, if not, the slip that it most likely shows. */
export function judge(task: Task, text: string): {isRight: boolean; message: string} {
  const isDate = task.asked === "date";
  const {value, error} = isDate ? typedDate(text) : typedNumber(text.replace(BESIDE_A_NUMBER, ""));
  if (value === undefined) return {isRight: false, message: error};
  const isNear = (target: Slip[0], tolerance: string) => isRightAnswer(value, String(target), tolerance);
  if (isNear(task.answer, toleranceOf(task))) return {isRight: true, message: classroom.right()};
  const key = Number(task.answer);
  const general: Slip[] = isDate
    ? []
    : [
        [-key, "sign"],
        [key * 100, "hundred"],
        [key / 100, "hundred"],
      ];
  const slip =
    [...task.slips, ...general].find(([wrong]) => isNear(wrong, toleranceOf(task, 1.5)))?.[1] ??
    (isNear(task.answer, CLOSE) ? "close" : undefined);
  return {isRight: false, message: classroom.wrong({hint: (slip ? slips[slip] : lessonHints[task.run.lesson.id])()})};
}
