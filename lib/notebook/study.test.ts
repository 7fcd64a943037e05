import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {compareRevenue, compareVariants, seekGoal, withLever} from "../design/index.js";
import {getFund} from "../funds/built-in.js";
import {studySchema} from "./study.js";

const original = getFund("sber-balanced");
const draft = (id: string, fee = "2") => ({...withLever(original, "manager", fee), id});
const clients = {start: "2026-03-03", years: 2, segments: [{count: 9, amount: "50000", months: 18, channel: "agent"}]};
const faults = (study: object) =>
  studySchema.safeParse({draft: draft("a"), clients, ...study}).error?.issues.map(({path}) => path.join(".")) ?? [];

test("a study has up to five distinct variants, and a baseline that it knows", () => {
  const others = ["b", "c", "d", "e"].map((id) => draft(id));
  for (const baseline of [undefined, "e", original.id, draft("z")])
    expect(faults({otherDrafts: others, baseline})).toEqual([]);
  expect(faults({otherDrafts: [...others, draft("f")]})).toEqual(["otherDrafts"]);
  expect(faults({otherDrafts: [draft("a")]})).toEqual(["otherDrafts.0.id"]);
  expect(faults({baseline: "b"})).toEqual(["baseline"]);
});

test("a stored study with one draft gives the revenue that it gave", () => {
  const stored = JSON.parse(readFileSync("test/frozen/v1/storage.json", "utf8"));
  const [{version, ...given}] = Object.values<string>(stored)
    .filter((text) => text.includes('"draft"'))
    .map((text) => JSON.parse(text));
  const study = studySchema.parse(given);
  const baseline = getFund(study.draft.basedOn ?? "");
  const {before, after} = compareRevenue(baseline, study.draft, study.clients);
  const now = compareVariants({baseline, variants: [{name: "", fund: study.draft}], clients: study.clients});
  expect([now.baseline.total, now.variants[0]?.total]).toMatchObject([before.total, after.total]);
});

test("a variant that is the baseline is phased in too, and goal seek aims at its revenue", () => {
  const study = {baseline: draft("a", "4"), baselineOriginal: original, clients: {...clients, phaseIn: true}};
  const {baseline, variants} = compareVariants({...study, variants: [{name: "", fund: study.baseline, original}]});
  expect(variants[0]?.revenueChange).toBe("0.00");
  expect(seekGoal({...study, original, proposal: draft("b")}, "manager", {kind: "same-revenue"})).toMatchObject({
    status: "found",
    target: baseline.total.revenue,
  });
});
