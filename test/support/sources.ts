import {readdirSync, readFileSync} from "node:fs";

/** The source files under a folder, without tests and bundles, as [path, text]. */
export const sourcesIn = (folder) =>
  readdirSync(folder, {recursive: true})
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((path) => /\.tsx?$/.test(path) && !/\.test\.ts$|\/generated\/|\/\.observablehq\//.test(path))
    .map((path) => [path, readFileSync(path, "utf8")]);
