import {Dec} from "../../../basics/decimal.js";
import {type Cell, cellText, MOST_COLUMNS, type Sheet} from "../../formats/sheet.js";
import {ISIN} from "../holdings.js";
import type {BrokerLayout, Field, Heading, TableLayout} from "./layout.js";

/** A row of a table, which gives its cells by their meaning. */
export interface ReportLine {
  readonly row: number;
  readonly cells: readonly Cell[];
  readonly filled: readonly string[];
  /** The lines of words alone above it in its section, the nearest last. */
  readonly captions: readonly string[];
  readonly text: (field: Field) => string;
}

export interface ReportTable {
  /** `other` has deals that are not in securities, and `unknown` looks like deals but is not in the layout. */
  readonly role: TableLayout["role"] | "other" | "unknown";
  readonly layout: TableLayout | undefined;
  readonly sheet: Sheet;
  readonly section: string;
  readonly heading: (field: Field) => string;
  readonly lines: ReportLine[];
}

/** These reports group thousands only by spaces, so a comma is always a decimal mark. */
export function figureOf(text: string): Dec | undefined {
  const bare = text.replace(/\s/g, "").replace(",", ".").replace("−", "-");
  return /^[-+]?\d{1,20}(\.\d{1,30})?$/.test(bare) ? new Dec(bare) : undefined;
}

const squeezed = (cell: Cell) =>
  cellText(cell)
    .slice(0, 200)
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/&sup\d;|[^a-zа-я№]/g, "");

type Places = Partial<Record<Field, number>>;

function placesOf({columns, optional}: TableLayout, headings: readonly string[]): Places | undefined {
  const places: Places = {};
  const find = (wanted: Heading): number => {
    if (wanted instanceof RegExp) return headings.findIndex((one) => wanted.test(one));
    if (!("after" in wanted)) return wanted.map(find).find((place) => place >= 0) ?? -1;
    return headings.findIndex((one, i) => i > (places[wanted.after] ?? Infinity) && wanted.heading.test(one));
  };
  for (const [field, wanted] of Object.entries({...columns, ...optional})) {
    const place = find(wanted);
    if (place >= 0) places[field as Field] = place;
    else if (field in columns) return undefined;
  }
  return places;
}

const HEADING = /^(дата|номер|№|наименование|кол(ичество|во)|цена|сумма|валюта|код|вид|тип|торговая|(начало|конец)пер)/;
const DEAL_HEADINGS = [/дата/, /кол(ичество|во)|куплено|продано|объем/, /цена|курссделки/];

/** Whether a row has several cells and no figure, date or ISIN in any. */
const mayBeHeader = (cells: readonly Cell[]) =>
  cells.every((cell) => typeof cell === "string" && !/^\s*[-+]?\d[\d\s.,:/-]*$/.test(cell) && !ISIN.test(cell)) &&
  cells.filter(Boolean).length > 2;

/** A page's number, or the numbers of the columns under a header. */
const isFurniture = (filled: readonly string[]) =>
  /^\d+ из( \d+)?$/.test(filled.join(" ")) || (filled.length > 2 && filled.every((text, i) => text === `${i + 1}`));

/** A side with several figures, under no header of deals. */
const isStrayDeal = (filled: readonly string[]) =>
  filled.some((text) => /^(покупка|продажа)$/i.test(text)) && filled.filter(figureOf).length > 2;

function roleOf(broker: BrokerLayout, headings: readonly string[]) {
  const joined = headings.filter(Boolean).join("|");
  for (const layout of broker.tables) {
    const places = placesOf(layout, headings);
    if (places) return {role: layout.role, layout, places};
  }
  if (headings.filter((one) => HEADING.test(one)).length < 2) return undefined;
  const looksLikeDeals = DEAL_HEADINGS.every((pattern) => pattern.test(joined));
  if (!looksLikeDeals) return {};
  return {role: broker.otherDeals?.test(joined) ? ("other" as const) : ("unknown" as const)};
}

const headersOf = (sheets: readonly Sheet[]) =>
  sheets.flatMap(({rows}) => rows.filter(mayBeHeader).map((cells) => cells.slice(0, MOST_COLUMNS).map(squeezed)));

/** The layout that some header of the file belongs to. */
export function recognise(sheets: readonly Sheet[], layouts: readonly BrokerLayout[]): BrokerLayout | undefined {
  const headers = headersOf(sheets);
  return layouts.find(({tables, signature}) =>
    headers.some(
      (headings) =>
        signature?.test(headings.filter(Boolean).join("|")) ||
        tables.some((table) => !table.isCommon && placesOf(table, headings)),
    ),
  );
}

/** Reads a field from the cells under its heading, which may span several columns. */
function fieldReader(places: Places, header: readonly Cell[]) {
  const spans = new Map(
    Object.entries(places).map(([field, from]) => {
      const next = header.findIndex((cell, i) => i > from && cellText(cell));
      return [field, [from, next < 0 ? from + 1 : next]];
    }),
  );
  return (cells: readonly Cell[]) => (field: Field) => {
    const span = spans.get(field);
    return span ? cellText(cells.slice(...span).find(cellText)) : "";
  };
}

/** A sheet's tables in a known layout. A table runs over page breaks, up to the next header or section. */
export function scan(sheet: Sheet, broker: BrokerLayout): ReportTable[] {
  const tables: ReportTable[] = [];
  let open: {lines: ReportLine[]; read: ReturnType<typeof fieldReader>} | undefined;
  let section = sheet.name;
  let captions: string[] = [];
  for (const [i, whole] of sheet.rows.entries()) {
    const cells = whole.slice(0, MOST_COLUMNS);
    const filled = cells.map(cellText).filter(Boolean);
    const [first = ""] = filled;
    if (!first || isFurniture(filled)) continue;
    if (filled.length === 1 && first.length < 200 && broker.sectionTitle?.test(first)) {
      [section, captions, open] = [first, [], undefined];
      continue;
    }
    if (filled.length === 1 && !ISIN.test(first)) captions = [...captions.slice(-1), first.slice(0, 200)];
    const found = mayBeHeader(cells) ? roleOf(broker, cells.map(squeezed)) : undefined;
    if (!found && !open && isStrayDeal(filled)) {
      const text = () => "";
      const lines = [{row: i + 1, cells, filled, captions, text}];
      tables.push({role: "unknown", layout: undefined, sheet, section, heading: text, lines});
    } else if (!found) open?.lines.push({row: i + 1, cells, filled, captions, text: open.read(cells)});
    else if (!found.role) open = undefined;
    else {
      open = {lines: [], read: fieldReader(found.places ?? {}, cells)};
      tables.push({
        role: found.role,
        layout: found.layout,
        sheet,
        section,
        heading: open.read(cells),
        lines: open.lines,
      });
    }
  }
  return tables;
}
