import {existsSync, readdirSync, readFileSync} from "node:fs";
import {readCatalogue} from "fundcost/catalogue";

// A data loader: the latest of the Bank of Russia's workbooks that the host has put in showcase/, or null.

const FOLDER = "showcase";
const names = existsSync(FOLDER) ? readdirSync(FOLDER).filter((name) => /^[^~.].*\.xlsx?$/i.test(name)) : [];
const catalogues = await Promise.all(names.map((name) => readCatalogue(readFileSync(`${FOLDER}/${name}`))));
process.stdout.write(JSON.stringify(catalogues.sort((a, b) => a.asOf.localeCompare(b.asOf)).at(-1) ?? null));
