import fc from "fast-check";
import {computeNotebook, recompute} from "fundcost/notebook";
import {describe, expect, test, vi} from "vitest";
import {forAll} from "../../../../test/support/scenarios.js";

vi.stubGlobal("addEventListener", () => {});
const {LESSONS} = await import("./course.js");
const {asNotebook} = await import("./as-notebook.js");
const {exerciseRun, runLesson} = await import("./lesson.js");
const {lessonAnswers, lessonExercises, lessonQuestions} = await import("../../../i18n/lessons.js");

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

  test("has no number typed into its prose", () => {
    for (const {en, ru} of [lessonQuestions, lessonAnswers, lessonExercises].map((group) => group[lesson.id]))
      expect(en + ru).not.toMatch(/\d/);
  });
});
