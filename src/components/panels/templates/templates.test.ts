import {simulate} from "fundcost";
import {computeNotebook, seekGoal, whatIf} from "fundcost/notebook";
import {describe, expect, test, vi} from "vitest";
import {language} from "../../../i18n/language.js";
import {templateTitles} from "../../../i18n/templates.js";
import {templateNotebook} from "./template-notebooks.js";

vi.setSystemTime("2026-03-03T12:00:00");

describe.each(["en", "ru"])("in %s", (lang) => {
  test.each(Object.keys(templateTitles))("the template %s computes whole, and the fund takes every order", (id) => {
    language.value = lang;
    const notebook = templateNotebook(id);
    const {faults, evaluate} = computeNotebook(notebook);
    expect(faults).toEqual({});
    expect(simulate(notebook.scenario).holdings[0].deals.filter(({status}) => status !== "done")).toEqual([]);
    const live = [...JSON.stringify(notebook.blocks).matchAll(/\{(=[^}]+)\}/g)].map(([, formula]) =>
      Number(evaluate(formula)),
    );
    expect(Math.min(...live, Infinity)).toBeGreaterThan(0);
    expect(live.length).toBeGreaterThan(1);
    for (const block of notebook.blocks) {
      if (block.type === "what-if") expect(whatIf(notebook, block).cells.flat()).not.toContain(null);
      if (block.type === "goal") expect(Number(seekGoal(notebook, block).result)).toBeCloseTo(Number(block.target), -4);
    }
  });
});
