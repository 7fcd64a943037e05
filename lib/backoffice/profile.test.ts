import {readdirSync, readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {buy, run, sell} from "../../test/support/scenarios.js";
import {funds, getFund, termCrossed} from "../index.js";
import {paraphrase, profileOf} from "./index.js";

/** Every citation in a fund's definition and in the rest of its rulebook. */
function citationsOf(fund) {
  const folder = `data/funds/${fund.id}`;
  const parts = readdirSync(folder).map((file) => readFileSync(`${folder}/${file}`, "utf8"));
  const found = parts.join().matchAll(/"clause": ?"([^"]+)"/g);
  return [...new Set([...found].map(([, clause]) => clause))];
}

test.each(funds)("every clause that $id cites has our paraphrase in both languages", async (fund) => {
  const clauses = (await Promise.all(citationsOf(fund).map((cited) => paraphrase(fund, cited)))).flat();
  expect(clauses.length).toBeGreaterThan(30);
  expect([...new Set(clauses.filter(({text}) => !text?.en || !text.ru).map(({clause}) => clause))]).toEqual([]);
});

test("a range is spelled out, and a fund of one's own has no paraphrase", async () => {
  const sber = getFund("sber-balanced");
  expect((await paraphrase(sber, "59–61, 57")).map(({clause}) => clause)).toEqual(["59", "60", "61", "57"]);
  expect(await paraphrase({...sber, id: "mine"}, "57")).toEqual([{clause: "57", text: undefined}]);
});

test("only T-Capital may borrow without limit, and three funds name exchange targets", () => {
  expect(funds.filter((fund) => profileOf(fund).borrowing?.unlimited).map(({id}) => id)).toEqual([
    "t-capital-bonds-plus",
  ]);
  const targets = ["bcs-intl-bonds", "sber-balanced", "alfa-capital-balanced"].map(
    (id) => profileOf(getFund(id)).exchangeTargets.names.length,
  );
  expect(targets).toEqual([2, 2, 10]);
});

describe("a fund's term", () => {
  const crossed = (fund, channel, from, to) =>
    termCrossed(getFund(fund), run([buy(from, "100000"), sell(to)], {fund, channel}));

  test("paid on 2024-01-16, the Belarus contract ends on 2026-01-16, with notice by 2025-12-17 (§34, 38)", () => {
    expect(crossed("alfa-by-balanced", "bank", "2024-01-16", "2026-06-01")).toMatchObject({
      date: "2026-01-16",
      noticeBy: "2025-12-17",
    });
    expect(crossed("alfa-by-balanced", "bank", "2024-01-16", "2026-01-16")).toBeUndefined();
  });

  test("only a plan that crosses Sber's date is flagged (§20)", () => {
    expect(crossed("sber-balanced", "agent", "2024-01-16", "2026-06-01")).toMatchObject({date: "2025-12-05"});
    expect(crossed("sber-balanced", "agent", "2026-01-16", "2027-06-01")).toBeUndefined();
  });
});
