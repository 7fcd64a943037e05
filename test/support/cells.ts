import {readdirSync, readFileSync} from "node:fs";
import {parseJavaScript} from "@observablehq/framework/dist/javascript/parse.js";
import * as Plot from "@observablehq/plot";
import * as library from "fundcost";
import {h} from "preact";
import * as format from "../../src/i18n/format.js";

/** What a cell may use without another cell declaring it. Every input stays at its first value. */
const GIVEN = {
  ...library,
  format,
  t: (english) => english,
  Plot: {...Plot, plot: (options) => Plot.plot({className: "plot", ...options})},
  Inputs: {range: (_, {value}) => value},
  view: (value) => value,
  html: () => "",
  width: 750,
};

/** Runs a cell after those whose values it uses. Gives what it declares, and what it shows. */
function run(cell, cells) {
  const shown = [];
  const valueFor = (name) => {
    if (name === "display") return (node) => shown.push(node);
    if (name in GIVEN) return GIVEN[name];
    const source = cells.find(({declarations}) => declarations?.some((declared) => declared.name === name));
    if (!source) throw new Error(`A chart's cell uses ${name}, which is neither declared nor in GIVEN`);
    return run(source, cells).values[name];
  };
  const names = [...new Set(cell.references.map(({name}) => name))];
  const declared = cell.declarations?.map(({name}) => name);
  const body = cell.expression ? `return (${cell.input})` : `${cell.input}\nreturn {${declared}}`;
  const values = new Function(...names, body)(...names.map(valueFor));
  return {values, shown: cell.expression ? values : shown[0]};
}

/** The charts that Markdown pages draw in their cells, named by the page and their place on it. */
export const cellCharts = () =>
  readdirSync("src", {recursive: true})
    .filter((path) => path.endsWith(".md") && !path.startsWith("."))
    .flatMap((path) => {
      const text = readFileSync(`src/${path}`, "utf8");
      if (!text.includes("Plot.")) return [];
      const cells = [...text.matchAll(/^```js.*\n([\s\S]*?)^```/gm)].map(([, code]) => parseJavaScript(code, {path}));
      return cells
        .filter(({input}) => input.includes(".plot("))
        .map((cell, i) => [
          `${path.slice(0, -3).replace(/\W+/g, "-")}-${i + 1}`,
          () => h("div", {ref: (box) => void box?.append(run(cell, cells).shown)}),
        ]);
    });
