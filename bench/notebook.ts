import type {Page} from "playwright-core";
import {planOrders} from "../lib/index.js";
import type * as Notebooks from "../lib/notebook/index.js";
import {parseNotebook, writeNotebookLink} from "../lib/notebook/index.js";
import {built, type Finding, median, ms, tenYears, timed} from "./measure.js";

const scenario = {
  version: 1,
  currency: "RUB",
  orders: planOrders({start: "2020-01-20", amount: "100000", topUp: "10000", months: 60}).map((order) =>
    order.every ? {...order, amount: "=saving"} : order,
  ),
  market: {kind: "growth", percent: "=market"},
  holdings: [{fund: "sber-balanced", channel: "agent"}],
};
const model = {format: "notebook", version: 1, scenario, names: {saving: "10000", market: "10"}};

export async function whatIfTable(): Promise<Finding> {
  const library = await built<typeof Notebooks>("notebook");
  const rows = {name: "saving", from: "5000", to: "24000", steps: 20};
  const columns = (run: number) => ({name: "market", from: String(run), to: String(run + 19), steps: 20});
  const time = timed(
    3,
    (run) => library.whatIf(library.parseNotebook(model), {formula: "=back()", rows, columns: columns(run)}),
    1,
  );
  return {
    job: "Notebook: a 20 × 20 what-if, one fund for five years",
    measured: ms(time),
    target: "2 s",
    met: time <= 2000,
  };
}

const SLIDE = `(async () => {
  const slider = document.querySelector('input[type=range][max="30000"]');
  const times = [];
  for (let i = 0; i < 40; i++) {
    await new Promise((done) => setTimeout(done, 60));
    const [start, before] = [performance.now(), document.querySelector("main").textContent];
    slider.value = 11000 + 500 * (i % 20);
    slider.dispatchEvent(new Event("input", {bubbles: true}));
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    times.push(performance.now() - start);
    if (document.querySelector("main").textContent === before) throw new Error("The page did not follow the input");
  }
  return times.slice(10);
})()`;

export async function thirtyBlocks(page: Page, url: string): Promise<Finding> {
  const derived = Array.from({length: 12}, (_, i) => `part_${i}`);
  const blocks = [
    {type: "name", name: "saving", slider: {min: "5000", max: "30000", step: "500"}},
    {type: "name", name: "market"},
    ...derived.flatMap((name) => [
      {type: "text", text: `It comes to {=${name}}.`},
      {type: "name", name},
    ]),
    ...["cards", "value", "years"].map((view) => ({type: "result", view})),
    {type: "sheet"},
  ];
  const names = {
    ...model.names,
    ...Object.fromEntries(derived.map((name, i) => [name, `=ROUND(back() / ${i + 1}, 2)`])),
  };
  const notebook = parseNotebook({...model, names, blocks: blocks.map((block, i) => ({...block, id: `b${i}`}))});
  await page.goto(`${url}notebook?lang=en#${await writeNotebookLink(notebook)}`, {waitUntil: "networkidle"});
  const time = median((await page.evaluate(SLIDE)) as number[]);
  return {
    job: `Notebook: a slider among ${blocks.length} blocks`,
    measured: ms(time),
    target: "50 ms",
    met: time <= 50,
  };
}

const ROW_HEIGHT = 32;

/** Pastes a fall into the selected cell, and times it up to the first task after the next frame. Then it lets the page settle. */
const FALL = (percent: number, month: number) => `(async () => {
  const figure = () => document.querySelector('.months-sheet [row-index="${month + 2}"] [col-id="fund-0"]').textContent;
  const [clipboardData, before] = [new DataTransfer(), figure()];
  clipboardData.setData("text/plain", "-${percent}%");
  console.timeStamp("edited");
  const start = performance.now();
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const time = performance.now() - start;
  console.timeStamp("painted");
  if (figure() === before) throw new Error("The sheet did not follow the edit");
  const rest = () => new Promise((done) => setTimeout(done, 250));
  while (document.querySelector('[data-stale="true"]')) await rest();
  await rest();
  console.timeStamp("settled");
  return time;
})()`;

export async function sheetByMonth(page: Page, url: string, month: number): Promise<Finding> {
  const link = await writeNotebookLink(parseNotebook(tenYears(10, "auto")));
  await page.goto(`${url}notebook?lang=en&sheet=months#${link}`, {waitUntil: "networkidle"});
  const level = (line: number) => page.locator(`.months-sheet [row-index="${line}"] [col-id="level"]`);
  await level(3).hover();
  await page.mouse.wheel(0, (month - 3) * ROW_HEIGHT);
  await level(month).click();
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", {timeDomain: "threadTicks"});
  // Each time stamp sends the processor time that the page has used by then.
  const used: Record<string, number[]> = {edited: [], painted: [], settled: []};
  session.on("Performance.metrics", ({title, metrics}) =>
    used[title]?.push(1000 * (metrics.find(({name}) => name === "TaskDuration")?.value ?? Number.NaN)),
  );
  const times: number[] = [];
  for (let run = 1; run <= 30; run++) times.push((await page.evaluate(FALL(run, month))) as number);
  await session.send("Performance.disable");
  const between = (from: string, to: string) =>
    ms(median((used[to] ?? []).map((end, run) => end - (used[from]?.[run] ?? Number.NaN)).slice(10)));
  const time = median(times.slice(10));
  return {
    job: `Notebook: an edit in month ${month} of the sheet by month, five funds for ten years, after tax`,
    measured: `${ms(time)} (${between("edited", "painted")} of CPU, and ${between("painted", "settled")} after a pause)`,
    target: "50 ms",
    met: time <= 50,
  };
}
