import {spawnSync} from "node:child_process";
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {pathToFileURL} from "node:url";
import {read} from "@e965/xlsx";
import {strFromU8, strToU8, unzipSync, zipSync} from "fflate";

/** The workbook with the XML of each sheet changed. */
export const withSheets = (book: Uint8Array, change: (xml: string) => string): Uint8Array =>
  zipSync(
    Object.fromEntries(
      Object.entries(unzipSync(book)).map(([path, bytes]) => [
        path,
        /worksheets\/[^/]+\.xml$/.test(path) ? strToU8(change(strFromU8(bytes))) : bytes,
      ]),
    ),
  );

export const withoutResults = (book: Uint8Array): Uint8Array =>
  withSheets(book, (xml) => xml.replace(/<\/f><v>[^<]*<\/v>/g, "</f>"));

/** The workbooks as LibreOffice saves them after it has worked out every formula, whose stored results it never sees. */
export function recalculated(books: readonly Uint8Array[]): Uint8Array[] {
  const folder = mkdtempSync(join(tmpdir(), "fundcost-calc-"));
  try {
    const files = books.map((book, i) => {
      writeFileSync(join(folder, `${i}.xlsx`), withoutResults(book));
      return `${i}.xlsx`;
    });
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    const options = [profile, "--headless", "--convert-to", "xlsx", "--outdir", "done"];
    const {error, status, stderr} = spawnSync("soffice", [...options, ...files], {cwd: folder, timeout: 240_000});
    if (error || status !== 0)
      throw new Error(`This test needs LibreOffice Calc, and \`soffice\` did not run: ${error?.message ?? stderr}`);
    return files.map((file) => readFileSync(join(folder, "done", file)));
  } finally {
    rmSync(folder, {recursive: true, force: true});
  }
}

/** Every cell that has a formula, with its stored result. */
export const formulaCells = (book: Uint8Array) =>
  Object.entries(read(book).Sheets).flatMap(([sheet, cells]) =>
    Object.entries(cells).flatMap(([address, {f, v}]) => (f ? [{sheet, address, formula: f, value: v}] : [])),
  );

/** The formulas whose results differ by more than a spreadsheet's binary arithmetic explains. */
export function differences(ours: Uint8Array, theirs: Uint8Array) {
  const {Sheets} = read(theirs);
  return formulaCells(ours).flatMap((cell) => {
    const {t, v: found} = Sheets[cell.sheet]?.[cell.address] ?? {};
    const isSame = t === "n" && Math.abs(found - cell.value) <= 1e-8 + 1e-13 * Math.abs(cell.value);
    return isSame ? [] : [{...cell, found}];
  });
}
