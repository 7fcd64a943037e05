import {expect, test} from "vitest";
import {allFive, buy, problemsIn, scenarioOf, sell} from "../../../test/support/scenarios.js";
import {joinRiskParts, simulateRisk, simulateRiskPart} from "../index.js";

const options = {
  market: {kind: "lognormal", percent: "8", volatility: "25"},
  usdRubVolatility: "10",
  paths: 23,
  seed: 7,
};
const plain = scenarioOf([buy("2024-01-16", "400000"), sell("2026-03-02")], {}, {holdings: allFive, tax: "auto"});
const withSplit = scenarioOf([buy("2024-01-16", "400000"), {type: "split", date: "2024-06-03", ratio: "2"}], {
  fund: "bcs-intl-bonds",
});
const partsOf = (scenario, of) =>
  Array.from({length: of}, (_, part) => structuredClone(simulateRiskPart(scenario, options, {part, of})));

test.each([
  ["float", plain, 2],
  ["float", plain, 5],
  ["exact", withSplit, 2],
])("on the %s ledger, a seed gives the same result however the paths are shared (%#)", (ledger, scenario, of) => {
  const whole = simulateRisk(scenario, options);
  expect(whole.basis.ledger).toBe(ledger);
  expect(joinRiskParts(partsOf(scenario, of))).toEqual(whole);
});

test("parts that are missing or repeated are refused", () => {
  const [first] = partsOf(plain, 2);
  for (const parts of [[first], [first, first]])
    expect(problemsIn(() => joinRiskParts(parts))).toEqual(["parts wrong-type"]);
});
