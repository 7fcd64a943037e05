import {describe, expect, test} from "vitest";
import {FREE, flat, roundTrip, runAccounts, taxOf} from "../../test/support/portfolios.js";
import {buy, growth, NO_FEES, sell} from "../../test/support/scenarios.js";
import {getFund} from "../funds/built-in.js";

const INTERVAL = {fund: "t-capital-bonds-plus"};
const together = (...holdings) => runAccounts([{holdings}]);
const apart = (...holdings) => runAccounts(holdings.map((holding) => ({holdings: [holding]})));
const taxes = ({accounts}) => accounts[0].holdings.map(({costs}) => +costs.tax);

describe("one agent", () => {
  test("takes a day's orders as the holdings are listed, and does not give back what it withheld", () => {
    const result = together(roundTrip("1000000", "1500"), roundTrip("1000000", "800"));
    expect(taxes(result)).toEqual([65000, 0]);
    expect(result.taxYears).toMatchObject([{withheld: "65000.00", due: "39000.00", balance: "-26000.00"}]);
    expect(result.accounts[0].taxYears).toEqual(result.taxYears);
  });

  test("takes an earlier order first, wherever it is listed", () => {
    expect(taxes(together(roundTrip("1000000", "1500"), roundTrip("1000000", "800", {to: "2026-03-03"})))).toEqual([
      39000, 0,
    ]);
  });

  test("nets neither pool against the other", () => {
    expect(taxes(together(roundTrip("1000000", "800"), roundTrip("1000000", "1100", INTERVAL)))).toEqual([0, 13000]);
    expect(taxes(together(roundTrip("1000000", "800", INTERVAL), roundTrip("1000000", "1100")))).toEqual([0, 13000]);
  });

  test("has one threshold for both pools, and explains it", () => {
    const result = together(roundTrip("4000000", "1500"), roundTrip("4000000", "1500", INTERVAL));
    expect(taxes(result)).toEqual([260000, 292000]);
    const [, second] = result.accounts[0].holdings;
    expect(second.deals[1].steps.find(({operation}) => operation === "both-pools").result).toBe("4000000.00");
    expect(second.taxYears).toMatchObject([{gain: "2000000.00", withheld: "292000.00", reclaimable: "0.00"}]);
  });

  test("has one cap on the relief", () => {
    const held = roundTrip("10000000", "1800", {from: "2023-01-17"});
    // 16,000,000 less 9,000,000: 13% of 2,400,000 and 15% of the rest.
    expect(taxOf(together(held, held).taxYears)).toEqual([[2026, 1002000, 1002000]]);
  });

  test("reports in a holding only the years of its own sales", () => {
    const {accounts} = together(roundTrip("1000000", "1500"), roundTrip("1000000", "1100", {to: "2025-06-03"}));
    expect(accounts[0].holdings.map(({taxYears}) => taxYears.map(({year}) => year))).toEqual([[2026], [2025]]);
  });

  test("sets a loss against the payouts that follow it, and not against those before", () => {
    const fund = {...FREE, payouts: {every: "quarter", percent: "8"}};
    const paying = flat([buy("2025-12-16", "1000000")], {fund, payouts: {use: "keep"}});
    const losing = roundTrip("1000000", "800", {to: "2026-05-12"});
    const {accounts} = runAccounts([{holdings: [paying, losing]}], {end: "2026-12-31"});
    const paid = accounts[0].holdings[0].payouts.deals.filter(({date}) => date > "2026");
    expect(paid.map(({date, tax}) => [date < "2026-05-12", +tax > 0])).toEqual([
      [true, true],
      ...Array(3).fill([false, false]),
    ]);
  });
});

describe("the person", () => {
  test("carries the traded pool's loss to another manager's gain, but not to the other pool", () => {
    const loss = roundTrip("1000000", "700", {to: "2025-06-03"});
    const {taxYears} = apart(loss, roundTrip("1000000", "1200"), roundTrip("1000000", "1500", INTERVAL));
    expect(taxYears[1]).toMatchObject({due: "91000.00", carriedLoss: "200000.00", carriedLossRefund: "26000.00"});
  });

  test("does not carry an interval fund's loss, nor one that the same year's gains used", () => {
    const early = {from: "2024-01-16", to: "2025-06-03"};
    const later = roundTrip("1000000", "1200");
    const lost = apart(roundTrip("1000000", "700", {...early, ...INTERVAL}), later).taxYears;
    expect(lost).toMatchObject([{otherGain: "-300000.00"}, {carriedLoss: "0.00"}]);
    const used = apart(roundTrip("1000000", "700", early), roundTrip("1000000", "1250", early), later).taxYears;
    expect(used[1].carriedLoss).toBe("50000.00");
  });

  test("keeps the Belarus fund's tax apart", () => {
    const fund = getFund("alfa-by-balanced");
    const orders = [buy("2024-01-16", "1000000"), sell("2026-05-12")];
    const belarus = {fund: fund.id, channel: fund.channels[0].id, market: growth("20"), orders};
    const [alone] = taxes(together(belarus));
    const result = together(roundTrip("1000000", "800", {to: "2026-03-03"}), belarus, roundTrip("1000000", "1500"));
    expect(alone).toBeGreaterThan(0);
    expect(taxes(result)).toEqual([0, alone, 39000]);
    expect(taxOf(result.taxYears)).toEqual([[2026, 39000, 39000]]);
  });

  test.each([
    [{resident: false}, 150000],
    [{person: "company"}, 75000],
  ])("%j has its own rate, and only a company nets the pools", (investor, due) => {
    const holdings = [roundTrip("1000000", "800", INTERVAL), roundTrip("1000000", "1500")];
    const {taxYears} = runAccounts([{holdings}], {investor: {qualified: true, ...investor}});
    expect(+taxYears[0].due).toBe(due);
  });
});

test("what would arrive if all were sold is what selling it brings", () => {
  const held = (percent) => flat([buy("2024-01-16", "1000000")], {market: growth(percent)});
  const accounts = [{holdings: [held("-10"), held("20")]}, {holdings: [held("-5")]}];
  const kept = runAccounts(accounts, {end: "2026-06-02"});
  const selling = (holding) => ({...holding, orders: [...holding.orders, sell("2026-06-02")]});
  const sold = runAccounts(accounts.map(({holdings}) => ({holdings: holdings.map(selling)})));
  expect(kept.valueIfSold).toBe(sold.received);
  expect(kept.taxYearsIfSold).toEqual(sold.taxYears);
  expect(+sold.taxYears[0].balance).toBeLessThan(0);
});

test("all the holdings share one exchange rate, whenever each starts", () => {
  const fund = getFund("bcs-intl-bonds");
  const late = {fund: fund.id, channel: "agent", running: NO_FEES, orders: [buy("2025-01-15", "1000000")]};
  const units = (...others) =>
    +runAccounts([{holdings: [late, ...others]}], {usdRub: {...growth("100"), start: "50"}}).accounts[0].holdings[0]
      .units;
  expect(units() / units(flat([buy("2024-01-16", "100000")]))).toBeCloseTo(2, 1);
});

describe("a real holding", () => {
  const loss = roundTrip("1000000", "800", {to: "2026-03-03"});
  const opening = {type: "opening", date: "2024-01-17", units: "1000", amount: "1000000"};
  const real = (...sales) => ({fund: "sber-balanced", channel: "company", orders: [opening, ...sales]});
  const dealsOf = (holding) => together(holding, loss).accounts[0].holdings[0].deals;

  test("keeps its stated tax, and the agent builds on it", () => {
    const stated = real(sell("2026-05-12", "all", {stated: {price: "1500", tax: "60000"}}));
    expect(taxes(together(stated, roundTrip("1000000", "1100")))).toEqual([60000, 18000]);
  });

  test("has its price worked out from cash that was taxed after another fund's loss", () => {
    const [, sale] = dealsOf(real(sell("2026-06-02", "all", {stated: {cash: "1461000"}})));
    expect([+sale.price, +sale.tax]).toEqual([expect.closeTo(1500, 2), 39000]);
  });

  test("is read again with the other funds' sales, so a misprint's sequel is no new difference", () => {
    const {prices} = roundTrip("1000000", "1500");
    const orders = [
      buy("2024-01-16", "1000000", {stated: {units: "1100"}}),
      sell("2026-06-02", "all", {stated: {cash: "1461000", tax: "39000"}}),
    ];
    const deals = dealsOf({...real(), prices, orders});
    expect(deals.map(({differences}) => differences.map(({field}) => field))).toEqual([["units"], []]);
  });
});
