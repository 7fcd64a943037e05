import type MarkdownIt from "markdown-it";
import {rootFrom} from "./built.js";

/** What Framework has found in a cell by the time that a page is rendered. */
interface Cell {
  readonly references: readonly {name: string}[];
  readonly declarations: readonly {name: string}[] | null;
  readonly imports: readonly {name: string}[];
  readonly files: readonly {method?: string}[];
}

/** Framework would fetch these from another host. A page that uses one gets the import instead. */
const IMPLICIT: Readonly<Record<string, string>> = {
  Inputs: '* as Inputs from "@observablehq/inputs"',
  Plot: '* as Plot from "@observablehq/plot"',
  d3: '* as d3 from "d3"',
  htl: '* as htl from "htl"',
  html: '{html} from "htl"',
  svg: '{svg} from "htl"',
  aq: '* as aq from "/generated/arquero.js"',
};

/** The rest of Framework's implicit libraries, and its sample data. */
const NOT_INSTALLED = `_ Arrow dot duckdb DuckDBClient echarts L mapboxgl mermaid React ReactDOM sql SQLite
  SQLiteDatabaseClient tex topojson vg vl aapl alphabet cars citywages diamonds flare industries miserables olympians
  penguins pizza weather`.split(/\s+/);
const INSTALL = "Install the package with npm and import it by its bare name";

/** What would need another host, or would pass the build and then fail in a browser. */
function* faultsOf(cells: readonly Cell[], free: readonly string[], root: string): Generator<string> {
  for (const name of free.filter((one) => NOT_INSTALLED.includes(one)))
    yield `Framework would fetch \`${name}\` from another host. ${INSTALL}.`;
  for (const {name} of cells.flatMap(({imports}) => imports)) {
    const [, bundled] = /^(?:npm:)?(fundcost|arquero)(?:$|[/@])/.exec(name) ?? [];
    if (bundled) yield `"${name}" does not load in a browser. Import "${root}generated/${bundled}.js" instead.`;
    else if (/^(npm|jsr|https?):/.test(name)) yield `"${name}" is on another host. ${INSTALL}.`;
  }
  for (const {method = ""} of cells.flatMap(({files}) => files))
    if (/^(csv|tsv|arrow|arquero|parquet|sqlite|xlsx|zip)/.test(method))
      yield `A file's \`${method}()\` needs another host. Use \`json()\`, or \`d3.csvParse(await file.text())\`.`;
}

/** Gives a page the cells that its author may leave out: the imports of implicit libraries, and the header's start. */
export function withImpliedCells(md: MarkdownIt): MarkdownIt {
  const render = md.renderer.render.bind(md.renderer);
  md.renderer.render = (tokens, options, page: {path: string; code: {node: Cell}[]}) => {
    const cell = (code: string) => render(md.parse(`~~~js\n${code}\n~~~`, page), options, page);
    const body = render(tokens, options, page);
    const cells = page.code.map(({node}) => node);
    const declared = cells.flatMap(({declarations}) => declarations ?? []).map(({name}) => name);
    const used = new Set(cells.flatMap(({references}) => references).map(({name}) => name));
    const free = [...used].filter((name) => !declared.includes(name));
    const faults = [...faultsOf(cells, free, rootFrom(page.path))];
    if (faults.length) throw new Error(`src${page.path}.md: ${faults.join(" ")}`);
    const implied = Object.entries(IMPLICIT).flatMap(([name, what]) => (free.includes(name) ? `import ${what};` : []));
    const start = 'import("/generated/plain.js").then(({start}) => start(document.querySelector("#page")));';
    // The bare import has the module preloaded, and declares no name that the page's own cells might use.
    const frame = body.includes('<div id="page">')
      ? ""
      : `<div id="page"></div>\n${cell(`import "/generated/plain.js";\n${start}`)}`;
    return body + implied.map(cell).join("") + frame;
  };
  return md;
}
