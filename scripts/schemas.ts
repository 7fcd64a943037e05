import {mkdirSync, writeFileSync} from "node:fs";
import {jsonSchema} from "../lib/index.js";

export function writeSchemas(folder: string): void {
  mkdirSync(folder, {recursive: true});
  for (const format of ["fund", "scenario", "portfolio"] as const)
    writeFileSync(`${folder}/${format}.json`, `${JSON.stringify(jsonSchema(format), null, 2)}\n`);
}
