import {existsSync, readdirSync, readFileSync} from "node:fs";
import {type Catalogue, readCatalogue} from "fundcost/catalogue";

const FOLDER = "showcase";

/** The latest of the Bank of Russia's workbooks that the host has put in showcase/, or null. */
export async function hostedCatalogue(): Promise<Catalogue | null> {
  const names = existsSync(FOLDER) ? readdirSync(FOLDER).filter((name) => /^[^~.].*\.xlsx?$/i.test(name)) : [];
  const catalogues = await Promise.all(names.map((name) => readCatalogue(readFileSync(`${FOLDER}/${name}`))));
  return catalogues.sort((a, b) => a.asOf.localeCompare(b.asOf)).at(-1) ?? null;
}
