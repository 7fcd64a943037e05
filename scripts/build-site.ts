import {copyFileSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {runTool} from "./run.js";
import {writeSchemas} from "./schemas.js";
import {bundleSite} from "./site/bundle.js";
import {finishPage} from "./site/finish-page.js";
import {licencesOf} from "./site/licences.js";
import {filesIn, writeOfflineWorker} from "./site/offline.js";

const {modules} = await bundleSite();
if (runTool("@observablehq/framework", "observable", ["build"])) process.exit(1);

const scripts = filesIn("dist", /\.js$/);
for (const page of filesIn("dist", /\.html$/))
  writeFileSync(`dist/${page}`, finishPage(readFileSync(`dist/${page}`, "utf8"), page, scripts));
rmSync("dist/_observablehq", {recursive: true});

copyFileSync("src/preview.png", "dist/preview.png");
writeSchemas("dist/schemas");
writeFileSync("dist/licences.txt", licencesOf(modules));
writeOfflineWorker("dist");
