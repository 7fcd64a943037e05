import {readdirSync} from "node:fs";
import {basename, dirname} from "node:path";
import {type OutputChunk, type OutputOptions, type Plugin, rolldown} from "rolldown";
import {forOldBrowsers, OLDEST_BROWSERS} from "./old-browsers.js";

function entriesNamed(file: string, suffix: string): [string, string][] {
  return readdirSync("src/components", {recursive: true, encoding: "utf8"})
    .filter((path) => basename(path) === file)
    .map((path) => [basename(dirname(path)) + suffix, `src/components/${path}`]);
}

/** Every zod schema brings the code that writes it as JSON Schema, which only the build asks for. */
const withoutJsonSchema: Plugin = {
  name: "without-json-schema",
  transform: {
    filter: {id: /zod.*core.(to-json-schema|json-schema-processors)\.js$/},
    handler: (code) =>
      [...code.matchAll(/^export (?:const|function) (\w+)/gm)]
        .map(([, name]) => `export const ${name} = () => {};`)
        .join("\n"),
  },
};

/** A chunk with all that it imports at once. */
export function neededBy(name: string, chunks: readonly OutputChunk[]): Set<OutputChunk> {
  const found = new Set(chunks.filter(({fileName}) => fileName === name));
  for (const {imports} of found) for (const chunk of chunks) if (imports.includes(chunk.fileName)) found.add(chunk);
  return found;
}

/**
 * Each page and worker, and what they share. Left alone, what Compare needs for its answer would come in some forty
 * pieces, so it is gathered into two: the engine, which workers use too, and the frame.
 */
export async function siteChunks(): Promise<OutputChunk[]> {
  const bundle = await rolldown({
    input: Object.fromEntries([...entriesNamed("page.tsx", ""), ...entriesNamed("worker.ts", "-worker")]),
    tsconfig: "tsconfig.json",
    transform: {target: OLDEST_BROWSERS},
    plugins: [withoutJsonSchema, forOldBrowsers],
    preserveEntrySignatures: "allow-extension",
  });
  const generate = async (options: OutputOptions) =>
    (await bundle.generate(options)).output.filter((file) => file.type === "chunk");
  const loose = await generate({});
  const modulesOf = (name: string) =>
    [...neededBy(name, loose)].flatMap(({isEntry, moduleIds}) => (isEntry ? [] : moduleIds));
  const first = new Set(modulesOf("compare.js"));
  const inWorkers = new Set(
    loose.flatMap(({fileName}) => (fileName.endsWith("-worker.js") ? modulesOf(fileName) : [])),
  );
  const groups = [
    {name: "engine", test: (id: string) => first.has(id) && inWorkers.has(id)},
    {name: "frame", test: (id: string) => first.has(id)},
  ];
  const chunks = await generate({
    minify: true,
    comments: false,
    codeSplitting: {groups, includeDependenciesRecursively: false},
  });
  await bundle.close();
  return chunks;
}
