import {spawnSync} from "node:child_process";
import {readFileSync} from "node:fs";
import {Ajv2020} from "ajv/dist/2020.js";
import {expect, test} from "vitest";
import {simulatePortfolio} from "../lib/portfolio/index.js";
import cases from "./cases/portfolio.json";

const fundcost = (args, input) => spawnSync(process.execPath, ["build/cli.js", ...args], {input, encoding: "utf8"});
const FILE = "test/frozen/portfolio-v1/portfolio.json";
const portfolio = JSON.parse(readFileSync(FILE, "utf8"));

test("run prints a portfolio's accounts, its tax and its ИИС", () => {
  const {stdout} = fundcost(["run", FILE]);
  expect(stdout).toMatch(/At the manager +1,000,000.00 +574,000.00 +900,000.00/);
  expect(stdout).toMatch(/Withheld +Due +To claim\n2026 +150,000.00 +26,000.00 +19,500.00 +6,500.00/);
  expect(stdout).toContain("At my broker (ИИС): the refund for 2024 is 39,000.00, on 2025-04-30");
});

test("run --json prints the library's result", () => {
  expect(fundcost(["run", FILE, "--json"]).stdout).toBe(`${JSON.stringify(simulatePortfolio(portfolio), null, 2)}\n`);
});

test("check takes a portfolio, and names a fault's account, holding and order", () => {
  expect(fundcost(["check", FILE]).stdout).toBe("The portfolio is valid.\n");
  const {status, stderr} = fundcost(["check", "-"], JSON.stringify(portfolio).replace("2025-06-03", "2025-06-31"));
  expect(status).toBe(1);
  expect(stderr).toContain("accounts[2].holdings[0].orders[1].date");
});

test("the JSON Schema takes the worked portfolios, and not a misspelt field", () => {
  const schema = JSON.parse(fundcost(["schema", "portfolio"]).stdout);
  expect(JSON.parse(readFileSync("build/schemas/portfolio.json", "utf8"))).toEqual(schema);
  const isValid = new Ajv2020({strict: false, validateFormats: false}).compile(schema);
  for (const one of [portfolio, ...cases.map((given) => given.portfolio)]) expect(isValid(one)).toBe(true);
  expect(isValid({...portfolio, accounts: [{...portfolio.accounts[0], iss: {}}]})).toBe(false);
});
