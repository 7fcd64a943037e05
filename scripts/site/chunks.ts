import {readdirSync} from "node:fs";
import {basename, dirname} from "node:path";
import {build, type OutputChunk, type OutputOptions, type Plugin, rolldown} from "rolldown";
import {forOldBrowsers, OLDEST_BROWSERS} from "./old-browsers.js";

function entriesNamed(file: string, suffix: string): [string, string][] {
  return readdirSync("src/components", {recursive: true, encoding: "utf8"})
    .filter((path) => basename(path) === file)
    .map((path) => [basename(dirname(path)) + suffix, `src/components/${path}`]);
}

/** An entry names all that it needs, so that a browser does not find it one round trip at a time. */
const withFlatImports: Plugin = {
  name: "flat-imports",
  generateBundle(_, files) {
    const chunks = Object.values(files).filter((file) => file.type === "chunk");
    for (const chunk of chunks.filter(({isEntry, isDynamicEntry}) => isEntry || isDynamicEntry)) {
      const deeper = [...neededBy(chunk.fileName, chunks)].filter(
        (one) => one !== chunk && !chunk.imports.includes(one.fileName),
      );
      chunk.code += deeper.map(({fileName}) => `\nimport"./${fileName}";`).join("");
    }
  },
};

/**
 * Each of zod's schemas carries the code that writes it as JSON Schema, which comes to 5 kB of a first load. The build
 * writes those files and no page does, so the pages' schemas go without it.
 */
const withoutJsonSchema: Plugin = {
  name: "without-json-schema",
  transform: {
    filter: {id: /zod.v4.classic.schemas\.js$/},
    handler: (code) =>
      code
        .replace(/^ *inst\._zod\.processJSONSchema = .*;$/gm, "")
        .replace(/^ *(input|output): createStandardJSONSchemaMethod\(.*$/gm, "")
        .replace(/^ *toJSONSchema\(params\) \{[^;]*;\s*\},$/m, ""),
  },
};

/** A chunk with all that it imports at once. */
function neededBy(name: string, chunks: readonly OutputChunk[]): Set<OutputChunk> {
  const found = new Set(chunks.filter(({fileName}) => fileName === name));
  for (const {imports} of found) for (const chunk of chunks) if (imports.includes(chunk.fileName)) found.add(chunk);
  return found;
}

const COMMON_FROM_PAGES = 3;
const READER = "src/components/pages/plain/reader.ts";

/**
 * Each page and worker, and what they share. Left alone, what Compare needs for its answer would come in some forty
 * pieces, so it is gathered into two: the engine, which workers use too, and the frame. What several other
 * pages share is gathered likewise.
 */
export async function siteChunks(): Promise<OutputChunk[]> {
  const pages = entriesNamed("page.tsx", "");
  const bundle = await rolldown({
    input: Object.fromEntries([...pages, ...entriesNamed("worker.ts", "-worker"), ["reader", READER]]),
    tsconfig: "tsconfig.json",
    transform: {target: OLDEST_BROWSERS},
    plugins: [withFlatImports, withoutJsonSchema, forOldBrowsers],
    preserveEntrySignatures: "allow-extension",
  });
  const generate = async (options: OutputOptions) =>
    (await bundle.generate(options)).output.filter((file) => file.type === "chunk");
  const loose = await generate({});
  const modulesOf = (name: string) =>
    [...neededBy(name, loose)].flatMap(({isEntry, moduleIds}) => (isEntry ? [] : moduleIds));
  const first = new Set(modulesOf("compare.js"));
  const inWorkers = new Set(
    loose.flatMap(({fileName, dynamicImports}) =>
      fileName.endsWith("-worker.js") ? [fileName, ...dynamicImports].flatMap(modulesOf) : [],
    ),
  );
  const byPage = pages.map(([name]) => new Set(modulesOf(`${name}.js`)));
  const isCommon = (id: string) => byPage.filter((modules) => modules.has(id)).length >= COMMON_FROM_PAGES;
  const groups = [
    {name: "engine", test: (id: string) => first.has(id) && inWorkers.has(id)},
    {name: "frame", test: (id: string) => first.has(id)},
    {name: "kit", test: (id: string) => isCommon(id) && !inWorkers.has(id)},
  ];
  const chunks = await generate({
    minify: true,
    comments: false,
    codeSplitting: {groups, includeDependenciesRecursively: false},
  });
  await bundle.close();
  return chunks;
}

/** A whole package for the cells of Markdown pages. It is bundled apart, or Compare would carry exports that it never uses. */
export async function wholePackage(name: string, entry = name): Promise<OutputChunk> {
  const {output} = await build({
    input: {[name]: entry},
    tsconfig: "tsconfig.json",
    transform: {target: OLDEST_BROWSERS},
    plugins: [forOldBrowsers],
    output: {minify: true, comments: false, codeSplitting: false},
    write: false,
  });
  return output[0];
}
