import {execFile} from "node:child_process";
import {mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {createServer} from "node:http";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {promisify} from "node:util";
import {afterAll, beforeEach, expect, test} from "vitest";
import {writeWorkbook} from "../lib/files/index.js";
import {updateShowcase} from "../scripts/update-showcase.js";
import {HEADINGS, inventedRow} from "./support/showcase.js";

async function workbook(name, cells = {}) {
  const file = await writeWorkbook([{name, rows: [Object.values(HEADINGS), Object.values(inventedRow(cells))]}]);
  return Buffer.from(await file.arrayBuffer());
}
const [may, june, july] = await Promise.all(["31.05.2026", "30.06.2026", "31.07.2026"].map((day) => workbook(day)));
const corrected = await workbook("30.06.2026", {fee: "1% от СЧА"});
const closed = await workbook("31.07.2026", {type: "Закрытый"});

const ROUTES = {
  may: (response) => response.end(may),
  july: (response) => response.end(july),
  corrected: (response) => response.end(corrected),
  closed: (response) => response.end(closed),
  moved: (response) => response.writeHead(302, {location: "/july"}).end(),
  missing: (response) => response.writeHead(404).end(july),
  broken: (response) => response.writeHead(503).end(),
  page: (response) => response.end("\n<!doctype html><title>Проверка браузера</title>"),
  empty: (response) => response.end(),
  short: (response) => response.end(july.subarray(0, july.length >> 1)),
  dropped: (response) =>
    response.writeHead(200, {"content-length": july.length}).write(july.subarray(0, 99), () => response.destroy()),
  huge: (response) => response.end(Buffer.alloc(21 * 2 ** 20)),
  silent: () => {},
  stalled: (response) => response.write(july.subarray(0, 99)),
};
const server = createServer(({url}, response) => ROUTES[url.slice(1)](response));
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
const at = (route) => `http://127.0.0.1:${server.address().port}/${route}`;

const NAME = "mutual_fund_data.xlsx";
const root = mkdtempSync(join(tmpdir(), "showcase-"));
const folder = join(root, "showcase");
const contents = () => Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));

beforeEach(() => {
  rmSync(folder, {recursive: true, force: true});
  mkdirSync(folder);
  writeFileSync(join(folder, NAME), june);
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
  rmSync(root, {recursive: true});
});

test.each([
  ["july", july],
  ["moved", july],
  ["corrected", corrected],
])("the workbook at /%s replaces the old one", async (route, bytes) => {
  expect(await updateShowcase(at(route), folder)).toContain("1 of 1 funds read");
  expect(contents()).toEqual({[NAME]: bytes});
});

test.each([
  ["may", "older than mutual_fund_data.xlsx of 2026-06-30"],
  ["closed", "no fund's terms"],
  ["missing", "HTTP 404"],
  ["broken", "HTTP 503"],
  ["page", "a web page"],
  ["empty", "does not read"],
  ["short", "does not read"],
  ["dropped", "the connection failed"],
  ["huge", "20 MB"],
  ["silent", "did not finish", 0.2],
  ["stalled", "did not finish", 0.2],
])("/%s leaves the old workbook, and says “%s”", async (route, cause, seconds = 60) => {
  await expect(updateShowcase(at(route), folder, seconds)).rejects.toThrow(cause);
  expect(contents()).toEqual({[NAME]: june});
});

test("a damaged workbook is replaced, and the host's other files are left and named", async () => {
  for (const name of [NAME, "notes.xlsx"]) writeFileSync(join(folder, name), "damaged");
  expect(await updateShowcase(at("may"), folder)).toContain("Remove notes.xlsx first: it does not read");
  expect(contents()).toEqual({[NAME]: may, "notes.xlsx": Buffer.from("damaged")});
});

test("the command makes the folder, and fails with a plain message", async () => {
  const command = [resolve("node_modules/tsx/dist/cli.mjs"), resolve("scripts/showcase.ts")];
  const run = (route) => promisify(execFile)(process.execPath, [...command, at(route)], {cwd: root});
  rmSync(folder, {recursive: true});
  expect((await run("july")).stdout).toContain("as of 2026-07-31");
  await expect(run("page")).rejects.toMatchObject({code: 1, stderr: expect.stringContaining("Nothing was replaced")});
  expect(contents()).toEqual({[NAME]: july});
});
