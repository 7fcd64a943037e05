import {execFileSync} from "node:child_process";
import {existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {basename, dirname} from "node:path";
import {build} from "esbuild";
import {BUILT_FILE} from "./built.js";
import {siteChunks, wholePackage} from "./chunks.js";

// Framework can neither import from outside src/ nor compile Preact's JSX, so all of that is bundled into src/ first.

const OUT = dirname(BUILT_FILE);

/**
 * Framework asks the registry for the versions of its implicit libraries, though no page loads them. A folder in its
 * cache answers that question, which lets it run offline.
 */
function answerForImplicitLibraries(): void {
  const names =
    "@observablehq/plot @observablehq/sample-datasets apache-arrow arquero d3 d3-dsv echarts htl leaflet lodash mapbox-gl parquet-wasm react react-dom topojson-client";
  for (const name of names.split(" ")) mkdirSync(`src/.observablehq/cache/_npm/${name}@0.0.0`, {recursive: true});
}

async function prerender(): Promise<string> {
  const {outputFiles} = await build({
    entryPoints: ["scripts/site/prerender.tsx"],
    bundle: true,
    platform: "node",
    write: false,
  });
  return execFileSync(process.execPath, [], {input: outputFiles[0]?.text, encoding: "utf8", maxBuffer: 1e8});
}

/** Bundles each page and worker, and draws the parts that need no script. Files that come out the same are left alone. */
export async function bundleSite(): Promise<{modules: string[]}> {
  const chunks = (
    await Promise.all([siteChunks(), wholePackage("fundcost", "lib/package/index.ts"), wholePackage("arquero")])
  ).flat();
  const files = new Map(chunks.map(({fileName, code}) => [fileName, code]));
  files.set(basename(BUILT_FILE), await prerender());
  mkdirSync(OUT, {recursive: true});
  for (const [name, text] of files) {
    const path = `${OUT}/${name}`;
    if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
  }
  for (const name of readdirSync(OUT)) if (!files.has(name)) rmSync(`${OUT}/${name}`);
  answerForImplicitLibraries();
  // Framework runs a loader again only when the loader changes, not when its input does.
  for (const folder of ["data", "catalogue"])
    rmSync(`src/.observablehq/cache/${folder}`, {recursive: true, force: true});
  return {modules: chunks.flatMap(({moduleIds}) => moduleIds)};
}
