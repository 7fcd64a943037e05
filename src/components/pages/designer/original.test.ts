import {getFund, parseFund} from "fundcost";
import {listChanges} from "fundcost/design";
import {expect, test} from "vitest";
import model from "../../../../test/frozen/notebook-v1/model.json";
import {originalOf} from "./original.js";

test("a copy made before a formation could fail is not said to amend that, but a changed outcome is", () => {
  const copy = {...structuredClone(getFund("sber-balanced")), id: "mine", basedOn: "sber-balanced"};
  const changed = () => listChanges(originalOf(copy), copy, "2024-03-15").flatMap(({fields}) => fields);
  copy.events.formation.failure.money = "wound-up";
  expect(changed()).toMatchObject([{before: "returned", after: "wound-up"}]);
  delete copy.events.formation.failure;
  expect(changed()).toEqual([]);
});

test("a copy made before the present asset rules shows only what its user changed", () => {
  const copy = parseFund(model.study.draft);
  const changed = () => listChanges(originalOf(copy), copy, "2024-03-15").map(({term}) => term);
  expect(changed()).toEqual(["manager"]);
  copy.limits[0].percent[0].percent = "30";
  copy.limits.pop();
  expect(changed()).toEqual(["manager", "limit", "limit"]);
});

test("a copy made before the later conditions on assets shows only its author's changes", () => {
  const copy = structuredClone({...getFund("alfa-capital-balanced"), id: "mine", basedOn: "alfa-capital-balanced"});
  copy.assetRules.conditions = copy.assetRules.conditions.filter(
    ({anyOf}) => !["option-or-future", "bought-quoted"].includes(anyOf[0]),
  );
  delete copy.limits.find(({measure}) => measure === "share-of-fund").leavesOut;
  const changed = () => listChanges(originalOf(copy), copy, "2024-03-15").map(({term}) => term);
  expect(changed()).toEqual([]);
  copy.limits[0].percent[0].percent = "30";
  expect(changed()).toEqual(["limit"]);
});
