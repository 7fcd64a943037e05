import type {Feature} from "write-excel-file/universal";
import * as markup from "write-excel-file/utility";
import type {Modelled} from "./cells.js";

interface Sheet {
  readonly name: string;
  readonly cells: readonly (Modelled & {readonly row: number; readonly column: number})[];
}

const element = (tag: string, inside: string, attributes?: markup.Attributes) =>
  markup.getOpeningTagMarkup(tag, attributes) + inside + markup.getClosingTagMarkup(tag);

function withFormulas(xml: string, cells: Sheet["cells"]): string {
  const formulas = new Map(cells.map(({row, column, formula}) => [markup.getCellAddress(row, column), formula]));
  const data = formulas.size > 0 && markup.findElement(xml, "sheetData");
  if (!data) return xml;
  const children = (parent: markup.FoundElement, inside: (child: markup.FoundElement) => string) =>
    markup
      .getChildElements(xml, parent)
      .map((child) => element(child.tagName, inside(child), child.openingTagAttributes))
      .join("");
  const insideCell = (cell: markup.FoundElement) => {
    const formula = formulas.get(String(cell.openingTagAttributes.r))?.replace(/^=/, "");
    return (
      (formula ? element("f", markup.sanitizeTextContent(formula)) : "") + markup.getMarkupInsideElement(xml, cell)
    );
  };
  const rows = children(data, (row) => children(row, insideCell));
  return markup.setMarkupInsideElement(xml, data, rows);
}

function withNames(xml: string, sheets: readonly Sheet[]): string {
  const names = sheets.flatMap((sheet) =>
    sheet.cells.flatMap(({name, row, column}) => {
      const address = markup.getCellAddress(row, column).replace(/\D+/, (letters) => `$${letters}$`);
      return name ? element("definedName", markup.sanitizeTextContent(`'${sheet.name}'!${address}`), {name}) : [];
    }),
  );
  const list = names.length > 0 && markup.findElement(xml, "definedNames");
  return list ? markup.replaceElement(xml, list, element("definedNames", names.join(""))) : xml;
}

function withAttribute(xml: string, tag: string, attribute: markup.Attributes): string {
  const found = markup.findElement(xml, tag);
  if (!found) return xml;
  const inside = markup.getMarkupInsideElement(xml, found) ?? "";
  return markup.replaceElement(xml, found, element(tag, inside, {...found.openingTagAttributes, ...attribute}));
}

/**
 * The writer's own cells have a formula or a value, never both, and no names, and its workbook opens on the first sheet.
 * This feature of the writer adds them, and opens the sheet at `active`.
 */
export const modelFeature = (sheets: readonly Sheet[], active: number): Feature<Blob> => ({
  files: {
    transform: {
      "xl/workbook.xml": {
        transform: (xml) => withAttribute(withNames(xml, sheets), "workbookView", {activeTab: active}),
      },
      "xl/worksheets/sheet{id}.xml": {
        transform: (xml, _, {sheetIndex}) =>
          withFormulas(
            withAttribute(xml, "sheetView", {tabSelected: sheetIndex === active ? 1 : 0}),
            sheets[sheetIndex]?.cells ?? [],
          ),
      },
    },
  },
});
