import {expect, test} from "vitest";
import {problemsIn} from "../../test/support/scenarios.js";
import {Dec, moneyText, sum} from "../basics/decimal.js";
import {funds, getFund, planOrders, shiftDate, simulate} from "../index.js";
import {compareRevenue, compareVariants, revenueSensitivity, seekGoal, withLever} from "./index.js";

const sber = getFund("sber-balanced");
const start = "2026-01-20";
const edited = (fund, change) => {
  const copy = JSON.parse(JSON.stringify(fund));
  change(copy);
  return copy;
};
const compare = (fund, clients, more = {}) =>
  compareVariants({baseline: sber, variants: [{name: "A", fund}], clients, ...more});
const outlook = (fund, clients) => compare(fund, clients, {baseline: fund}).baseline;

/** The ledger of a client who joins after `year` years of a study, and sells after `months` if that is within it. */
function ledger(fund, {start: first, years}, {amount, topUp = "0", channel}, year, months) {
  const left = 12 * (years - year);
  const orders = planOrders({
    start: shiftDate(first, {months: 12 * year}),
    amount,
    topUp,
    months: Math.min(months, left),
  });
  return simulate({
    version: 1,
    currency: "RUB",
    investor: {qualified: true},
    ...(months > left ? {orders: orders.slice(0, -1), end: shiftDate(first, {months: 12 * years})} : {orders}),
    market: {kind: "growth", percent: "10"},
    usdRub: {kind: "growth", start: "90", percent: "0"},
    holdings: [{fund, channel}],
  }).holdings[0];
}
const linesOf = ({entry, exit, runningParts}) => ({entry, exit, ...runningParts});
const weighted = (parts) =>
  Object.fromEntries(
    ["entry", "exit", "manager", "depositary", "expenses"].map((line) => [
      line,
      moneyText(sum(parts.map(([count, {costs}]) => new Dec(linesOf(costs)[line]).times(count)))),
    ]),
  );
const everyKind = [
  ...funds,
  edited(sber, (fund) => Object.assign(fund, {id: "paying", payouts: {every: "quarter", percent: "8"}})),
  edited(sber, (fund) => Object.assign(fund, {id: "traded", kind: "exchange-traded"})),
];

test.each(everyKind)("$id: each cohort's revenue is the ledger's for a client who joins on that day", (fund) => {
  for (const months of [7, 24, 100]) {
    const segment = {count: 7, newEachYear: 3, amount: "1500000", topUp: "60000", months, channel: fund.channels[0].id};
    const clients = {start: "2024-02-29", years: 4, segments: [segment]};
    const parts = [0, 1, 2, 3].map((year) => [year ? 3 : 7, ledger(fund, clients, segment, year, months)]);
    const {before} = compareRevenue(fund, fund, clients);
    expect(Number(before.total.manager)).toBeGreaterThan(0);
    expect(before.total).toMatchObject(weighted(parts));
    expect(before.segments[0]).toMatchObject({
      cost: parts[0][1].costs.total,
      reductionInYield: parts[0][1].reductionInYield,
    });
    for (const {year, manager} of before.years) {
      const ofYear = parts.map(([count, {years}]) =>
        new Dec(years.find((one) => one.year === year)?.manager ?? 0).times(count),
      );
      expect(manager).toBe(moneyText(sum(ofYear)));
    }
    expect(outlook(fund, clients).total).toMatchObject(before.total);
  }
});

test.each(everyKind)("$id: leavers are ledgers that sell on each anniversary", (fund) => {
  const segment = {
    count: 1000,
    newEachYear: 1000,
    amount: "1500000",
    topUp: "60000",
    leavingPercent: "20",
    channel: fund.channels[0].id,
  };
  const clients = {start, years: 3, segments: [segment]};
  const ways = [
    [0, 12, 200],
    [0, 24, 160],
    [0, 36, 128],
    [0, 99, 512],
    [1, 12, 200],
    [1, 24, 160],
    [1, 99, 640],
    [2, 12, 200],
    [2, 99, 800],
  ].map(([year, months, count]) => [count, ledger(fund, clients, segment, year, months)]);
  const {total, years, segments} = outlook(fund, clients);
  expect(total).toMatchObject(weighted(ways));
  expect(compareRevenue(fund, fund, clients).before.total).toMatchObject(weighted(ways));
  expect(years.map((year) => year.clients)).toEqual(["800", "1440", "1952"]);
  const cost = sum(ways.slice(0, 4).map(([count, {costs}]) => new Dec(costs.total).times(count)));
  expect(segments[0].cost).toBe(moneyText(cost.div(1000)));
  const held = ways.reduce((all, [count, {value}]) => all + count * Number(value), 0);
  expect(Number(years[2].assets) / held).toBeCloseTo(1, 3);
});

test("existing clients pay no premium, and the discount of their units' age", () => {
  const fund = edited(sber, ({channels: [{exit}]}) => {
    exit.tiers = [
      {from: 0, to: 1, percent: "2"},
      {from: 1, percent: "0"},
    ];
  });
  const book = (heldMonths) =>
    outlook(fund, {
      start,
      years: 1,
      marketPercent: "0",
      segments: [{count: 1, amount: "1000000", months: 1, heldMonths, channel: ""}],
    }).total;
  expect([book(3).entry, book(12).exit]).toEqual(["0.00", "0.00"]);
  expect(Number(book(3).exit) / 20_000).toBeCloseTo(1, 2);
});

test("manager and agents add up to what clients paid, and years to the total", () => {
  let seed = 16;
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  for (let run = 0; run < 25; run++) {
    const fund = funds[random(funds.length)];
    const segments = Array.from({length: 3}, () => ({
      count: random(999),
      newEachYear: random(3) * 17,
      amount: String(100_000 + random(3_000_000)),
      topUp: String(random(2) * 55_555),
      channel: fund.channels[random(fund.channels.length)].id,
      ...(random(2) ? {months: 1 + random(50)} : {leavingPercent: String(random(1001) / 10)}),
      ...(random(2) && {heldMonths: random(40)}),
    }));
    const agents = Object.fromEntries(
      fund.channels.map(({id}) => [id, {share: String(random(101)), trail: String(random(700) / 10)}]),
    );
    const clients = {start, years: 1 + random(4), agents, response: "7", phaseIn: true, segments};
    const proposal = withLever(fund, "manager", "3.3");
    const [{years, total}] = compare(proposal, clients, {baseline: fund}).variants;
    const add = (...texts) => moneyText(sum(texts.map((text) => new Dec(text))));
    for (const {revenue, agents: paid, entry, exit, manager} of [...years, total])
      expect(add(revenue, paid)).toBe(add(entry, exit, manager));
    expect(add(...years.map(({revenue}) => revenue))).toBe(total.revenue);
    expect(total).toMatchObject(compareRevenue(fund, proposal, clients).after.total);
  }
});

const savers = {count: 100, newEachYear: 50, amount: "50000", months: 200, channel: "agent"};

test("the agent's share and trail, the fixed cost, present value and break-even", () => {
  const clients = {
    start,
    years: 2,
    fixedCost: "100000",
    discountPercent: "25",
    agents: {agent: {share: "100", trail: "50"}},
    segments: [savers],
  };
  const {total, years, presentValue, breakEvenAssets, segments} = outlook(sber, clients);
  expect(Number(total.revenue)).toBeCloseTo(Number(total.manager) / 2, 1);
  expect(Number(total.net)).toBeCloseTo(Number(total.revenue) - 200_000, 2);
  expect(Number(presentValue)).toBeCloseTo(Number(years[0].net) * 0.8 + Number(years[1].net) * 0.64, 1);
  expect((Number(breakEvenAssets) * Number(sber.running.manager.percent)) / 200).toBeCloseTo(100_000, -1);
  expect(segments[0]).toMatchObject({clients: "150", revenue: total.revenue});
});

test("a bad and a good market take the middle one's place", () => {
  const clients = {start, years: 2, segments: [savers]};
  expect(compare(sber, {...clients, markets: {bad: "-5", good: "20"}}, {market: "bad"})).toEqual(
    compare(sber, {...clients, marketPercent: "-5"}),
  );
  expect(problemsIn(() => compare(sber, clients, {market: "good"}))).toEqual(["clients.markets required"]);
  expect(problemsIn(() => compare(sber, {start, segments: [{...savers, months: undefined}]}))).toEqual([
    "clients.segments[0].months required",
  ]);
});

test("a fee follows the assets with which each year opens", () => {
  const withFee = (fee) => edited(sber, ({running}) => Object.assign(running.manager, {percent: "2", ...fee}));
  const clients = {start, years: 4, segments: [savers]};
  const stepped = withFee({bySize: [{from: "7000000", percent: "1"}]});
  const following = outlook(stepped, {...clients, followSize: true});
  expect(following.years.map(({assets}) => Number(assets) >= 7e6)).toEqual([false, true, true, true]);
  expect(following).toEqual(outlook(withFee({changes: [{from: "2028-01-20", percent: "1"}]}), clients));
  expect(outlook(stepped, clients)).toEqual(outlook(withFee({}), clients));
});

const dearMinimum = edited(sber, ({channels}) => {
  channels.find(({id}) => id === "agent").minimum.amounts.RUB.first = "100000";
});

test("Sber's agent minimum at 100,000 shuts out those who bring less, but not those who are in", () => {
  const segments = [savers, {...savers, heldMonths: 6}, {...savers, amount: "100000"}];
  const [{fates, clientsBy}] = compare(dearMinimum, {start, years: 3, segments}).variants;
  expect(fates).toMatchObject([
    {fate: "shut-out", clients: "200", costChange: null},
    {fate: "shut-out", clients: "100", clientsBy: {same: "100"}},
    {fate: "same", clients: "200", costChange: "0.00"},
  ]);
  expect(clientsBy).toMatchObject({"shut-out": "300", same: "300", gains: "0", loses: "0"});
  expect(compare(sber, {start, years: 3, segments}, {baseline: dearMinimum}).variants[0].clientsBy["let-in"]).toBe(
    "300",
  );
});

test("a phased change starts on its day", () => {
  const clients = {start, years: 3, segments: [savers]};
  const phased = (fund, announced, more = {}) =>
    compare(fund, {...clients, phaseIn: true, ...more}, {announced}).variants[0];
  const dearer = phased(withLever(sber, "manager", "5"), "2027-03-15");
  const dated = edited(sber, ({running}) => {
    running.manager.changes = [{from: dearer.changes[0].effective.date, percent: "5"}];
  });
  expect(dearer.changes[0].effective.date).toBe("2027-04-16");
  expect(dearer.years).toEqual(outlook(dated, clients).years);
  expect(dearer.clientsBy.loses).toBe("200");
  expect(["2027-01-20", "2027-01-21"].map((day) => phased(dearMinimum, day).clientsBy["shut-out"])).toEqual([
    "100",
    "50",
  ]);

  for (const stay of [{months: 12}, {leavingPercent: "50"}]) {
    const more = {years: 1, segments: [{...savers, ...stay}]};
    const fund = edited(sber, ({channels}) => {
      for (const {exit} of channels) exit.tiers = [{from: 0, percent: "3"}];
    });
    const [onTheDay, dayAfter] = ["2026-12-19", "2026-12-20"].map((day) => phased(fund, day, more).total.exit);
    expect([onTheDay, dayAfter]).toEqual([fund, sber].map((one) => outlook(one, {start, ...more}).total.exit));
    expect(onTheDay).not.toBe(dayAfter);
  }
});

test("goal seek and sensitivity agree with the comparison", () => {
  const clients = {
    start,
    years: 3,
    phaseIn: true,
    agents: {agent: {trail: "33"}},
    segments: [{...savers, leavingPercent: "15"}],
  };
  const announced = "2026-06-01";
  const proposal = withLever(sber, "entry:agent:RUB:0", "0");
  const study = {original: sber, proposal, clients, announced};
  const revenue = (percent) =>
    compare(withLever(proposal, "manager", percent), clients, {announced}).variants[0].total.revenue;
  const answer = seekGoal(study, "manager", {kind: "same-revenue"});
  expect(answer).toMatchObject({
    status: "found",
    target: outlook(sber, clients).total.revenue,
    achieved: revenue(answer.percent),
  });
  const fee = new Dec(sber.running.manager.percent);
  expect(revenueSensitivity(study).find(({lever}) => lever === "manager").change).toBe(
    moneyText(new Dec(revenue(fee.plus("0.1").toFixed())).minus(revenue(fee.toFixed()))),
  );
});

test("a study with none of the living book's fields gives the figures of the first release", () => {
  const {after, revenueChange, costChanges} = compareRevenue(sber, withLever(sber, "manager", "2.2"), {
    start,
    years: 3,
    managerShare: "33.3",
    response: "12",
    segments: [
      {count: 777, amount: "50000", topUp: "7000", months: 17, channel: "agent"},
      {count: 13, amount: "3000000", months: 99, channel: "agent"},
    ],
  });
  expect(after.total).toEqual({
    entry: "1429188.33",
    manager: "6297714.92",
    exit: "1903214.36",
    depositary: "1717558.75",
    expenses: "572519.48",
    revenue: "7407405.02",
    agents: "2222712.59",
  });
  expect(after.years.map(({assets}) => assets)).toEqual(["121123600.31", "110478731.02", "52686358.93", "1971036.57"]);
  expect([revenueChange, costChanges]).toEqual(["-1680616.44", ["-1729.33", "-118710.00"]]);
});

test("a new channel opens on its day, and until then its clients go through the first", () => {
  const fund = edited(sber, ({channels}) => {
    const app = edited(channels[0], ({entry}) => {
      entry.tiers = {RUB: [{from: "0", percent: "0"}]};
    });
    channels.push({...app, id: "app"});
  });
  const clients = {start, years: 2, phaseIn: true, segments: [{...savers, channel: "app"}]};
  const {baseline, variants} = compare(fund, clients, {announced: "2026-06-01"});
  expect(Number(baseline.years[1].entry)).toBeGreaterThan(0);
  expect(variants[0].years.map(({entry}) => entry)).toEqual([baseline.years[0].entry, "0.00"]);
});
