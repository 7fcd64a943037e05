import {execFileSync} from "node:child_process";
import {mkdirSync, rmSync} from "node:fs";
import {resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {build} from "esbuild";

/** The library as it was at a commit, bundled as it was then. It needs the repository's history. */
export async function libraryAt<Module>(commit: string): Promise<Module> {
  const folder = resolve("node_modules/.cache", commit);
  rmSync(folder, {recursive: true, force: true});
  mkdirSync(folder, {recursive: true});
  execFileSync("tar", ["-x", "-C", folder], {
    input: execFileSync("git", ["archive", commit, "lib", "data", "tsconfig.json"], {maxBuffer: 1e8}),
  });
  const outfile = `${folder}/index.mjs`;
  await build({
    entryPoints: [`${folder}/lib/index.ts`],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
  });
  return import(pathToFileURL(outfile).href);
}
