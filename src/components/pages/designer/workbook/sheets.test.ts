import {parseClients} from "fundcost/design";
import {openSheets, readSegments, writeWorkbook} from "fundcost/files";
import {afterEach, expect, test} from "vitest";
import {ECONOMICS, studyOf} from "../../../../../test/support/studies.js";
import {language} from "../../../../i18n/language.js";
import {studySheets} from "./sheets.js";

afterEach(() => (language.value = "en"));

const study = studyOf(5, "en", {...ECONOMICS, years: 3});
const plain = (cell) => cell?.number ?? cell?.date ?? cell;
const sheet = (name, of = study) =>
  studySheets(of)
    .find((one) => one.name === name)
    .rows.map((row) => row.map(plain));

test("the summary has a column for the baseline and for each variant", () => {
  const [head, ...rows] = sheet("Summary");
  const row = (name) => rows.find(([first]) => first === name).slice(1);
  const sides = ({baseline, variants}) => [baseline, ...variants];
  expect(head.slice(1)).toEqual(["Baseline: Sber Balanced", ...study.variants.map(({name}) => name)]);
  expect(row("Manager's revenue, ₽")).toEqual(sides(study.comparison).map(({total}) => total.revenue));
  expect(row("Revenue, bad market, ₽")).toEqual(sides(study.markets.bad).map(({total}) => total.revenue));
  expect(row("Present value, ₽")).toEqual(sides(study.comparison).map(({presentValue}) => presentValue));
  expect(row("Clients: shut out").slice(1)).toEqual([
    study.comparison.variants[0].clientsBy["shut-out"],
    "0",
    "0",
    "0",
    "0",
  ]);
  expect(row("The law's caps")[3]).toContain("3.5% is above the legal 3%");
  expect(row("All changes in force no earlier than")[3]).toBe("2026-04-04");
});

test("the differences list every change of every variant", () => {
  const [, ...rows] = sheet("Differences");
  expect(rows.map(([name]) => name)).toEqual(
    study.comparison.variants.flatMap(({name, changes}) => changes.map(() => name)),
  );
  expect(rows.find(([name]) => name === "Lower fee").slice(1, 6)).toEqual([
    "Sber Balanced",
    "Manager's fee",
    `${study.baseline.running.manager.percent}%`,
    "1.2%",
    "Cheaper",
  ]);
});

test("each side's years add up to its total, under the right heading", () => {
  const [head, ...rows] = sheet("By year");
  const column = head.indexOf("Manager's revenue, ₽");
  for (const {name, total} of study.comparison.variants) {
    const figures = rows.filter(([first]) => first === name).map((row) => +row[column]);
    expect(figures.pop()).toBe(+total.revenue);
    expect(figures.reduce((a, b) => a + b)).toBeCloseTo(+total.revenue, 2);
  }
});

test.each(["en", "ru"])("no cell holds an id or a gap in its wording, in %s", (code) => {
  language.value = code;
  const ids = [study.baseline, ...study.variants.map(({fund}) => fund)]
    .flatMap((fund) => [fund, ...fund.channels])
    .map(({id}) => id);
  const texts = studySheets(study).flatMap(({rows}) => rows.flat().filter((cell) => typeof cell === "string"));
  expect(
    texts.filter((text) => [...ids, "shut-out", "owner"].includes(text) || /undefined|NaN|[{}]|own-\d/.test(text)),
  ).toEqual([]);
});

test("names that look like formulas or numbers stay text", async () => {
  const names = ["=1+1", "@SUM(A1)", "007", "-2", "<b>&"];
  const named = {...study, variants: study.variants.map((variant, i) => ({...variant, name: names[i]}))};
  const file = await writeWorkbook(studySheets(named));
  const [summary] = await openSheets(new Uint8Array(await file.arrayBuffer()));
  expect(summary.rows[0].slice(2)).toEqual(names);
});

test.each(["en", "ru"])("a living book's segments read back as they were, in %s", async (code) => {
  language.value = code;
  const [first, second] = study.clients.segments;
  const segments = [
    {...first, months: 600, leavingPercent: "12.5", newEachYear: 40, heldMonths: 0},
    {...second, heldMonths: 30, account: "trustee", person: "company"},
  ];
  const file = await writeWorkbook(studySheets({...study, clients: {...study.clients, segments}}));
  const read = readSegments((await openSheets(new Uint8Array(await file.arrayBuffer()))).at(-2));
  expect(parseClients({...study.clients, segments: read.map(({segment}) => segment)}).segments).toEqual(
    segments.map((segment) => ({...segment, channel: study.baseline.channels[0].name[code]})),
  );
});
