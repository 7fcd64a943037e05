// @vitest-environment jsdom
import {readdirSync} from "node:fs";
import {relative} from "node:path";
import {options, render} from "preact";
import {expect, test, vi} from "vitest";
import {JOBS} from "../src/components/jobs/registry.js";
import {sourcesIn} from "./support/sources.js";
import {svgFile} from "./support/svg.js";

const WIDTH = 720;

class Unobserved {
  observe() {}
  disconnect() {}
}

/** Does a job on the page's own thread. */
class InlineWorker {
  addEventListener() {}
  terminate() {}
  async postMessage({name, request}) {
    const work = await JOBS[name]();
    this.onmessage({data: {value: await work(request, () => {})}});
  }
}

vi.stubGlobal("ResizeObserver", Unobserved);
vi.stubGlobal("IntersectionObserver", Unobserved);
vi.stubGlobal("Worker", InlineWorker);
vi.spyOn(Element.prototype, "clientWidth", "get").mockReturnValue(WIDTH);
vi.setSystemTime("2026-03-03T12:00:00");
const {CHARTS} = await import("./support/charts.js");

/** The lines of source whose elements have been drawn, as JSX records them in development. */
const reached = new Set();
const {diffed} = options;
options.diffed = (node) => {
  const source = node.__source;
  if (source) reached.add(`${relative(".", source.fileName).replaceAll("\\", "/")}:${source.lineNumber}`);
  diffed?.(node);
};

const files = new Map();

async function fileOf(name) {
  if (files.has(name)) return files.get(name);
  const root = document.createElement("div");
  render(CHARTS[name](), root);
  await vi.waitFor(() => expect(root.querySelectorAll("svg.plot").length, `charts in ${name}`).toBe(1), 60_000);
  files.set(name, svgFile(root.querySelector("svg.plot")));
  render(null, root);
  return files.get(name);
}

test.each(Object.keys(CHARTS))("%s is drawn as in its snapshot", async (name) => {
  const file = await fileOf(name);
  expect(file).not.toMatch(/NaN|undefined/);
  await expect(file).toMatchFileSnapshot(`charts/${name}.svg`);
});

test("every chart in the source has a snapshot", async () => {
  for (const name of Object.keys(CHARTS)) await fileOf(name);
  const places = sourcesIn("src").flatMap(([path, text]) => {
    const imports = text.matchAll(/import \{([^}]+)\} from "[^"]*(?:charts\/[\w-]+|\/chart|\/heat|\/pictures)\.js"/g);
    const charts = [...imports].flatMap(([, names]) => names.match(/\w+/g)).filter((name) => name !== "Legend");
    return text
      .split("\n")
      .flatMap((line, i) =>
        charts.some((name) => new RegExp(`<${name}(\\s|$)`).test(line)) ? `${path}:${i + 1}` : [],
      );
  });
  expect(places.length).toBeGreaterThan(25);
  expect(places.filter((place) => !reached.has(place))).toEqual([]);
});

test("no component draws with Plot but through Chart, where the test above would miss it", () => {
  const drawing = sourcesIn("src").filter(([, text]) => /\.plot\(/.test(text));
  expect(drawing.map(([path]) => path)).toEqual(["src/components/kit/charts/chart.tsx"]);
});

test("every case has its file, and no file is left from a chart that has gone", () => {
  const names = readdirSync("test/charts").map((file) => file.replace(/\.svg$/, ""));
  expect(names.sort()).toEqual(Object.keys(CHARTS).sort());
});
