import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {checkPortfolio, valuePortfolio} from "../lib/backoffice/index.js";
import {compareRevenue, toProposal} from "../lib/design/index.js";
import {readJson, readLink} from "../lib/files/index.js";
import {getFund, parseFund, parseScenario, simulate} from "../lib/index.js";
import {computeNotebook, parseNotebook, readNotebookLink} from "../lib/notebook/index.js";
import {parsePortfolio, simulatePortfolio} from "../lib/portfolio/index.js";
import {expectMatch} from "./support/cases.js";

// The samples in frozen/ are what users have stored. Never edit them: a later format needs a migration, and a folder of its own.
const sample = (name) => readFileSync(`test/frozen/v1/${name}`, "utf8");

describe("format version 1 opens whole", () => {
  const scenario = JSON.parse(sample("scenario.json"));

  test("a scenario file, with the same results", () => {
    expect(parseScenario(readJson(sample("scenario.json")))).toMatchObject(scenario);
    const expected = JSON.parse(sample("expected.json"));
    // A corrected result: T-Capital's first window after formation closes on Tuesday, not Wednesday (§50).
    expected.holdings[2].received = "674275.86";
    const result = simulate(scenario);
    expect(result.holdings[2].deals[1].priceDate).toBe("2024-02-06");
    expectMatch(result, expected);
  });

  test("a link", async () => {
    expect(await readLink(sample("link.txt").trim())).toMatchObject(scenario);
  });

  test("a fund file", () => {
    expect(parseFund(readJson(sample("fund.json")))).toMatchObject(JSON.parse(sample("fund.json")));
  });
});

test("portfolio version 1 opens whole, with the same tax and refunds", () => {
  const text = readFileSync("test/frozen/portfolio-v1/portfolio.json", "utf8");
  expect(parsePortfolio(readJson(text))).toMatchObject(JSON.parse(text));
  const {taxYears, accounts} = simulatePortfolio(readJson(text));
  expectMatch(taxYears, [{year: 2026, withheld: "26000", due: "19500"}]);
  expectMatch(accounts[2].iis, {matures: "2029-03-02", refunds: [{amount: "39000"}, {year: 2026}]});
});

describe("notebook version 1 opens whole", () => {
  const stored = (name) => readFileSync(`test/frozen/notebook-v1/${name}`, "utf8");
  const notebook = JSON.parse(stored("notebook.json"));

  test("a file, with the same units", () => {
    const opened = parseNotebook(readJson(stored("notebook.json")));
    expect(opened).toMatchObject(notebook);
    expect(simulate(opened.scenario).holdings.map(({units}) => units)).toEqual(["47.50000", "44.44731", "43"]);
  });

  test("a model with blocks and a study, with the same figures", () => {
    const opened = parseNotebook(readJson(stored("model.json")));
    expect(opened).toMatchObject(JSON.parse(stored("model.json")));
    expect(computeNotebook(opened).evaluate("=back()")).toBe("386633.41");
    const original = getFund(opened.study.draft.basedOn);
    const {before, after} = compareRevenue(original, toProposal(opened.study.draft, original), opened.study.clients);
    expect([before.total.revenue, after.total.revenue]).toEqual(["27213840.40", "23144173.70"]);
  });

  test("the fund's side, with the same unit price and breach", () => {
    const {scenario: inside} = parseNotebook(readJson(stored("inside.json")));
    expect(inside).toMatchObject(JSON.parse(stored("inside.json")).scenario);
    expect(valuePortfolio(getFund("alfa-by-balanced"), inside.valuation).unitPrice).toBe("103.39");
    expect(checkPortfolio("bcs-intl-bonds", inside.portfolio)[0]).toMatchObject({status: "breach", actual: "13"});
  });

  test("a link", async () => {
    expect(await readNotebookLink(stored("link.txt").trim())).toMatchObject(notebook);
  });
});
