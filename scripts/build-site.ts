import {copyFileSync, existsSync, readFileSync, writeFileSync} from "node:fs";
import {runTool} from "./run.js";
import {writeSchemas} from "./schemas.js";
import {readBuilt} from "./site/built.js";
import {bundleSite} from "./site/bundle.js";
import {finishPage} from "./site/finish-page.js";
import {licencesOf} from "./site/licences.js";
import {filesIn, writeOfflineWorker} from "./site/offline.js";

// Builds the site into dist/. Given names, such as `index funds/sber-balanced`, it builds only those pages.

const wanted = process.argv.slice(2);
process.env.FUNDCOST_PAGES = wanted.join(",");
const {modules} = await bundleSite();
const built = readBuilt();
const unknown = wanted.find((name) => !existsSync(`src/${name}.md`) && !built.pages[`/${name}`]);
if (unknown)
  throw new Error(`There is no page "${unknown}". Name a page as its address does, such as "index" or "risk".`);
if (runTool("@observablehq/framework", "observable", ["build"])) process.exit(1);

const scripts = filesIn("dist", /\.js$/);
for (const page of filesIn("dist", /\.html$/))
  writeFileSync(`dist/${page}`, finishPage(readFileSync(`dist/${page}`, "utf8"), page, scripts, built));

copyFileSync("src/preview.png", "dist/preview.png");
writeSchemas("dist/schemas");
const ofFramework = ["framework", "runtime", "inspector"].map((name) => `node_modules/@observablehq/${name}`);
const ofCells = scripts
  .flatMap((file) => /^_node\/(.+?)@\d/.exec(file)?.[1] ?? [])
  .map((name) => `node_modules/${name}`);
writeFileSync("dist/licences.txt", licencesOf([...modules, ...ofFramework, ...ofCells]));
writeOfflineWorker("dist");
