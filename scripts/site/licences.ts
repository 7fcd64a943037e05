import {readdirSync, readFileSync} from "node:fs";

/** A package that comes with no text gets MIT's standard terms, as another package words them. */
function standardText(name: string, license: string): string {
  if (license !== "MIT") throw new Error(`${name} is in the site, but has no licence text`);
  const terms = readFileSync("node_modules/preact/LICENSE", "utf8").replace(/^.*?(?=Permission)/s, "");
  return `Copyright (c) the authors of ${name}\n\n${terms}`;
}

function noticeOf(folder: string): string {
  const {name, version, license} = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.length
    ? files.map((file) => readFileSync(`${folder}/${file}`, "utf8"))
    : [standardText(name, license)];
  return [`${name} ${version} (${license})`, ...texts.map((text) => text.trim())].join("\n\n");
}

/** The licences of the packages that some bundled modules come from. */
export function licencesOf(modules: readonly string[]): string {
  const folders = modules.flatMap(
    (id) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/"))?.[0] ?? [],
  );
  const notices = [...new Set([...new Set(folders)].map(noticeOf))].sort();
  // The mark tells a browser the encoding, where the host does not.
  return `\uFEFF${["This site includes these packages. Сайт использует эти пакеты.", ...notices].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}
