import {chmodSync, rmSync} from "node:fs";
import {basename} from "node:path";
import {build} from "esbuild";
import manifest from "../package.json";
import {runTool} from "./run.js";
import {writeSchemas} from "./schemas.js";

const entries = Object.values(manifest.exports).flatMap((to) =>
  typeof to === "string" ? [] : basename(to.default, ".js"),
);

rmSync("build", {recursive: true, force: true});
await build({
  entryPoints: {...Object.fromEntries(entries.map((name) => [name, `lib/package/${name}.ts`])), cli: "lib/cli/main.ts"},
  outdir: "build",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  charset: "utf8",
});
chmodSync("build/cli.js", 0o755);
if (runTool("typescript", "tsc", ["--project", "tsconfig.types.json"])) process.exit(1);
writeSchemas("build/schemas");
