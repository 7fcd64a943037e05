import {ratesIn, withDigits} from "./rates.js";
import {BULLET} from "./tokens.js";

/** One rate with its conditions. A line may hold several, and a heading may govern it. */
export interface Statement {
  readonly text: string;
  readonly heading?: string | undefined;
  /** The lines that it comes from as they were written, one to a row: its heading's, then its own. */
  readonly line: string;
}

const count = (text: string) => ratesIn(text, "charge").length;

/** The parts of a line that gives several rates in a row. */
export function partsOf(text: string): string[] {
  if (count(text) < 2) return [text];
  for (const separator of [/; /, /\n/, /, (?:а )?(?!но )/]) {
    const pieces = (separator.test("\n") ? text.replace(/\. (?=[А-Я][а-я]|\d[\d,]* ?%)/g, ".\n") : text).split(
      separator,
    );
    const startsWithRate = ratesIn(text, "charge")[0]?.index === 0;
    const isComma = separator.test(", ");
    // A piece without a rate goes on from the one before it, which is plain only if each part starts with its rate.
    const opens = (piece: string) => ratesIn(piece.replace(/^(?:далее|затем) (?:- )?/, ""), "charge")[0]?.index === 0;
    const parts: string[] = [];
    for (const piece of pieces)
      if (startsWithRate && parts.length && !(isComma ? opens(piece) : count(piece)))
        parts.push(`${parts.pop()}${isComma ? "," : ";"} ${piece}`);
      else parts.push(piece);
    if (parts.length > 1 && parts.every((part) => count(part) === 1)) return parts;
  }
  return [text];
}

/** «При подаче заявки агенту: 2% до 180 дней; 1% позднее» is a heading and its list on one line. */
function inline(text: string): {heading?: string; parts: string[]} {
  const [, heading = "", list = ""] = /^([^:]+): (.+)$/.exec(text) ?? [];
  const isHeading = heading && !count(heading) && count(list) > 1 && !/^[^:]+: [^:;]+[;,.] [^:]+: /.test(text);
  return isHeading ? {heading, parts: partsOf(list)} : {parts: partsOf(text)};
}

/** A cell's lines, each with the indent and the kind of bullet that it starts with. */
function rowsOf(cell: string): {line: string; marker: string}[] {
  const rows = cell.replace(/\S[ \t]*(?=•)/g, "$&\n").split(/[\r\n]+/);
  return rows.flatMap((row) => {
    const line = row.replace("•", "").trim();
    const bullet =
      BULLET.exec(row.trim())?.[0]
        .trim()
        .replace(/[\dа-е]+/, "1") ?? "";
    return line ? [{line, marker: `${/^\s/.test(row) ? " " : ""}${bullet}`}] : [];
  });
}

/** A cell's statements. A heading ends with a colon, and governs the lines after it that are marked alike. */
export function statementsOf(cell: string): Statement[] {
  const rows = rowsOf(cell);
  if (!rows.length) return [{text: "", line: ""}];
  const isHeading = (row: {line: string} | undefined) => !!row?.line.endsWith(":");
  let above: {line: string; marker: string | undefined} | undefined;
  return rows.flatMap(({line, marker}, i): Statement[] => {
    const text = withDigits(line);
    if (isHeading({line})) {
      const next = rows[i + 1];
      above = {line, marker: next?.marker};
      // A heading over nothing, or over other headings, is not understood.
      return next && !isHeading(next) ? [] : [{text: count(text) ? "" : text, line}];
    }
    if (marker !== above?.marker) above = undefined;
    if (above) {
      const governed = {heading: withDigits(above.line).slice(0, -1), line: `${above.line}\n${line}`};
      return partsOf(text).map((part) => ({...governed, text: part}));
    }
    const {heading, parts} = inline(text);
    return parts.map((part) => ({text: part, heading, line}));
  });
}
