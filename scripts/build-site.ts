import {copyFileSync, readdirSync, readFileSync, writeFileSync} from "node:fs";
import {runTool} from "./run.js";
import {writeSchemas} from "./schemas.js";
import {bundleSite} from "./site/bundle.js";

await bundleSite();
if (runTool("@observablehq/framework", "observable", ["build"])) process.exit(1);

// Framework's HTML has no language and blocks zooming.
for (const page of readdirSync("dist", {recursive: true, encoding: "utf8"}).filter((name) => name.endsWith(".html"))) {
  const html = readFileSync(`dist/${page}`, "utf8");
  writeFileSync(`dist/${page}`, html.replace(/<html>/, '<html lang="en">').replace(", maximum-scale=1", ""));
}

copyFileSync("src/preview.png", "dist/preview.png");
writeSchemas("dist/schemas");
