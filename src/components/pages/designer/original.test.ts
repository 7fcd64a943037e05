import {getFund} from "fundcost";
import {listChanges} from "fundcost/design";
import {expect, test} from "vitest";
import {originalOf} from "./original.js";

test("a copy made before a formation could fail is not said to amend that, but a changed outcome is", () => {
  const copy = {...structuredClone(getFund("sber-balanced")), id: "mine", basedOn: "sber-balanced"};
  const changed = () => listChanges(originalOf(copy), copy, "2024-03-15").flatMap(({fields}) => fields);
  copy.events.formation.failure.money = "wound-up";
  expect(changed()).toMatchObject([{before: "returned", after: "wound-up"}]);
  delete copy.events.formation.failure;
  expect(changed()).toEqual([]);
});
