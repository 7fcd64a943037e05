import {chmodSync, rmSync} from "node:fs";
import {build} from "esbuild";
import {runTool} from "./run.js";
import {writeSchemas} from "./schemas.js";

rmSync("build", {recursive: true, force: true});
await build({
  entryPoints: {
    index: "lib/index.ts",
    analysis: "lib/analysis/index.ts",
    design: "lib/design/index.ts",
    files: "lib/files/index.ts",
    catalogue: "lib/catalogue/index.ts",
    inside: "lib/inside/index.ts",
    notebook: "lib/notebook/index.ts",
    cli: "lib/cli/main.ts",
  },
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
runTool("typescript", "tsc", ["--project", "tsconfig.types.json"]);
writeSchemas("build/schemas");
