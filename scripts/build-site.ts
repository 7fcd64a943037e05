import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {basename, dirname} from "node:path";
import {type BuildOptions, build} from "esbuild";
import {runTool} from "./run.js";
import {writeSchemas} from "./schemas.js";

// Framework cannot import from outside src/, so the library and the components are bundled into it first.
const OUT = "src/generated";
const common: BuildOptions = {
  outdir: OUT,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  charset: "utf8",
};
const withFile = (file: string) =>
  readdirSync("src/components", {recursive: true, encoding: "utf8"}).filter((path) => basename(path) === file);
const entry = (path: string, suffix = "") => ({in: `src/components/${path}`, out: basename(dirname(path)) + suffix});

rmSync(OUT, {recursive: true, force: true});
await build({
  ...common,
  splitting: true,
  entryPoints: [
    ...withFile("page.tsx").map((path) => entry(path)),
    ...withFile("worker.ts").map((path) => entry(path, "-worker")),
  ],
});

// Framework asks the registry for the versions of its implicit libraries, though no page loads them. A folder in its
// cache answers that question, which lets the build run offline.
const IMPLICIT =
  "@observablehq/plot @observablehq/sample-datasets apache-arrow arquero d3 d3-dsv echarts htl leaflet lodash mapbox-gl parquet-wasm react react-dom topojson-client";
for (const name of IMPLICIT.split(" ")) mkdirSync(`src/.observablehq/cache/_npm/${name}@0.0.0`, {recursive: true});
if (runTool("@observablehq/framework", "observable", ["build"])) process.exit(1);

// Framework's HTML has no language and blocks zooming.
for (const page of readdirSync("dist").filter((name) => name.endsWith(".html"))) {
  const html = readFileSync(`dist/${page}`, "utf8");
  writeFileSync(`dist/${page}`, html.replace(/<html>/, '<html lang="en">').replace(", maximum-scale=1", ""));
}

writeSchemas("dist/schemas");
