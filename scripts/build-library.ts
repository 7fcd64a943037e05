import {chmodSync, rmSync} from "node:fs";
import {build} from "esbuild";
import {runTool} from "./run.js";
import {writeSchemas} from "./schemas.js";

rmSync("build", {recursive: true, force: true});
await build({
  entryPoints: {
    index: "lib/package/index.ts",
    analysis: "lib/package/analysis.ts",
    design: "lib/package/design.ts",
    files: "lib/package/files.ts",
    catalogue: "lib/package/catalogue.ts",
    inside: "lib/package/inside.ts",
    notebook: "lib/package/notebook.ts",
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
if (runTool("typescript", "tsc", ["--project", "tsconfig.types.json"])) process.exit(1);
writeSchemas("build/schemas");
