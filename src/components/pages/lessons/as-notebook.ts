import {isName, type Notebook, parseNotebook, toPoints} from "fundcost/notebook";
import {fill} from "../../../i18n/language.js";
import {taskOf, toleranceOf} from "./judge.js";
import type {Control, Run} from "./lesson.js";
import {lessonHints} from "./messages/lesson-exercises.js";
import {lessonRules} from "./messages/lesson-rules.js";
import {classroom, lessonQuestions} from "./messages/lessons.js";

const nameOf = ({label}: Control) =>
  label()
    .toLowerCase()
    .match(/\p{L}+/gu)
    ?.slice(0, 3)
    .join("_") ?? "";

const isPercent = ({path}: Control) => /percent$/i.test(path);
const entryOf = (control: Control, value: string | undefined) => (isPercent(control) ? `=${value}%` : value);
const formulaOf = (control: Control) => (isPercent(control) ? toPoints(`=${nameOf(control)}`) : `=${nameOf(control)}`);

/** The lesson as a notebook to change: its question and rule, a named value for each plain control, the sheet and an exercise. */
export function asNotebook(run: Run, seed = 1): Notebook {
  const {lesson, settings, scenario} = run;
  const isPlain = (control: Control) =>
    !control.apply &&
    !control.isChoice &&
    /^(orders|market|usdRub)\./.test(control.path) &&
    (control.appliesTo?.(settings) ?? true) &&
    !!settings[control.key] &&
    isName(nameOf(control));
  const controls = lesson.controls.filter(isPlain);
  const inputs = controls.map((control) => {
    const numbers = control.values.map(Number);
    const step = Number(Math.min(...numbers.slice(1).map((value, i) => value - (numbers[i] ?? 0))).toFixed(6));
    const [min, max, by] = [control.values[0], control.values.at(-1), String(step)].map((one) => entryOf(control, one));
    const slider = {min, max, step: by};
    return {type: "name", name: nameOf(control), ...(step > 0 && {slider})};
  });
  const task = taskOf(lesson, seed);
  const sheet = {type: "sheet"};
  const blocks = [
    {
      type: "text",
      text: `**${lessonQuestions[lesson.id]()}** ${fill(lessonRules[lesson.id], lesson.rule?.(run).values)}`,
    },
    ...inputs,
    scenario.orders.length ? sheet : {type: "text", text: classroom.figuresInside()},
    {
      type: "question",
      text: task.question,
      answer: task.answer,
      tolerance: toleranceOf(task),
      hint: lessonHints[lesson.id](),
    },
    ...(scenario.orders.length ? [] : [sheet]),
  ];
  return parseNotebook({
    format: "notebook",
    version: 1,
    scenario,
    names: Object.fromEntries(controls.map((control) => [nameOf(control), entryOf(control, settings[control.key])])),
    formulas: Object.fromEntries(controls.map((control) => [control.path, formulaOf(control)])),
    blocks: blocks.map((block, i) => ({...block, id: `b${i}`})),
  });
}
