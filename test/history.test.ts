import fc from "fast-check";
import {notebookFile, readNotebookLink, writeNotebookLink} from "fundcost/notebook";
import {beforeEach, describe, expect, test, vi} from "vitest";
import {makeBackup} from "../src/components/document/backup.js";
import {blankNotebook} from "../src/components/document/blank.js";
import {openAnother, openStored} from "../src/components/document/documents.js";
import {standInForStudy, synchronize} from "../src/components/document/keeper.js";
import {setMine} from "../src/components/document/mine.js";
import {setFormula, setName, startFormulas} from "../src/components/document/model.js";
import {notice} from "../src/components/document/notices.js";
import {documentId, endStep, notebook, opened, travel} from "../src/components/document/open.js";
import {edit, editHolding, scenario} from "../src/components/document/scenario.js";
import {allShelved, nextShelved, readShelved, writeShelved} from "../src/components/document/shelf.js";
import {example} from "../src/components/pages/designer/state.js";
import {openReceived} from "../src/components/panels/import/open-received.js";
import {typeInto, typeOver} from "../src/components/panels/sheet/actions.js";
import {templateNotebook} from "../src/components/panels/templates/template-notebooks.js";
import {keep} from "../src/i18n/keep.js";
import {templateTitles} from "../src/i18n/templates.js";
import {COLUMNS, EDITS} from "./support/edits.js";
import {rough} from "./support/mine.js";

const newStorage = vi.hoisted(() => {
  const newStorage = () =>
    Object.create({
      getItem(key) {
        return this[key] ?? null;
      },
      setItem(key, text) {
        this[key] = text;
      },
      removeItem(key) {
        delete this[key];
      },
    });
  vi.stubGlobal("location", {search: ""});
  vi.stubGlobal("navigator", {});
  vi.stubGlobal("addEventListener", () => {});
  for (const area of ["localStorage", "sessionStorage"]) vi.stubGlobal(area, newStorage());
  return newStorage;
});

vi.setSystemTime("2026-03-03T12:00:00");
startFormulas();
standInForStudy(() => example.peek());

const json = (value) => JSON.parse(JSON.stringify(value));
const now = () => json(notebook.peek());

function start(first) {
  // The last document is saved first, so that it does not land in the new storage.
  synchronize();
  vi.stubGlobal("localStorage", newStorage());
  openAnother(first);
  notice.value = undefined;
}

function reload() {
  expect(openStored(documentId.peek()), JSON.stringify(notice.peek()?.problems)).toBe(true);
}

/** Opens a file in a browser that has no documents, and returns those that it then has. */
async function openedElsewhere(file) {
  const [id, storage] = [documentId.peek(), localStorage];
  synchronize();
  vi.stubGlobal("localStorage", newStorage());
  await openReceived(JSON.stringify(file), "document.json");
  const found = allShelved().map((one) => one.notebook);
  vi.stubGlobal("localStorage", storage);
  openStored(id);
  return found;
}

async function expectSameEverywhere() {
  const expected = now();
  const link = await writeNotebookLink(notebook.peek());
  // Only a document with several whole funds in it is too long for a link. The page then offers the file.
  if (link) expect(json(await readNotebookLink(link)), "link").toEqual(expected);
  else expect(JSON.stringify(expected).length, "no link").toBeGreaterThan(60_000);
  expect(await openedElsewhere(notebookFile(notebook.peek())), "file").toEqual([expected]);
  expect(await openedElsewhere(makeBackup()), "backup").toEqual([expected]);
  reload();
  expect(now(), "reload").toEqual(expected);
}

test("the user's own funds, an IIS among them, survive a reload, a link, a file and a backup", async () => {
  start(blankNotebook());
  const row = {...rough("3965", "2025-02-03", 400_000, 500_000, 5000), value: {date: "2026-03-03", amount: "500000"}};
  const accounts = [
    {kind: "iis", salary: "1800000", opened: "2024-06-03", rows: [row]},
    {kind: "broker", name: "Broker", rows: [row]},
  ];
  expect(setMine({accounts, years: 7})).toBeUndefined();
  expect(now().mine).toMatchObject({accounts: json(accounts), years: 7});
  await expectSameEverywhere();
});

describe("random edits", () => {
  const STARTS = ["blank", "blank", ...Object.keys(templateTitles)];
  const step = fc.record({
    choices: fc.array(fc.nat(999), {minLength: 12, maxLength: 12}),
    next: fc.constantFrom(...Array(11).fill("end"), "go on", "go on", "undo", "undo and redo", "copy"),
  });
  const effective = new Set();

  async function play([first, kinds, steps]) {
    start(first === "blank" ? blankNotebook() : templateNotebook(first));
    /** The document after each step of the history. */
    const states = [now()];
    const depth = () => opened.peek().undo.length;
    const go = (direction) => {
      const expected = depth() + (direction === "undo" ? -1 : 1);
      travel(direction);
      expect(depth(), direction).toBe(expected);
      expect(now(), direction).toEqual(states[expected]);
    };
    for (const [i, kind] of kinds.entries()) {
      const {choices, next} = steps[i];
      const before = notebook.peek();
      let turn = 0;
      await EDITS[kind]((list) => list[choices[turn++ % choices.length] % list.length]);
      if (notebook.peek() !== before) {
        effective.add(kind);
        states.splice(depth(), Infinity, now());
      }
      if (next !== "go on") endStep();
      if (next === "copy") await expectSameEverywhere();
      if (next.startsWith("undo") && depth()) go("undo");
      if (next.endsWith("redo") && opened.peek().redo.length) go("redo");
    }
    while (depth()) go("undo");
    reload();
    while (depth() < states.length - 1) go("redo");
    await expectSameEverywhere();
    while (depth()) go("undo");
  }

  const ALL = Object.keys(EDITS);
  const check = (kinds, numRuns, starts = STARTS) => {
    const steps = fc.array(step, {minLength: ALL.length, maxLength: ALL.length});
    const sequence = fc.tuple(fc.constantFrom(...starts), kinds, steps);
    return fc.assert(fc.asyncProperty(sequence, play), {seed: 20261224, numRuns, unbiased: true, endOnFailure: true});
  };

  test("of every kind are undone and redone, and survive a reload, a link, a file and a backup", async () => {
    // Most edits of the sheet leave orders that are no longer a plan, so the plan has runs of its own.
    await check(
      fc.shuffledSubarray(
        ALL.filter((kind) => /plan|switch|setting|a name/.test(kind)),
        {minLength: 8},
      ),
      6,
      ["blank"],
    );
    await check(fc.shuffledSubarray(ALL, {minLength: ALL.length}), 4);
    // Most of this edit's paths are absent from any one document, so it needs many tries.
    await check(fc.constant(Array(24).fill("set or drop a formula")), 1, ["blank"]);
    // A variant or an own fund has to be made before it can be chosen.
    const designing = ["import a fund", "add a variant", "choose a variant", "open an own fund"];
    await check(fc.constant([...designing, ...designing, ...designing]), 1, ["blank"]);
    expect(ALL.filter((kind) => !effective.has(kind))).toEqual([]);
  });

  test("of rows, formulas and names, which bear on each other most, do so too", async () => {
    const kind = fc.constantFrom(...ALL.filter((one) => /row|formula|a name|sort|paste|fill|remove/.test(one)));
    await check(fc.array(kind, {minLength: 8, maxLength: 16}), 20);
  });
});

describe("the history", () => {
  beforeEach(() => start(blankNotebook()));

  function openWith(stored, undo, redo = []) {
    writeShelved("old", json(nextShelved(stored, {undo, redo})));
    openStored("old");
  }
  const TAX = [{path: ["scenario", "tax"], from: "auto", to: "none"}];

  test("undoes one formula of two", () => {
    typeInto(0, "amount", "=100000*2");
    endStep();
    typeInto(1, "amount", "=5000*3");
    travel("undo");
    expect(notebook.value.formulas).toStrictEqual({"orders.0.amount": "=100000*2"});
    expect(scenario.value.orders.slice(0, 2).map(({amount}) => amount)).toEqual(["200000", "10000"]);
  });

  test("undoes a stored step that added a name", () => {
    openWith({...now(), names: {a: "1", b: "2"}}, [[{path: ["names", "b"], to: "2"}]]);
    travel("undo");
    expect(notebook.value.names).toStrictEqual({a: "1"});
    travel("redo");
    expect(notebook.value.names).toStrictEqual({a: "1", b: "2"});
  });

  test("takes a name that every object has", () => {
    setName("pay", "1");
    endStep();
    setName("constructor", "2");
    reload();
    travel("undo");
    expect(Object.keys(notebook.value.names)).toEqual(["pay"]);
  });

  test("leaves a formula able to follow its holding", () => {
    editHolding(1, {label: "Mine", startPrice: "100"});
    setFormula("holdings.1.startPrice", "=50*2");
    endStep();
    editHolding(1, {startPrice: undefined});
    reload();
    travel("undo");
    edit({holdings: scenario.value.holdings.slice(1)});
    expect(notebook.value.formulas).toEqual({"holdings.0.startPrice": "=50*2"});
  });

  test.each([
    ["no longer fits", [{path: ["scenario", "currency"], from: "EUR", to: "USD"}]],
    ["gives an invalid document", [{path: ["scenario", "currency"], from: "EUR", to: "RUB"}]],
    ["is no list", null],
    ["has a damaged change", [{path: ["scenario", "orders"], at: 0}]],
  ])("survives a step that %s, says so, and can skip it", (_, bad) => {
    openWith(now(), [TAX, bad]);
    const before = opened.value;
    travel("undo");
    expect(opened.value).toBe(before);
    expect(notice.value.text()).toBe(keep.cannotUndo());
    reload();
    expect(readShelved("old").undo).toEqual([TAX, bad]);
    travel("undo");
    notice.value.action.run();
    expect(notice.value).toBeUndefined();
    travel("undo");
    expect(scenario.value.tax).toBe("auto");
  });

  test.each([
    ["a cell of 10,001 characters", () => typeInto(0, "amount", "x".repeat(10_001))],
    ["2,001 formulas", () => typeOver(Array(2001).fill(["2026-04-01", "Buy", "=500*2"]), 3, COLUMNS)],
  ])("takes no step to %s, with which the document would not open again", (_, act) => {
    const before = now();
    act();
    expect(notice.value.problems).toBeDefined();
    reload();
    expect([now(), opened.value.undo]).toEqual([before, []]);
  });

  test("survives a step that cannot be redone", () => {
    openWith(now(), [TAX], [TAX, [{path: ["missing", "part"], to: "1"}]]);
    travel("redo");
    expect(notice.value.text()).toBe(keep.cannotRedo());
    expect([opened.value.undo.length, opened.value.redo.length]).toEqual([1, 2]);
  });

  test("goes on in the second version, when two tabs have changed the same thing", () => {
    const id = documentId.value;
    const theirs = {...now(), scenario: {...now().scenario, name: "Theirs"}};
    edit({name: "Mine"});
    writeShelved(id, nextShelved(theirs, undefined, readShelved(id).revisions));
    synchronize();
    expect(documentId.value).not.toBe(id);
    travel("undo");
    travel("undo");
    expect(now()).toEqual(json(blankNotebook()));
  });
});
