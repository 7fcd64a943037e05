import {execFileSync, execSync} from "node:child_process";
import {mkdirSync, mkdtempSync, rmSync, symlinkSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {build} from "esbuild";

function extract(commit: string, folder: string, paths: string[] = []): void {
  const input = execFileSync("git", ["archive", commit, ...paths], {maxBuffer: 1e8});
  execFileSync("tar", ["-x", "-C", folder], {input});
}

/** Lends the site as it was at a commit, built by its own scripts with the packages that are installed now. */
export async function withSiteAt<Result>(commit: string, use: (dist: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), `fundcost-${commit}-`));
  try {
    extract(commit, folder);
    symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
    execSync("npm run build", {cwd: folder, stdio: "pipe", encoding: "utf8"});
    return await use(join(folder, "dist"));
  } finally {
    rmSync(folder, {recursive: true});
  }
}

/** The library as it was at a commit, bundled as it was then. It needs the repository's history. */
export async function libraryAt<Module>(commit: string): Promise<Module> {
  const folder = resolve("node_modules/.cache", commit);
  rmSync(folder, {recursive: true, force: true});
  mkdirSync(folder, {recursive: true});
  extract(commit, folder, ["lib", "data", "tsconfig.json"]);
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
