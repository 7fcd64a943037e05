import {existsSync, writeFileSync} from "node:fs";
import ids from "../data/funds/registry.json";

// Writes a list for each part of the registered funds' folders. In one list, every page would load all the rulebooks.

for (const part of ["definition", "profile", "events", "forms", "valuation", "clauses"]) {
  const having = ids.filter((id) => part === "definition" || existsSync(`data/funds/${id}/${part}.json`));
  // A fund's clauses are long, and are fetched only when one of them is asked for.
  const isLazy = part === "clauses";
  const nameOf = (id: string) => `fund${ids.indexOf(id) + 1}`;
  const fileOf = (id: string) => `"./${id}/${part}.json"`;
  const lines = [
    "// Written by `npm run prepare` from registry.json.",
    ...(isLazy ? [] : having.map((id) => `import ${nameOf(id)} from ${fileOf(id)};`)),
    "export default {",
    ...having.map((id) => `  "${id}": ${isLazy ? `() => import(${fileOf(id)})` : nameOf(id)},`),
    "};\n",
  ];
  writeFileSync(`data/funds/${part}.ts`, lines.join("\n"));
}
