import {strFromU8, strToU8, unzipSync, zipSync} from "fflate";

// The writer has no defined names, and drops a formula's value, so both are added to its XML afterwards.

interface MarkedCell {
  readonly row: number;
  readonly column: number;
  readonly name?: string | undefined;
  readonly formula?: string | undefined;
}

const escaped = (text: string) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
const letters = (column: number): string =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

function withFormulas(xml: string, cells: readonly MarkedCell[]): string {
  const formulas = new Map(cells.map(({row, column, formula}) => [`${letters(column)}${row + 1}`, formula]));
  return xml.replace(/<c [^>]*?\br="(\w+)"[^>]*>|<c r="(\w+)"[^>]*>/g, (tag, later, first) => {
    const formula = formulas.get(first ?? later);
    return formula ? `${tag}<f>${escaped(formula.replace(/^=/, ""))}</f>` : tag;
  });
}

export async function withModel(
  workbook: Blob,
  sheets: readonly {name: string; cells: readonly MarkedCell[]}[],
): Promise<Blob> {
  const parts = unzipSync(new Uint8Array(await workbook.arrayBuffer()));
  const rewrite = (path: string, change: (xml: string) => string) => {
    parts[path] = strToU8(change(strFromU8(parts[path] ?? new Uint8Array())));
  };
  for (const [i, {cells}] of sheets.entries())
    rewrite(`xl/worksheets/sheet${i + 1}.xml`, (xml) => withFormulas(xml, cells));
  const names = sheets.flatMap((sheet) =>
    sheet.cells.flatMap(({name, row, column}) =>
      name ? `<definedName name="${escaped(name)}">'${sheet.name}'!$${letters(column)}$${row + 1}</definedName>` : [],
    ),
  );
  if (names.length)
    rewrite("xl/workbook.xml", (xml) =>
      xml
        .replace(/<definedNames\s*\/>/, "")
        .replace("</sheets>", () => `</sheets><definedNames>${names.join("")}</definedNames>`),
    );
  return new Blob([zipSync(parts) as Uint8Array<ArrayBuffer>], {type: workbook.type});
}
