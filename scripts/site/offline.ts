import {createHash} from "node:crypto";
import {readdirSync, readFileSync, writeFileSync} from "node:fs";
import {buildSync} from "esbuild";
import {isFundPage} from "./fund-pages.js";

/** The built site's files of some kinds, by their paths in it. */
export const filesIn = (site: string, kinds: RegExp): string[] =>
  readdirSync(site, {recursive: true, encoding: "utf8"})
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => kinds.test(path))
    .sort();

/**
 * Writes the service worker. Its text changes with any file, which is how browsers learn of a release. It leaves out the
 * pages of the catalogue's funds, which may be hundreds: the page for any fund stands in for them.
 */
export function writeOfflineWorker(site: string): void {
  const files = filesIn(site, /\.html$|^_(import|file|node|observablehq)\/.*\.(js|css|json)$/).filter(
    (file) => !isFundPage(file),
  );
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(`${site}/${file}`));
  const {outputFiles} = buildSync({
    entryPoints: ["scripts/site/offline-worker.ts"],
    bundle: true,
    minify: true,
    write: false,
    define: {FILES: JSON.stringify(files), RELEASE: JSON.stringify(hash.digest("hex").slice(0, 16))},
  });
  writeFileSync(`${site}/offline.js`, outputFiles[0]?.text ?? "");
}
