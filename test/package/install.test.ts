import {execFileSync} from "node:child_process";
import {cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, relative, resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {afterAll, beforeAll, expect, test} from "vitest";
import manifest from "../../package.json";

const root = mkdtempSync(join(tmpdir(), "fundcost-"));
const source = join(root, "source");
// The variables that npm sets for this script would point the inner npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, {cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"]});

beforeAll(() => {
  cpSync(".", source, {
    recursive: true,
    filter: (path) => !/^(\.git|node_modules|build|dist)$/.test(relative(".", path)),
  });
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "A copy"],
  ])
    run(source, "git", ...args);
  symlinkSync(resolve("node_modules"), join(source, "node_modules"));
});
afterAll(() => rmSync(root, {recursive: true, force: true}));

const PROGRAM = `import {getFund, type Result, simulate} from "fundcost";
import {exitCurves} from "fundcost/analysis";
import {legalWarnings} from "fundcost/design";
import {readTypedNumber} from "fundcost/files";
import {builtInCatalogue} from "fundcost/catalogue";
import {inWords, paraphrase} from "fundcost/inside";
import {type PortfolioResult, simulatePortfolio} from "fundcost/portfolio";
import {computeNotebook, parseNotebook} from "fundcost/notebook";
const scenario = {version: 1, currency: "RUB", orders: [{type: "buy", date: "2024-01-16", amount: "20000"}], market: {kind: "growth", percent: "0"}, holdings: [{fund: "sber-balanced", channel: "agent"}]};
const result: Result = simulate(scenario);
// @ts-expect-error: were the types missing, this would pass
const wrong: number = result.holdings[0].units;
console.log(wrong, exitCurves(scenario, {years: 1}).steps.length, typeof legalWarnings, readTypedNumber("1 000,5"));
const notebook = parseNotebook({format: "notebook", version: 1, scenario, names: {twice: "=2*21"}});
console.log(builtInCatalogue.funds.length, inWords("2", "RUB").en, (await paraphrase(getFund("sber-balanced"), "57")).map(({text}) => !!text), computeNotebook(notebook).faults);
const own: PortfolioResult = simulatePortfolio({format: "portfolio", version: 1, currency: "RUB", market: scenario.market, accounts: [{holdings: [{...scenario.holdings[0], orders: scenario.orders}]}]});
console.log(own.accounts[0].holdings[0].units);
`;

test.each([
  ["npm pack", () => join(source, run(source, "npm", "pack", "--silent").trim().split("\n").at(-1))],
  ["a git URL", () => `git+${pathToFileURL(source)}`],
])(
  "installed from %s, it imports with its types, runs its command, and leaves the site's dependencies out",
  (name, specifier) => {
    const app = join(root, name.replaceAll(" ", "-"));
    mkdirSync(app);
    writeFileSync(join(app, "package.json"), '{"type": "module", "private": true}');
    writeFileSync(join(app, "main.ts"), PROGRAM);
    run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--allow-git=all", specifier());
    run(
      app,
      process.execPath,
      resolve("node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "main.ts",
    );
    expect(run(app, process.execPath, "main.js")).toMatch(
      /^19.80198 0 function \{ value: '1000.5' \}\n27 two roubles.* \[ true \] \{\}\n19.80198\n$/i,
    );
    expect(run(app, "npx", "--no", "fundcost", "run", resolve("data/examples/five-funds.json"))).toMatch(
      /Received +1,141,074.90/,
    );
    writeFileSync(join(app, "orders.csv"), "Date,Type,Amount\n2024-01-16,buy,20000\n");
    expect(JSON.parse(run(app, "npx", "--no", "fundcost", "orders", "orders.csv"))).toMatchObject([{type: "buy"}]);
    expect(run(app, "npx", "--no", "fundcost", "run", resolve("test/frozen/notebook-v1/model.json"))).toMatch(
      /Received/,
    );
    expect(run(app, "npx", "--no", "fundcost", "run", resolve("test/frozen/portfolio-v1/portfolio.json"))).toMatch(
      /Withheld/,
    );
    expect(existsSync(join(app, "node_modules/fundcost/build/schemas/portfolio.json"))).toBe(true);
    expect(
      Object.keys(manifest.devDependencies).filter((other) => existsSync(join(app, "node_modules", other))),
    ).toEqual([]);
  },
);
