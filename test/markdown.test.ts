import {createMarkdownIt, parseMarkdown} from "@observablehq/framework/dist/markdown.js";
import {expect, test} from "vitest";
import {withImpliedCells} from "../scripts/site/cells.js";
import {inBothLanguages} from "../scripts/site/markdown.js";

const md = createMarkdownIt({markdownIt: (plain) => withImpliedCells(inBothLanguages(plain, {pages: {}, parts: {}}))});
const pageOf = (text, path = "/own") => parseMarkdown(text, {md, path});
const cell = (code) => `~~~js\n${code}\n~~~\n`;
const importsOf = (text) => [...new Set(pageOf(text).code.flatMap(({node}) => node.imports.map(({name}) => name)))];

test("a page gets the imports that it leaves out, and no others", () => {
  expect(importsOf(cell("Plot.plot(d3.range(2))"))).toEqual(["./generated/plain.js", "@observablehq/plot", "d3"]);
  expect(importsOf(`<div id="page"></div>\n\n${cell("const d3 = 1, L = 2;")}${cell("d3 + L")}`)).toEqual([]);
});

test.each([
  ["_.sum([1])", "`_` from another host. Install the package"],
  ['import "npm:lodash";', '"npm:lodash" is on another host'],
  ['import {simulate} from "fundcost";', 'Import "../generated/fundcost.js" instead'],
  ['import {from} from "npm:arquero";', 'Import "../generated/arquero.js" instead'],
  ['FileAttachment("a.csv").csv()', "d3.csvParse"],
])("%s fails the build, and says what to write", (code, message) => {
  expect(() => pageOf(cell(code), "/course/own")).toThrow(message);
});

test("bars part the languages in prose, but not in code", () => {
  const {title, body, code} = pageOf(`# One || Один\n\n\${0 || 1} and \`a || b\` ||\nДва`);
  expect([title, code[0].node.input]).toEqual(["One || Один", "0 || 1"]);
  expect(body).toMatch(/<code>a \|\| b<\/code><\/span><!--.*--><span data-lang="ru">\s*Два<\/span>/);
});
