import {describe, expect, test} from "vitest";
import {cases, expectMatch} from "../../test/support/cases.js";
import {problemsIn} from "../../test/support/scenarios.js";
import {Dec, sum} from "../basics/decimal.js";
import {openSheets, readSegments} from "../files/index.js";
import {funds, getFund, parseFund, simulate} from "../index.js";
import {
  compareRevenue,
  legalWarnings,
  listChanges,
  parseClients,
  revenueSensitivity,
  seekGoal,
  toProposal,
  withLever,
} from "./index.js";
import {clientScenario} from "./stay.js";

const bcs = getFund("bcs-intl-bonds");
const edited = (fund, change) => {
  const copy = JSON.parse(JSON.stringify(fund));
  change(copy);
  return copy;
};
const noDiscount = toProposal(
  edited(bcs, ({channels}) => {
    for (const {exit} of channels) exit.tiers = [{from: 0, percent: "0"}];
  }),
  bcs,
);
const clients = {
  start: "2025-02-04",
  years: 5,
  segments: [
    {count: 1000, amount: "50000", months: 5, channel: "agent"},
    {count: 300, amount: "100000", topUp: "10000", months: 30, channel: "online"},
    {count: 7, amount: "3000000", months: 200, channel: "company", account: "trustee"},
  ],
};
const study = {original: bcs, proposal: noDiscount, clients};

test.each(cases)("under another id, the definitions reproduce: $name", ({scenario, expected}) => {
  const holdings = scenario.holdings.map((holding) => ({
    ...holding,
    fund: edited(getFund(holding.fund), (fund) => {
      fund.id = "another";
    }),
  }));
  expectMatch(simulate({...scenario, holdings}), {
    holdings: expected.holdings.map((holding) => ({...holding, fund: "another"})),
  });
});

test.each([
  ["a gap in days", (channel) => (channel.exit.tiers[1].from = 200), "channels[0].exit.tiers[1].from tier-gap"],
  [
    "an overlap",
    (channel) => (channel.entry.tiers.RUB[1].from = "400000"),
    "channels[0].entry.tiers.RUB[1].from tier-overlap",
  ],
  ["a closed last tier", (channel) => (channel.exit.tiers[4].to = 2000), "channels[0].exit.tiers[4].to tier-bounded"],
  [
    "a first tier above zero",
    (channel) => (channel.entry.tiers.USD[0].from = "10"),
    "channels[0].entry.tiers.USD[0].from tier-gap",
  ],
  [
    "a negative rate",
    (channel) => (channel.exit.tiers[0].percent = "-1"),
    "channels[0].exit.tiers[0].percent too-small",
  ],
  [
    "no tiers for a currency that is paid",
    (channel) => delete channel.entry.tiers.USD,
    "channels[0].entry.tiers.USD required",
  ],
])("%s is reported where it is", (_, change, found) => {
  expect(problemsIn(() => parseFund(edited(bcs, ({channels}) => change(channels[0]))))).toEqual([found]);
});

test("the five funds are within the law, and rates above its caps are warned of", () => {
  expect(funds.flatMap(legalWarnings)).toEqual([]);
  const greedy = withLever(
    withLever(withLever(getFund("sber-balanced"), "manager", "9.5"), "entry:agent:RUB:0", "1.51"),
    "exit:agent:1",
    "3.1",
  );
  expect(legalWarnings(greedy).map(({limit, allowed, article}) => `${limit} ${allowed} ${article}`)).toEqual([
    "fees 10 41",
    "premium 1.5 26",
    "discount 3 26",
    "discount 3 26",
  ]);
  expect(legalWarnings(withLever(getFund("t-capital-bonds-plus"), "manager", "20"))).toEqual([]);
  expect(legalWarnings(withLever(getFund("alfa-by-balanced"), "exit:bank:0", "20"))).toEqual([]);
});

test("a changed term no longer cites the original's clause", () => {
  expect([noDiscount.channels[0].exit.clause, noDiscount.channels[0].entry.clause, noDiscount.edition]).toEqual([
    undefined,
    "66",
    undefined,
  ]);
});

describe("the earliest effective day", () => {
  const effective = (id, lever, percent) =>
    listChanges(getFund(id), withLever(getFund(id), lever, percent), "2026-01-31").map(
      ({direction, effective: {date, on, clause}}) => `${direction} ${date} ${on} ${clause}`,
    );
  test.each([
    ["bcs-intl-bonds", "manager", "2", "higher 2026-03-01 announcement 121"],
    ["bcs-intl-bonds", "manager", "1", "lower 2026-01-31 registration 122"],
    ["sber-balanced", "entry:agent:RUB:0", "1.5", "higher 2026-01-31 announcement 123"],
    ["sber-balanced", "exit:agent:2", "0.1", "higher 2026-03-01 announcement 124"],
    ["alfa-capital-balanced", "expenses", "0.5", "lower 2026-01-31 announcement 99"],
    ["t-capital-bonds-plus", "manager", "1", "higher 2026-01-31 filing 110"],
    ["alfa-by-balanced", "exit:bank:0", "2", "higher 2026-01-31 registration 113"],
  ])("%s: %s to %s", (id, lever, percent, expected) => {
    expect(effective(id, lever, percent)).toEqual([expected]);
  });

  test("a longer tier or a lost waiver is a higher discount", () => {
    const longer = edited(bcs, ({channels: [{exit}, , , company]}) => {
      [exit.tiers[0].to, exit.tiers[1].from] = [200, 201];
      delete company.exit.waivedFromUnits;
    });
    expect(listChanges(bcs, longer, "2026-01-31").map(({channels, direction}) => [channels, direction])).toEqual([
      [["agent"], "higher"],
      [["company"], "higher"],
    ]);
    expect(listChanges(bcs, withLever(bcs, "manager", "1.50"), "2026-01-31")).toEqual([]);
  });
});

test("revenue equals the sum of the segments' charges in the ledger", () => {
  const {before, after, costChanges} = compareRevenue(bcs, noDiscount, {...clients, managerShare: "40"});
  const parsed = parseClients(clients);
  const charged = (line) =>
    sum(
      parsed.segments.map((segment) =>
        new Dec(line(simulate(clientScenario(bcs, parsed, segment)).holdings[0].costs)).times(segment.count),
      ),
    );
  const [entry, exit, manager] = [
    charged((costs) => costs.entry),
    charged((costs) => costs.exit),
    charged((costs) => costs.runningParts.manager),
  ];
  expect(before.total).toMatchObject({
    entry: entry.toFixed(2),
    exit: exit.toFixed(2),
    manager: manager.toFixed(2),
    depositary: charged((costs) => costs.runningParts.depositary).toFixed(2),
  });
  expect(before.total.revenue).toBe(entry.plus(exit).times("0.4").plus(manager).toFixed(2));
  expect([after.total.exit, after.total.manager]).toEqual(["0.00", before.total.manager]);
  expect(costChanges.map(Math.sign)).toEqual([-1, -1, 0]);
});

test("clients respond to cost only when that is assumed", () => {
  const counts = (response) =>
    compareRevenue(bcs, withLever(bcs, "manager", "2.5"), {...clients, response}).after.segments.map(({count}) =>
      Number(count),
    );
  expect(counts(undefined)).toEqual([1000, 300, 7]);
  expect(counts("10")[1] / 300).toBeCloseTo(0.9, 1);
});

describe("goal seek", () => {
  const revenueAt = (percent, of = clients) =>
    Number(compareRevenue(bcs, withLever(noDiscount, "manager", percent), of).after.total.revenue);

  test.each([["0"], ["20"]])("an answer fed back keeps revenue level (response %s)", (response) => {
    const responding = {...clients, response};
    const {percent, target} = seekGoal({...study, clients: responding}, "manager", {kind: "same-revenue"});
    expect(target).toBe(compareRevenue(bcs, bcs, clients).before.total.revenue);
    expect(revenueAt(percent, responding) / Number(target)).toBeCloseTo(1, 5);
  });

  test("an answer fed back reaches a target", () => {
    expect(revenueAt(seekGoal(study, "manager", {kind: "revenue", target: "20000000"}).percent) / 2e7).toBeCloseTo(
      1,
      5,
    );
  });

  test("an answer fed back matches a rival's cost", () => {
    const goal = {
      kind: "rival",
      rival: "sber-balanced",
      rivalChannel: "agent",
      channel: "agent",
      amount: "200000",
      months: 36,
    };
    const {percent} = seekGoal(study, "manager", goal);
    const cost = (fund) =>
      Number(
        simulate(
          clientScenario(fund, parseClients(clients), {...goal, topUp: "0", person: "individual", account: "owner"}),
        ).holdings[0].costs.total,
      );
    // A price of 15 dollars moves in steps of a cent, which is about 130 roubles here.
    expect(Math.abs(cost(withLever(noDiscount, "manager", percent)) - cost(getFund("sber-balanced")))).toBeLessThan(70);
    expect(seekGoal(study, "manager", {...goal, rivalChannel: "company"})).toMatchObject({
      status: "refused",
      by: "rival",
    });
  });

  test("it says when no legal value does", () => {
    expect(seekGoal(study, "entry:agent:RUB:0", {kind: "revenue", target: "20000000"})).toMatchObject({
      status: "no-legal-value",
      highest: "1.5",
    });
  });
});

test("the management fee moves revenue most, and a depositary's fee takes a little away", () => {
  const changes = revenueSensitivity(study);
  expect(changes[0].lever).toBe("manager");
  expect(Number(changes.find(({lever}) => lever === "depositary").change)).toBeLessThan(0);
});

test("segments are read from a spreadsheet in Russian", async () => {
  const [sheet] = await openSheets(
    "Сегмент;Срок, лет;Клиентов;Первый взнос;Канал;Счёт\nСемьи;2,5;1 200;50 000,50;agent;Номинальный держатель\nИтого;;1 200",
  );
  expect(readSegments(sheet)).toEqual([
    {
      row: 2,
      segment: {name: "Семьи", months: 30, count: 1200, amount: "50000.50", channel: "agent", account: "nominee"},
    },
  ]);
});
