import fc from "fast-check";
import {expect, test} from "vitest";
import responding from "../../test/faults/scenarios/goal-clients.json";
import {forAll} from "../../test/support/scenarios.js";
import {funds, getFund} from "../index.js";
import {compareRevenue, leversOf, parseClients, seekGoal, withLever} from "./index.js";
import {highestLegal} from "./levers.js";
import {clientOutcomes} from "./segments.js";

const studyOf = (fund, clients, proposal = fund) => ({original: fund, proposal, clients});
const revenueAt = ({original, proposal, clients}, lever, percent) =>
  Number(compareRevenue(original, withLever(proposal, lever, percent), clients).after.total.revenue);
const seekRevenue = (study, lever, target) => seekGoal(study, lever, {kind: "revenue", target: target.toFixed(2)});

test("a target just under a peak of revenue is reached, and one above it gets the peak", () => {
  const study = studyOf(getFund("sber-balanced"), responding);
  expect(revenueAt(study, "manager", "4.1")).toBe(10072054.75);
  const {status, percent, achieved} = seekRevenue(study, "manager", 10_050_000);
  expect(status).toBe("found");
  expect(Number(percent)).toBeLessThan(4.1);
  expect(Math.abs(achieved - 10_050_000)).toBeLessThan(20);
  const {closest, most} = seekRevenue(study, "manager", 11_000_000);
  expect(Number(most)).toBeGreaterThanOrEqual(10072054.75);
  expect([closest.achieved, revenueAt(study, "manager", closest.percent)]).toEqual([most, Number(most)]);
});

test("a jump over the target does not meet it, and the peak at its edge is found", () => {
  // A higher premium leaves the client short of the 1,000 units that waive a 3% discount.
  const bcs = withLever(getFund("bcs-intl-bonds"), "entry:company:RUB:0", "0.1");
  const segments = [{count: 10, amount: "1360000", months: 3, channel: "company"}];
  const study = studyOf(bcs, {start: "2024-02-06", years: 1, segments});
  const lever = "entry:company:RUB:0";
  const [below, above] = ["0.74", "0.741"].map((percent) => revenueAt(study, lever, percent));
  expect(above - below).toBeGreaterThan(300_000);
  const {status, closest} = seekRevenue(study, lever, below + 100_000);
  expect(status).toBe("no-legal-value");
  expect(Number(closest.percent)).toBeCloseTo(0.7407, 3);
  expect(closest.achieved - below).toBeLessThan(200);
  expect(seekRevenue(study, lever, above + 1000).status).toBe("found");
});

const anyCase = fc.constantFrom(...funds).chain((fund) =>
  fc.record({
    fund: fc.constant(fund),
    lever: fc.oneof(fc.constant(leversOf(fund)[0]), fc.constantFrom(...leversOf(fund))),
    response: fc.constantFrom("0", "20", "60"),
    segments: fc.array(
      fc.record({
        count: fc.integer({min: 1, max: 5000}),
        amount: fc.constantFrom("50000", "1000000", "1360000"),
        months: fc.constantFrom(1, 5, 13, 24),
        channel: fc.constantFrom(...fund.channels.map(({id}) => id)),
      }),
      {minLength: 1, maxLength: 2},
    ),
    pick: fc.nat(100),
  }),
);
/** Rates that the search has no reason to try. */
const grid = (fund, lever) =>
  Array.from({length: 101}, (_, i) => (highestLegal(fund, lever) * (i / 100) ** 1.7).toFixed(6));

test("no rate found by brute force meets a revenue goal that the search misses, or comes closer", () => {
  forAll(
    anyCase,
    ({fund, lever, response, segments, pick}) => {
      const study = studyOf(fund, {start: "2021-02-02", years: 2, response, segments});
      const rates = grid(fund, lever);
      const figures = rates.map((percent) => revenueAt(study, lever.id, percent));
      const [least, most] = [Math.min(...figures), Math.max(...figures)];
      for (const target of [figures[pick], most]) {
        const answer = seekRevenue(study, lever.id, target);
        expect(answer.status).toBe("found");
        expect(Math.abs(revenueAt(study, lever.id, answer.percent) - target)).toBeLessThan(target * 2e-4 + 200);
      }
      const beyond = seekRevenue(study, lever.id, most * 3 + 1000);
      expect(Number(beyond.closest.achieved)).toBeGreaterThanOrEqual(most * (1 - 1e-4));
      expect(Number(beyond.least)).toBeLessThanOrEqual(least * (1 + 1e-4));
      const moved = {...study, proposal: withLever(fund, lever.id, rates[pick])};
      expect(seekGoal(moved, lever.id, {kind: "same-revenue"}).status).toBe("found");
    },
    8,
  );
});

test("a rival's cost is matched whenever brute force matches it, and otherwise none is closer", () => {
  const statuses = new Set();
  forAll(
    fc.tuple(anyCase, fc.constantFrom(...funds)),
    ([{fund, lever, segments, pick}, other]) => {
      const [{channel, months}] = segments;
      const amount = "1360000";
      const clients = parseClients({start: "2021-02-02", years: 2, segments: [{count: 1, amount, months, channel}]});
      const costAt = (percent) =>
        Number(clientOutcomes({fund: withLever(fund, lever.id, percent)}, clients)[0].cohorts[0].cost);
      const seek = (rival, rivalChannel) =>
        seekGoal(studyOf(fund, clients), lever.id, {kind: "rival", rival, rivalChannel, channel, amount, months});
      const rates = grid(fund, lever);
      expect(seek(withLever(fund, lever.id, rates[pick]), channel).status).toBe("found");
      const answer = seek(other.id, other.channels[0].id);
      statuses.add(answer.status);
      const miss = (percent) => Math.abs(costAt(percent) - answer.target);
      // A cent of a 15-dollar price is about 900 roubles here.
      if (answer.status === "found") expect(miss(answer.percent)).toBeLessThan(1000);
      else expect(miss(answer.closest.percent)).toBeLessThanOrEqual(Math.min(...rates.map(miss)) + 0.01);
    },
    15,
  );
  expect([...statuses].sort()).toEqual(["found", "no-legal-value"]);
});
