import {readFileSync} from "node:fs";
import {gzipSync} from "node:zlib";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {InputError} from "../basics/problems.js";
import {getFund, shiftDate} from "../index.js";
import {
  computeNotebook,
  notebookFile,
  parseNotebook,
  parseNotebookLazily,
  readFormula,
  readNotebookLink,
  showFormula,
  whatIf,
  writeNotebookLink,
} from "./index.js";

const heavy = (name) => readFileSync(`test/faults/heavy/${name}`, "utf8").trim();
const many = (count, make) => Array.from({length: count}, (_, i) => make(i));
const linkTo = (json) => `n1=${gzipSync(json, {level: 1}).toString("base64url")}`;

/** "value", or the first problem's field and code. Any other error fails the test. */
async function outcome(run) {
  try {
    await run();
    return "value";
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.problems[0].field} ${error.problems[0].code}`.trim();
  }
}

const fileOf = (amount, more = {}) => ({
  format: "notebook",
  version: 1,
  scenario: {
    version: 1,
    currency: "RUB",
    orders: [{type: "buy", date: "2024-01-16", amount}],
    market: {kind: "table", points: [["2024-01-01", "100"]]},
    holdings: [{fund: "sber-balanced", channel: "agent"}],
  },
  ...more,
});

describe("formulas", () => {
  test("a chain of long sums has its value", () => {
    const file = JSON.parse(heavy("notebook-stack-overflow.json"));
    const {values, faults} = computeNotebook(parseNotebook(file));
    const ones = Object.values(file.names)
      .join("+")
      .match(/(?<![\w.])1(?![\w.])/g).length;
    expect(faults).toEqual({});
    expect(values.v_9).toBe(String(ones));
  });

  // Each wraps a formula without changing its value, 1.
  const SHAPES = [
    (inner) => inner + "+0".repeat(490),
    (inner) => "--".repeat(490) + inner,
    (inner) => inner + "%*100".repeat(190),
    (inner) => `${"0+1*1^(".repeat(32)}${inner}${")".repeat(32)}`,
    (inner) => `${"IF(1,--".repeat(32)}${inner}${")".repeat(32)}`,
    (inner) => `${"SUM({0,".repeat(16)}${inner}${"})".repeat(16)}`,
    (inner) => `MAX(${"0,".repeat(490)}${inner})`,
  ];

  test("the longest chain of the deepest formulas has its value, and each can be shown and exported", () => {
    const chains = fc.sample(fc.array(fc.constantFrom(...SHAPES), {minLength: 49, maxLength: 49}), {
      seed: 22,
      numRuns: 2,
    });
    for (const shapes of [...SHAPES.map((shape) => Array(49).fill(shape)), ...chains]) {
      const names = Object.fromEntries(shapes.map((shape, i) => [`n_${i}`, `=${shape(i < 48 ? `n_${i + 1}` : "1")}`]));
      const notebook = parseNotebook(fileOf("=n_0", {names}));
      expect(notebook.scenario.orders[0].amount).toBe("1");
      expect(readFormula(showFormula(names.n_0, "ru"), "ru")).toBe(names.n_0);
      expect(computeNotebook(notebook).toExcel(names.n_0) ?? "=").toMatch(/^=/);
    }
  });

  test.each(["(", "-", "{", "SUM(", "1+", '"', "1%"])("%s repeated without end is refused", async (piece) => {
    for (const count of [Math.floor(990 / piece.length), 200_000])
      expect(await outcome(() => readFormula(`=${piece.repeat(count)}(`, "en"))).toMatch(/^formula-/);
  });
});

describe("files and links", () => {
  test("a link with 200,000 empty drafts is refused", async () => {
    expect(await outcome(() => readNotebookLink(heavy("link-drafts.txt")))).toMatch(/^scenario\.version required/);
  });

  const study = {draft: {...getFund("sber-balanced"), id: "mine", extra: 1}, clients: {}};
  const PLACES = [
    "scenario",
    "scenario.orders",
    "scenario.orders.0.date",
    "scenario.market.points",
    "scenario.holdings.0.fund",
    "names",
    "formulas",
    "drafts",
    "drafts.0.cells.unread",
    "blocks",
    "funds",
    "settled",
    "kinds",
    "study.draft.extra",
    "study.draft.channels",
  ];
  const MONSTERS = {
    "deep lists": `${"[".repeat(100_000)}${"]".repeat(100_000)}`,
    "deep objects": `${'{"a":'.repeat(100_000)}1${"}".repeat(100_000)}`,
    "a long list": JSON.stringify(Array(130_000).fill(null)),
    "many keys": JSON.stringify(Object.fromEntries(many(130_000, (i) => [i, null]))),
  };

  function jsonWith(place, monster, amount) {
    const cells = {date: "", type: "", amount: "", units: "", every: "", until: "", unread: []};
    const file = structuredClone(fileOf(amount, {drafts: [{at: 0, cells}], ...(place.startsWith("study") && {study})}));
    const keys = place.split(".");
    keys.slice(0, -1).reduce((part, key) => part[key], file)[keys.at(-1)] = "MONSTER";
    return JSON.stringify(file).replace('"MONSTER"', () => monster);
  }

  test.each(PLACES)("deep nesting at %s is refused", async (place) => {
    for (const [monster, amount] of [
      [MONSTERS["deep lists"], "=1+1"],
      [MONSTERS["deep objects"], "2"],
    ]) {
      const json = jsonWith(place, monster, amount);
      const file = JSON.parse(json);
      expect(await outcome(() => parseNotebook(file))).toBe("too-deep");
      expect(await outcome(() => parseNotebookLazily(file))).toBe("too-deep");
      expect(await outcome(() => readNotebookLink(linkTo(json)))).toMatch(/damaged-link|too-deep/);
    }
  });

  const BY_KEY = ["names", "formulas", "settled", "kinds"];
  test.each([
    "scenario.orders",
    "scenario.market.points",
    "drafts.0.cells.unread",
    "blocks",
    "study.draft.channels",
    ...BY_KEY,
  ])("130,000 faults at %s are refused, beside a formula", async (place) => {
    const json = jsonWith(place, MONSTERS[BY_KEY.includes(place) ? "many keys" : "a long list"], "=1+1");
    expect(await outcome(() => parseNotebook(JSON.parse(json)))).toMatch(new RegExp(`^${place.split(".")[0]}`));
  });

  test("a notebook with a formula and 40,000 sound points opens, and is too long for a link", async () => {
    const file = fileOf("=1+1", {drafts: []});
    file.scenario.market.points = many(40_000, (days) => [shiftDate("1990-01-01", {days}), String(100 + days)]);
    const notebook = parseNotebook(file);
    expect(notebookFile(notebook).scenario.orders[0].amount).toBe("=1+1");
    expect(await writeNotebookLink(notebook)).toBeUndefined();
  });
});

describe("a what-if table over 30 years of monthly payouts", () => {
  const notebook = parseNotebook(JSON.parse(heavy("whatif-payouts.json")));
  const block = notebook.blocks.find(({type}) => type === "what-if");
  const sized = (steps) => ({...block, rows: {...block.rows, steps}, columns: {...block.columns, steps}});

  test.each([20, 50])("is refused at %i steps each way, before its first row", async (steps) => {
    const shares = [];
    expect(await outcome(() => whatIf(notebook, sized(steps), (share) => shares.push(share)))).toBe(
      "too-much-simulation",
    );
    expect(shares).toEqual([]);
  });

  test("is computed when it is small", () => {
    const corner = computeNotebook({...notebook, names: {g: "15", x: "900000"}}).evaluate("=back()");
    expect(whatIf(notebook, sized(2)).cells[1][1]).toBe(corner);
  });
});
