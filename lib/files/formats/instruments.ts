import {fail, quoted} from "../../basics/problems.js";
import {type Cell, cellText, normalized} from "./sheet.js";

/** One of the funds, currencies or metals whose prices share a table. */
export interface Instrument {
  /** What the `instrument` option takes. */
  readonly id: string;
  /** Its name in the file, or "". */
  readonly name: string;
}

export interface DatedRow {
  readonly cells: readonly Cell[];
  /** Its date and time: two rows of one moment with different values cannot both be the same instrument's. */
  readonly moment: string;
  readonly value: string;
  /** The nearest line of text above it. */
  readonly title: string;
}

/** The answer that takes every row, as for a fund that changed its name. */
const ALL = "*";
const MOST_LISTED = 60;

const OWNER = "(?:fund|pif|security|instrument|asset|scheme|index|фонда?|пифа?|инструмента|бумаги)";
const CODE = new RegExp(
  `(^| )(ticker|secid|symbol|isin|figi|тикер|v?ch(ar)? ?code|cur abbreviation|букв\\S* код|metal|металл)$|^${OWNER} ?(id|code)$|^(id|код|номер) ${OWNER}$`,
);
const CURRENCY = /^(group )?(currency( ?(id|code|name))?|ccy|cdx|валюта|(код|название|наименование) валюты)$/;
const NAME = new RegExp(
  `^(group )?(${OWNER}|инструмент|бумага|индекс|(${OWNER} ?|short ?|full ?|v|cur )?name|title|(название|наименование)( ${OWNER})?)$`,
);
/** These may as well number the rows. */
const LOOSE = /^(group )?(id|v?code|num ?code|key|код)$/;

export const isInstrumentHeading = (heading: string): boolean =>
  [CODE, CURRENCY, NAME, LOOSE].some((pattern) => pattern.test(normalized(heading)));

type Labels = readonly string[];

const keyOf = (label: string | undefined) =>
  (label ?? "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s"'«»“”]+/g, " ")
    .trim()
    .replace(/^(sur|rur|руб\.?)$/, "rub");
const variety = (labels: Labels) => new Set(labels.filter(Boolean).map(keyOf)).size;
const joined = (columns: readonly Labels[], row: number) => columns.map((labels) => labels[row] || "—").join(" / ");

/** A merged cell, or a name written once, stands for the rows below it. */
function filledDown(labels: Labels): Labels {
  let last = "";
  return labels.map((label) => (last = label || last));
}

/** Whether rows that `columns` do not tell apart still give two values for one moment. */
function clash(rows: readonly DatedRow[], columns: readonly Labels[]): boolean {
  const values = new Map<string, string>();
  return rows.some(({moment, value}, i) => {
    if (!value) return false;
    const key = `${moment} ${keyOf(joined(columns, i))}`;
    if (!values.has(key)) values.set(key, value);
    return values.get(key) !== value;
  });
}

/** A column with no telling heading names instruments if its few labels are what separates the clashing rows. */
function separating(rows: readonly DatedRow[], known: readonly Labels[], others: Iterable<Labels>): Labels[] {
  const isOneMoment = rows.every(({moment}) => moment === rows[0]?.moment);
  for (const labels of others) {
    if (labels.some((label) => !label || /^[-\d\s]*[.,:]\d/.test(label))) continue;
    const areWords = labels.every((label) => /\p{L}/u.test(label));
    const isFew = areWords ? isOneMoment || variety(labels) < rows.length : variety(labels) * 2 <= rows.length;
    if (isFew && !clash(rows, [...known, labels])) return [labels];
  }
  return [];
}

interface Group extends Instrument {
  /** Every code and name that it goes by. */
  readonly aliases: ReadonlySet<string>;
  readonly places: number[];
}

/**
 * Sorts rows by instrument. `headings` has undefined for the columns that are already in use. With `infers`, a column
 * of any heading, or the titles between the rows, may name them.
 */
export function groupByInstrument(
  rows: readonly DatedRow[],
  headings: readonly (string | undefined)[],
  infers: boolean,
): Group[] {
  const labelsAt = (column: number) => rows.map(({cells}) => cellText(cells[column]));
  const headed = (pattern: RegExp) =>
    headings
      .flatMap((heading, i) => (heading && pattern.test(normalized(heading)) ? [filledDown(labelsAt(i))] : []))
      .filter((labels) => labels.some(Boolean));
  const [codes, currencies, names, loose] = [headed(CODE), headed(CURRENCY), headed(NAME), headed(LOOSE)];
  // Under one code, another name is the same fund renamed.
  const candidates = codes.length
    ? [...codes, ...currencies]
    : [...names, ...currencies, ...loose.filter((labels) => variety(labels) < rows.length)];

  const columns: Labels[] = [];
  const count = (of: readonly Labels[]) => variety(rows.map((_, i) => joined(of, i)));
  for (const labels of candidates)
    if (variety(labels) > 1 && count([...columns, labels]) > Math.max(1, count(columns))) columns.push(labels);
  if (infers && clash(rows, columns)) {
    const others = headings.flatMap((heading, i) => (heading === undefined ? [] : [labelsAt(i)]));
    columns.push(...separating(rows, columns, [...others, rows.map(({title}) => title)]));
  }

  const naming = [...codes, ...currencies, ...names, ...loose];
  const shown = columns.length ? columns : naming.slice(0, 1);
  if (!shown.length) return [];
  // A name that every row shares is the title of the file.
  const ownNames = names.filter((labels) => variety(labels) > 1);
  const groups = new Map<string, Group>();
  for (const place of rows.keys()) {
    const key = keyOf(joined(columns, place));
    const id = joined(shown, place);
    const group = groups.get(key) ?? {
      id,
      name: ownNames.map((labels) => labels[place] ?? "").find((name) => !id.includes(name)) ?? "",
      aliases: new Set([...naming, ...columns].map((labels) => keyOf(labels[place]))),
      places: [],
    };
    groups.set(key, group);
    group.places.push(place);
  }
  return [...groups.values()];
}

function listed(groups: readonly Instrument[]): string {
  const names = groups.slice(0, MOST_LISTED).map(({id, name}) => JSON.stringify(id) + (name && ` (${quoted(name)})`));
  return names.join(", ") + (groups.length > MOST_LISTED ? ", …" : "");
}

/** The instrument that `choice` names by any of its codes or names; undefined for all the rows. Of several, it asks. */
export function chosenInstrument(groups: readonly Group[], choice: string | undefined): Group | undefined {
  if (choice === ALL || !groups.length) return undefined;
  if (choice === undefined)
    return groups.length > 1 ? fail("file", "several-instruments", {known: listed(groups)}) : undefined;
  const exact = groups.find(({id}) => keyOf(id) === keyOf(choice));
  const matches = exact ? [exact] : groups.filter(({aliases}) => aliases.has(keyOf(choice)));
  if (matches.length > 1) fail("file", "several-instruments", {known: listed(matches)});
  return matches[0] ?? fail("instrument", "not-one-of", {value: quoted(choice), known: listed(groups)});
}
