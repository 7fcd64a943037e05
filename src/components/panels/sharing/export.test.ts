import {read} from "@e965/xlsx";
import fc from "fast-check";
import {parseScenario, shiftDate} from "fundcost";
import {openSheets, readEveryInstrument, readOrders, readStatement} from "fundcost/files";
import {parseNotebook} from "fundcost/notebook";
import {describe, expect, test, vi} from "vitest";
import {orderSchema} from "../../../../lib/scenario/order-schema.js";
import {language} from "../../../i18n/language.js";
import {orderTypes} from "../../../i18n/order-types.js";
import {mine} from "../../document/mine.js";
import {show} from "../../document/open.js";
import {scenario} from "../../document/scenario.js";
import {runByOrder} from "../../jobs/by-order.js";
import {download} from "../../kit/download.js";
import {outcomesFrom} from "../../kit/explain/outcomes.js";
import {applyPlan, likelyAccount} from "../import/apply.js";
import {lineOf, takeIn} from "../import/arrivals.js";
import {fundsFound} from "../import/funds-found.js";
import {BLANK} from "../sheet/cells.js";
import {toCells, toOrder} from "../sheet/kinds.js";
import {exportCsv, exportXlsx} from "./export.js";

vi.mock("../../kit/download.js", () => ({download: vi.fn()}));

const HOLDINGS = [
  {fund: "sber-balanced", channel: "agent"},
  {fund: "bcs-intl-bonds", channel: "agent", label: 'Итого; "мой" (1, 2)'},
  {fund: "bcs-intl-bonds", channel: "online"},
];
const BUY = {type: "buy", date: "2024-01-16", amount: "50000"};
const OPENING = {type: "opening", date: "2023-01-16", units: "12.125", amount: "11000.5"};
const scenarioOf = (parts) => ({
  version: 1,
  currency: "RUB",
  market: {kind: "growth", percent: "10"},
  usdRub: {kind: "growth", start: "90", percent: "0"},
  holdings: HOLDINGS,
  orders: [BUY],
  ...parts,
});
const open = (parts, more = {}) =>
  show({
    id: "",
    notebook: parseNotebook({format: "notebook", version: 1, scenario: scenarioOf(parts), ...more}),
    undo: [],
    redo: [],
  });

async function exported(write) {
  const given = scenario.value;
  await write(outcomesFrom(given, runByOrder({scenario: given})), given, {holdings: []});
  return new Uint8Array(await vi.mocked(download).mock.lastCall[1].arrayBuffer());
}
const readBack = async (write) => readEveryInstrument(await openSheets(await exported(write)));

const money = fc.constantFrom("0.01", "1000", "1234.56", "45000", "250000.5");
const units = fc.constantFrom("0.00001", "1.125", "12", "45000", "1.234567890123456789");
const EXTRAS = {
  amount: fc.oneof(money, fc.constant("0")),
  units: fc.oneof(units, fc.constantFrom("all", "0", "12.125%", "0.000001%", "100%")),
  every: fc.constantFrom("week", "week+3", "month", "quarter", "year", "month+5", "year+2.125"),
  until: fc.constantFrom("2025-01-31", "2025-03-03"),
  statedUnits: units,
  statedPrice: fc.constantFrom("1000.125", "900"),
  statedCash: fc.oneof(money, fc.constant("0")),
  statedTax: fc.constantFrom("0", "13.5"),
  statedCharge: fc.constantFrom("0", "7.25"),
  course: fc.constantFrom(
    "by post",
    "by e-mail; wrong form",
    "paid 2025-01-10",
    "bank details 2025-02-03",
    "appraised 2023-12-01; paper certificates",
    "securities declined",
  ),
};

/** An order of one of the sheet's kinds, with as many of the drawn cells as that kind takes. */
const orderOf = (type) =>
  fc
    .tuple(fc.integer({min: 0, max: 12}), fc.record(EXTRAS), fc.infiniteStream(fc.subarray(Object.keys(EXTRAS))))
    .map(([months, cells, subsets]) => {
      const date = shiftDate("2024-01-01", {days: months * 30});
      const valid = [...subsets.take(150), [], ["amount"], ["units"], ["until"], ["amount", "units"]].flatMap(
        (fields) => {
          const chosen = Object.fromEntries(fields.map((field) => [field, cells[field]]));
          return orderSchema.safeParse(toOrder({...BLANK, date, type, ...chosen})).data ?? [];
        },
      );
      return valid[0];
    })
    .filter(Boolean);

const KINDS = Object.keys(orderTypes);
const DRAWN = KINDS.flatMap((kind, i) =>
  fc.sample(orderOf(kind), {seed: i, numRuns: /^(buy|sell)/.test(kind) ? 12 : 3}),
);

test("the drawn orders have every kind and every column of the sheet", () => {
  const cells = DRAWN.map(toCells);
  expect(new Set(cells.map(({type}) => type))).toEqual(new Set(KINDS));
  expect(Object.keys(EXTRAS).filter((field) => !cells.some((one) => one[field]))).toEqual([]);
});

describe.each([
  ["en", "CSV", exportCsv],
  ["ru", "CSV", exportCsv],
  ["en", "XLSX", exportXlsx],
  ["ru", "XLSX", exportXlsx],
])("in %s, as %s", (tongue, _, write) => {
  test("every order comes back in its place, a plan as a plan and an account as an account", async () => {
    language.value = tongue;
    const ROUNDS = 16;
    for (let round = 0; round < ROUNDS; round++) {
      const orders = DRAWN.filter((_, i) => i % ROUNDS === round);
      const [account, currency] = [[undefined, 0, 1, 2][round % 4], round % 3 ? "RUB" : "USD"];
      open({
        orders: round % 2 ? [BUY, ...orders] : orders,
        account,
        currency,
        ...(round % 5 === 0 && {end: "2024-06-03"}),
      });
      const before = scenario.value;
      const reading = await readBack(write);
      expect(reading.problem).toBeUndefined();
      expect([reading.orders, reading.currency]).toEqual([before.orders, currency]);

      open({currency, account: account === undefined ? 1 : undefined});
      const likely = likelyAccount(reading, "sber.xlsx");
      expect(likely).toBe(account ?? "plan");
      if (account === undefined) {
        expect(applyPlan(reading, false)).toBeUndefined();
        expect([scenario.value.orders, scenario.value.account]).toEqual([before.orders, undefined]);
        continue;
      }
      const where = {account: "", salary: ""};
      const lines = fundsFound(reading, "sber.xlsx", []).map((found) => lineOf(reading, found, {}, where));
      expect(takeIn(reading, lines, where)).toBeUndefined();
      expect(mine.value.accounts).toMatchObject([{rows: [{...HOLDINGS[account], orders: before.orders}]}]);
      expect(mine.value.currency ?? "RUB").toBe(currency);
    }
  });

  test("an opening lot comes back, and an account whose fund is not in the notebook is asked about", async () => {
    language.value = tongue;
    open({orders: [OPENING], account: 0});
    const reading = await readBack(write);
    expect(reading.orders).toEqual([OPENING]);
    open({holdings: HOLDINGS.slice(1), account: 0});
    expect(likelyAccount(reading, "bcs.xlsx")).toBeUndefined();
  });

  test("dollars are not taken for roubles", async () => {
    language.value = tongue;
    open({currency: "USD", orders: [{...BUY, amount: "700"}]});
    const reading = await readBack(write);
    open({});
    expect(applyPlan(reading, false)).toMatch(/USD.*RUB/);
    expect(scenario.value).toEqual(parseScenario(scenarioOf({})));
  });
});

test("an export that does not say whether it is a plan is asked about", async () => {
  open({account: 0});
  const file =
    "Fund,Date,Order,Row of the sheet,Ordered amount,Ordered units,Repeat,Until\nSber,2024-02-16,Buy,1,500,,,";
  const reading = readStatement(await openSheets(file));
  expect(reading.orders).toHaveLength(1);
  expect(likelyAccount(reading, "sber.csv")).toBeUndefined();
});

test.each(["", "Date\tOrder\tAmount\tUnits\tRepeat\tUntil\n"])(
  "a copied opening lot is read, under %j",
  async (header) => {
    const sheets = await openSheets(
      `${header}2023-01-16\tOpening lot\t11000.5\t12.125\t\t\n2024-01-16\tBuy\t50000\t\t\t`,
    );
    expect(readStatement(sheets).orders).toEqual([OPENING, BUY]);
    expect(readOrders(sheets[0]).rows).toMatchObject([{...OPENING, unread: []}, BUY]);
  },
);

test("a workbook has a formula only where the names' values let Excel compute the same", async () => {
  language.value = "en";
  const names = {start: "2024-01-16", half: "0.5", week: "7", late: "=start+half+half", next: "=start+week"};
  open({}, {names: {...names, odd: "=IF(TRUE=1,1,2)"}});
  const cells = Object.values(read(await exported(exportXlsx)).Sheets.Model);
  expect(cells.flatMap(({f}) => f ?? [])).toEqual(["start+week"]);
});

test.each(["en", "ru"])(
  "an ИИС's refunds and repayment are exported, and are not read back as orders (%s)",
  async (lang) => {
    language.value = lang;
    const orders = [BUY, {type: "sell", date: "2026-01-16", units: "all"}];
    open({orders, holdings: HOLDINGS.slice(0, 1), tax: "auto", iis: {salary: "900000"}});
    for (const write of [exportCsv, exportXlsx]) expect((await readBack(write)).orders).toEqual(orders);
    const {Sheets, SheetNames} = read(await exported(exportXlsx));
    const values = (name) => Object.values(Sheets[name]).map(({v}) => v);
    // 13% of 50,000, and 6,500 × 14% × 264 days ÷ 300.
    expect(values(SheetNames[0])).toEqual(expect.arrayContaining([6500, 800.8]));
    expect(values(SheetNames[2])).toEqual(expect.arrayContaining([6500, -6500, -800.8]));
    expect(values(SheetNames.at(-1))).toContain(900000);
  },
);
