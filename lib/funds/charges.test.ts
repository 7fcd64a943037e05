import fc from "fast-check";
import {expect, test} from "vitest";
import {anyScenario, buy, problemsIn, run, scenarioOf, sell} from "../../test/support/scenarios.js";
import {isAccelerated} from "../analysis/float/coverage.js";
import {leversOf, withLever} from "../design/levers.js";
import {chargeRates, chargesKept, funds, getFund, parseScenario, simulate} from "../index.js";

const orders = [buy("2024-01-16", "50000"), sell("2024-06-03")];
const figuresOf = (scenario) =>
  JSON.stringify(simulate(scenario), (key, value) => (key === "clause" || key === "reading" ? undefined : value));
const idsOf = (fund) => [...new Set(chargeRates(fund).map(({id}) => id))];

test("a built-in fund's rates have the ids of the designer's levers", () => {
  for (const fund of funds)
    expect(idsOf(fund).sort()).toEqual(
      leversOf(fund)
        .flatMap((lever) => ("tier" in lever ? lever.id : []))
        .sort(),
    );
});

test("tried rates give the figures of a definition that is edited in the same way", () => {
  const rates = fc.array(fc.constantFrom("0", "0.25", "1.75", "4"), {minLength: 40, maxLength: 40});
  fc.assert(
    fc.property(anyScenario, rates, fc.nat(30), fc.constantFrom(undefined, "6"), (given, percents, at, inflation) => {
      const [holding] = given.holdings;
      const fund = getFund(holding.fund);
      const ids = idsOf(fund).filter((_, i) => (i + at) % 3);
      const charges = Object.fromEntries(ids.map((id, i) => [id, percents[i]]));
      // Each lever is set on the original, since an edit can make two channels alike or unlike.
      const edited = structuredClone(fund);
      for (const lever of leversOf(fund).filter(({id}) => id in charges))
        for (const channel of edited.channels.filter(({id}) => lever.channels.includes(id)))
          (lever.currency ? channel.entry.tiers[lever.currency] : channel.exit.tiers)[lever.tier].percent =
            charges[lever.id];
      expect(figuresOf({...given, inflation, holdings: [{...holding, charges}]})).toBe(
        figuresOf({...given, inflation, holdings: [{...holding, fund: edited}]}),
      );
    }),
    {seed: 25, numRuns: 40},
  );
});

test("a fund with no charges can be given them, on the float ledger too", () => {
  const free = {fund: "t-capital-bonds-plus", channel: "company"};
  const large = [buy("2024-01-16", "10000000"), sell("2024-06-03")];
  const charges = {"exit:company:0": "2"};
  expect(run(large, free).costs.exit).toBe("0.00");
  const edited = run(large, {...free, fund: withLever(getFund(free.fund), "exit:company:0", "2")});
  expect(Number(edited.costs.exit)).toBeGreaterThan(190_000);
  expect(run(large, {...free, charges}).costs).toEqual(edited.costs);
  expect(isAccelerated(scenarioOf(large, {...free, charges}))).toBe(true);
});

test("a changed charge says so in its steps and cites no clause, while the other keeps its own", () => {
  const sources = (charges) =>
    run(orders, {charges}).deals.map(({steps}) => {
      const {clause, reading} = steps.find(({operation}) => ["premium", "discount"].includes(operation));
      return clause ?? reading.en;
    });
  const changed = expect.stringContaining("changed in this document");
  expect(sources({"entry:agent:RUB:0": "2"})).toEqual([changed, "80"]);
  expect(sources({"exit:agent:0": "2"})).toEqual(["67", changed]);
});

test("the ladder for earlier units has rates of its own", () => {
  const fund = structuredClone(getFund("sber-balanced"));
  fund.channels[0].exit.earlier = [{boughtBefore: "2024-03-01", tiers: [{from: 0, percent: "1"}]}];
  const rate = (charges) => run(orders, {fund, charges}).deals[1].lots[0].percent;
  expect([rate({"exit:agent:0": "3"}), rate({"exit:agent:earlier:0:0": "3"})]).toEqual(["1", "3"]);
});

test("a tier that the fund lacks, or a rate out of bounds, is refused by name", () => {
  const problems = (charges) => problemsIn(() => parseScenario(scenarioOf(orders, {charges})));
  expect(problems({"exit:agent:7": "1"})).toEqual(["holdings[0].charges.exit:agent:7 unknown-field"]);
  expect(problems({"exit:agent:0": "51"})).toEqual(["holdings[0].charges.exit:agent:0 too-large"]);
});

test("an edit of the definition keeps only the tried rates whose tiers it leaves", () => {
  const before = getFund("sber-balanced");
  const after = structuredClone(before);
  after.channels[0].exit.tiers = [before.channels[0].exit.tiers[0], {from: 1, percent: "0"}];
  const tried = {"exit:agent:0": "3", "exit:agent:1": "2", "exit:agent:2": "1"};
  expect(chargesKept(before, after, tried)).toEqual({"exit:agent:0": "3"});
  expect(chargesKept(before, after, {"exit:agent:2": "1"})).toBeUndefined();
});
