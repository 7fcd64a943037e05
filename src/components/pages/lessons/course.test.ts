import fc from "fast-check";
import {computeNotebook, recompute} from "fundcost/notebook";
import {describe, expect, test, vi} from "vitest";
import {forAll} from "../../../../test/support/scenarios.js";

vi.stubGlobal("addEventListener", () => {});
const {LESSONS} = await import("./course.js");
const {asNotebook} = await import("./as-notebook.js");
const {exerciseRun, runLesson} = await import("./lesson.js");
const {judge, taskOf} = await import("./judge.js");
const {lessonAnswers, lessonQuestions} = await import("./messages/lessons.js");
const {lessonExercises, slips} = await import("./messages/lesson-exercises.js");
const {lessonRules} = await import("./messages/lesson-rules.js");
const {fill, language} = await import("../../../i18n/language.js");

describe.each(LESSONS)("$id", (lesson) => {
  test("has one to three controls, each starting on one of its own values", () => {
    const {settings} = runLesson(lesson);
    expect([1, 2, 3]).toContain(lesson.controls.length);
    for (const {key, values} of lesson.controls) expect(values).toContain(settings[key]);
  });

  test("opens as a notebook with the same scenario, whose formulas all compute", () => {
    const run = runLesson(lesson);
    const notebook = asNotebook(run);
    expect(computeNotebook(notebook).faults).toEqual({});
    expect(recompute(notebook).scenario).toEqual(run.scenario);
  });

  test("runs wherever its controls stand", () => {
    forAll(
      fc.record(Object.fromEntries(lesson.controls.map(({key, values}) => [key, fc.constantFrom(...values)]))),
      (settings) => {
        const run = runLesson(lesson, settings);
        expect(Object.values(lesson.answer(run))).not.toContain(undefined);
        expect(lesson.working(run).length).toBeGreaterThan(1);
      },
      40,
    );
  });

  test("has exercises that differ by seed and repeat for the same one", () => {
    const exercise = (seed) => lesson.exercise(exerciseRun(lesson, seed));
    const variants = Array.from({length: 30}, (_, seed) => exercise(seed + 1));
    for (const {answer, working} of variants)
      expect([/^-?\d[\d.-]*$/.test(answer), working.length > 0]).toEqual([true, true]);
    expect(new Set(variants.map(({values}) => JSON.stringify(values))).size).toBeGreaterThan(10);
    expect(exercise(7).values).toEqual(variants[6].values);
  });

  test("states its rule in two or three sentences, with every figure filled in", () => {
    const {values = {}} = lesson.rule?.(runLesson(lesson)) ?? {};
    const rule = lessonRules[lesson.id];
    for (const [, name] of (rule.en + rule.ru).matchAll(/\{(\w+)\}/g)) expect(values[name], name).toBeTruthy();
    expect([2, 3]).toContain(rule.en.split(/\. (?=[A-Z{*])/).length);
    expect(fill(rule, values)).not.toMatch(/undefined|NaN/);
  });

  test.each(["en", "ru"])("accepts its key as it is shown, and names each likely slip (%s)", (lang) => {
    language.value = lang;
    let named = 0;
    for (let seed = 1; seed <= 12; seed++) {
      const task = taskOf(lesson, seed);
      expect(judge(task, task.answerText), task.answerText).toMatchObject({isRight: true});
      for (const [wrong, hint] of task.slips) {
        const typed = task.asked === "date" ? wrong : Number(wrong).toFixed(task.asked === "units" ? 5 : 2);
        if (judge(task, typed).message.includes(slips[hint]())) named++;
      }
    }
    language.value = "en";
    expect(named).toBeGreaterThan(3);
  });

  test("has no number typed into its prose", () => {
    for (const {en, ru} of [lessonQuestions, lessonAnswers, lessonExercises].map((group) => group[lesson.id]))
      expect(en + ru).not.toMatch(/\d/);
  });
});
