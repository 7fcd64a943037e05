import {mkdir, readdir, readFile, rename, rm, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {type Catalogue, readCatalogue} from "../lib/catalogue/index.js";
import {checkFileSize} from "../lib/files/formats/text.js";

const NAME = "mutual_fund_data.xlsx";
/** The files that the site's data loader reads. */
const WORKBOOK = /^[^~.].*\.xlsx?$/i;
const SECONDS = 120;

async function download(address: string, seconds: number): Promise<Buffer> {
  if (!/^https?:\/\//i.test(address)) throw new Error("the address must begin with http:// or https://");
  const response = await fetch(address, {signal: AbortSignal.timeout(seconds * 1000)});
  const reader = response.body?.getReader();
  try {
    if (response.status !== 200 || !reader) throw new Error(`the server answered HTTP ${response.status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length;
      checkFileSize(size);
      chunks.push(next.value);
    }
    return Buffer.concat(chunks);
  } finally {
    await reader?.cancel().catch(() => undefined);
  }
}

function causeOf({name, message, cause}: Error, seconds: number): string {
  if (name === "TimeoutError") return `it did not finish in ${seconds} s`;
  return cause instanceof Error ? `the connection failed (${cause.message || message})` : message;
}

const readCount = ({funds}: Catalogue) => funds.filter(({fund}) => fund).length;

async function readDownload(bytes: Buffer): Promise<Catalogue> {
  if (/^\s*</.test(bytes.toString("utf8", 0, 200))) throw new Error("The address gave a web page, not a workbook.");
  const catalogue = await readCatalogue(bytes).catch((error: Error) => {
    throw new Error(`The download does not read. ${error.message}`);
  });
  if (!readCount(catalogue)) throw new Error("The download does not read: no fund's terms were understood.");
  return catalogue;
}

/** The workbooks in a folder, each with its date if it reads. */
async function workbooksIn(folder: string): Promise<{name: string; asOf: string | undefined}[]> {
  const names = (await readdir(folder)).filter((name) => WORKBOOK.test(name));
  const dateOf = async (name: string) => (await readCatalogue(await readFile(join(folder, name)))).asOf;
  return Promise.all(names.map(async (name) => ({name, asOf: await dateOf(name).catch(() => undefined)})));
}

/** Downloads a showcase into a folder, if it reads and is no older than what is there. Returns what to tell the host. */
export async function updateShowcase(address: string, folder: string, seconds = SECONDS): Promise<string> {
  const bytes = await download(address, seconds).catch((error: Error) => {
    throw new Error(`Could not download ${address}: ${causeOf(error, seconds)}`);
  });
  const catalogue = await readDownload(bytes);
  await mkdir(folder, {recursive: true});
  const kept = await workbooksIn(folder);
  const newer = kept.find(({asOf = ""}) => asOf > catalogue.asOf);
  if (newer) throw new Error(`The download is of ${catalogue.asOf}, older than ${newer.name} of ${newer.asOf}.`);

  // The file is renamed into place, so that a build never meets half of it.
  const [partial, path] = [join(folder, `.${process.pid}.part`), join(folder, NAME)];
  try {
    await writeFile(partial, bytes);
    await rename(partial, path);
  } finally {
    await rm(partial, {force: true});
  }
  const modelled = catalogue.funds.filter(({notModelled}) => !notModelled).length;
  const inTheWay = kept.filter(({name, asOf}) => name !== NAME && (!asOf || asOf === catalogue.asOf));
  return [
    `Saved ${path}, as of ${catalogue.asOf}: ${readCount(catalogue)} of ${modelled} funds read. Now run npm run build.`,
    ...inTheWay.map(({name, asOf}) => `Remove ${name} first: it ${asOf ? "is of the same day" : "does not read"}.`),
  ].join("\n");
}
