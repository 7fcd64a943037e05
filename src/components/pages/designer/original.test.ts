import {funds, getFund, parseFund} from "fundcost";
import {listChanges} from "fundcost/design";
import {expect, test} from "vitest";
import model from "../../../../test/frozen/notebook-v1/model.json";
import storage from "../../../../test/frozen/v1/storage.json";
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

test("the copy in browser storage of format version 1 shows only its changed discounts", () => {
  const copy = parseFund(JSON.parse(storage["fundcost:fund:own-xf7p3g"]));
  expect(listChanges(originalOf(copy), copy, "2024-03-15").map(({term}) => term)).toEqual(["exit", "exit"]);
});

test.each(funds)("a copy of $id from before the later terms on filing and events amends nothing", (fund) => {
  const copy = structuredClone({...fund, id: "mine", basedOn: fund.id});
  const changes = () => listChanges(originalOf(copy), copy, "2024-03-15");
  expect(changes()).toEqual([]);
  const {formation, suspension} = copy.events;
  for (const way of copy.handling.filing ?? []) delete way.channel;
  delete formation.inclusion;
  delete formation.laterMinimums;
  delete formation.refusals?.merger;
  delete suspension?.newContracts;
  expect(changes()).toEqual([]);
  formation.price = "7";
  expect(changes()).toHaveLength(1);
});
