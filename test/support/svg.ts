import {readFileSync} from "node:fs";

const theme = readFileSync("src/styles/theme.css", "utf8");

/** The light theme's value, which comes first in the file. */
function colour(name) {
  const value = new RegExp(`${name}: (.+);`).exec(theme)?.[1];
  if (!value) throw new Error(`A chart uses ${name}, which the theme does not define`);
  return withColours(value);
}
const withColours = (text) => text.replace(/var\((--[\w-]+)\)/g, (_, name) => colour(name));

const rounded = (text) => text.replace(/-?\d+\.\d{3,}(e-\d+)?/g, (value) => String(Number(Number(value).toFixed(2))));
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

/** Versions of ICU differ in their spaces, and in how they shorten thousands and millions in British English. */
const sameEverywhere = (text) =>
  text.replace(/[\u00a0\u202f]/g, " ").replace(/(?<=\d)(k|m|bn)\b/g, (suffix) => suffix[0].toUpperCase());

/** An element on each line. Text stays on one, since a space in it would be drawn. */
function print(node, indent) {
  if (!node.tagName) return escaped(sameEverywhere(node.textContent));
  const attributes = [...node.attributes].map(({name, value}) => ` ${name}="${escaped(withColours(rounded(value)))}"`);
  const start = `<${node.tagName}${attributes.join("")}`;
  if (!node.firstChild) return `${start}/>`;
  const [before, after] =
    node.tagName === "text" || !node.firstElementChild ? ["", ""] : [`\n${indent}  `, `\n${indent}`];
  const children = [...node.childNodes].map((child) => before + print(child, `${indent}  `));
  return `${start}>${children.join("")}${after}</${node.tagName}>`;
}

/** A chart as a file that any viewer can open, and whose text is the same on every machine. */
export function svgFile(drawn) {
  const svg = drawn.cloneNode(true);
  svg.querySelector("style").remove();
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("font-size", "12");
  svg.setAttribute("style", "color: var(--ink); background: var(--panel); white-space: pre");
  // Plot numbers its clips and markers across all the charts that it has drawn.
  const ids = [...svg.querySelectorAll("[id]")].map(({id}) => id);
  return `${print(svg, "").replace(/plot-(clip|marker)-\d+/g, (id, kind) => `${kind}-${ids.indexOf(id)}`)}\n`;
}
