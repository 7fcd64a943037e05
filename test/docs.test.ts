import {execFileSync} from "node:child_process";
import {existsSync, readdirSync, readFileSync} from "node:fs";
import {dirname, join} from "node:path";
import {expect, test} from "vitest";
import {funds, simulate} from "../lib/index.js";
import manifest from "../package.json";

const read = (path) => readFileSync(path, "utf8");
const pages = [
  "README.md",
  ...readdirSync("docs", {recursive: true}).flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : [])),
];
const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, code]) => ({page, language, code})),
);
const inLanguage = (name) =>
  blocks.flatMap((block, i) => (block.language === name ? [{...block, next: blocks[i + 1]}] : []));
const commands = inLanguage("sh").flatMap(({code}) => code.trim().split("\n"));

test("there are examples of each kind, and of no kind that is not checked", () => {
  expect([...new Set(blocks.map(({language}) => language))].sort()).toEqual(["js", "json", "sh", "text"]);
  expect(commands.filter((line) => !/^(npm ci && npm|npx fundcost) /.test(line))).toEqual([]);
});

test.each(inLanguage("js"))("program %# in $page prints what follows it", ({code, next}) => {
  const env = {...process.env, FORCE_COLOR: "0"};
  expect(execFileSync(process.execPath, ["--input-type=module"], {input: code, env, encoding: "utf8"})).toBe(next.code);
});

test.each(commands.filter((line) => line.startsWith("npx")))("%s runs", (line) => {
  const printed = line
    .split(" | ")
    .map((command) => [manifest.bin.fundcost, ...command.split(" ").slice(2)])
    .reduce((input, args) => execFileSync(process.execPath, args, {input, encoding: "utf8"}), "");
  expect(printed).toContain("sber-balanced");
});

test.each(inLanguage("json"))("JSON %# in $page is a scenario that runs, or a piece of the data", ({code}) => {
  if (code.includes('"holdings"')) {
    const statuses = simulate(JSON.parse(code)).holdings.flatMap(({deals}) => deals.map(({status}) => status));
    expect(new Set(statuses)).toEqual(new Set(["done"]));
  } else {
    const data = read("data/calendars/by.json") + read("data/tax/rates.json");
    expect(data.replace(/\s/g, "")).toContain(code.replace(/\s/g, ""));
  }
});

test.each(pages)("%s names only scripts, files and headings that exist", (page) => {
  const text = read(page);
  const scripts = [...text.matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name);
  const paths = [...text.matchAll(/`((?:data|lib|scripts|src|test)\/[\w./-]*)`/g)].map(([, path]) => path);
  const links = [...text.matchAll(/\]\(([^)#]+)#?([^)]*)\)/g)].map(([, to, anchor]) => [
    join(dirname(page), to),
    anchor,
  ]);
  const lacks = (path, anchor) =>
    !existsSync(path) ||
    (anchor &&
      !read(path)
        .toLowerCase()
        .includes(`# ${anchor.replaceAll("-", " ")}\n`));
  expect([
    ...scripts.filter((name) => !manifest.scripts[name]),
    ...paths.filter((path) => lacks(path)),
    ...links.filter(([path, anchor]) => lacks(path, anchor)),
  ]).toEqual([]);
});

test("the method lists every fund with its edition and channels", () => {
  const rows = read("docs/method/funds.md").split("\n");
  for (const {id, edition, channels} of funds) {
    const row = rows.find((line) => line.startsWith(`| \`${id}\``)) ?? `docs/method/funds.md has no row for ${id}`;
    expect(row).toContain(`| ${edition} |`);
    expect(row).toContain(channels.map((channel) => `\`${channel.id}\``).join(", "));
  }
});
