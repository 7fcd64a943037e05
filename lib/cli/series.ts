import {
  firstDataSheet,
  openSheets,
  type ReadingOptions,
  readSeries,
  rivalSheets,
  type SeriesReading,
} from "../files/index.js";
import type {ProblemCode} from "../index.js";
import {UsageError} from "./io.js";

export const SERIES_OPTIONS = {
  sheet: {type: "string"},
  "date-column": {type: "string"},
  "value-column": {type: "string"},
  "date-order": {type: "string"},
  decimal: {type: "string"},
  duplicates: {type: "string"},
  instrument: {type: "string"},
} as const;

type Flags = {[Name in keyof typeof SERIES_OPTIONS]?: string | undefined};

const ANSWERS: Partial<Record<ProblemCode, string>> = {
  "which-date-column": "--date-column with its number or heading",
  "which-value-column": "--value-column with its number or heading",
  "which-date-order": "--date-order dmy, mdy or ymd",
  "which-of-mixed-dates": "--date-order dmy or mdy to read one kind and skip the other",
  "which-decimal-mark": "--decimal point or --decimal comma",
  "which-duplicate": "--duplicates first or --duplicates last",
  "several-instruments": '--instrument with one of them, or --instrument "*" if they are all the same one',
};

export function choice<Name extends string, Value extends string>(
  flags: {[Key in NoInfer<Name>]?: string | undefined},
  name: Name,
  ...known: Value[]
): Value | undefined {
  const given = flags[name];
  if (given === undefined || known.includes(given as Value)) return given as Value | undefined;
  throw new UsageError(`--${name}: "${given}" is not one of ${known.join(", ")}`);
}

const MOST_NOTES = 20;

function notesOn({columns, chosen, skipped, jumps}: SeriesReading): string[] {
  const column = (place: unknown) =>
    `column ${place}${columns[Number(place) - 1] ? ` ${JSON.stringify(columns[Number(place) - 1])}` : ""}`;
  const capped = (notes: string[], what: string) => [
    ...notes.slice(0, MOST_NOTES),
    ...(notes.length > MOST_NOTES ? [`${notes.length} ${what} in all`] : []),
  ];
  return [
    ...(columns.length > 2
      ? [
          `values are from ${column(chosen.valueColumn)}${chosen.nominalColumn ? `, divided by ${column(chosen.nominalColumn)}` : ""}`,
        ]
      : []),
    ...capped(
      skipped.map(({row, reason, text}) => `row ${row} skipped (${reason}): ${text}`),
      "rows skipped",
    ),
    ...capped(
      jumps.map(({date, from, to}) => `warning: suspicious jump on ${date}, from ${from} to ${to}`),
      "suspicious jumps",
    ),
  ];
}

/** The file as read, a "date,value" line for each day. What was skipped or looks wrong goes to `note`. */
export async function seriesText(bytes: Uint8Array, flags: Flags, note: (text: string) => void): Promise<string> {
  const decimal = choice(flags, "decimal", "point", "comma");
  const options: ReadingOptions = {
    dateColumn: flags["date-column"],
    valueColumn: flags["value-column"],
    dateOrder: choice(flags, "date-order", "dmy", "mdy", "ymd"),
    decimalMark: decimal && (decimal === "point" ? "." : ","),
    duplicates: choice(flags, "duplicates", "first", "last"),
    instrument: flags.instrument,
  };
  const sheets = await openSheets(bytes);
  const name = choice(flags, "sheet", ...sheets.map((sheet) => sheet.name));
  const rivals = name === undefined ? rivalSheets(sheets, options) : [];
  if (rivals.length) {
    const known = rivals.map((place) => JSON.stringify(sheets[place]?.name)).join(", ");
    throw new UsageError(`file: holds different prices on several sheets: ${known}. Pass --sheet with one of them`);
  }
  const sheet = sheets.find((one) => one.name === name) ?? sheets[firstDataSheet(sheets)] ?? {name: "", rows: []};
  if (sheets.length > 1 && !name) note(`reading the sheet ${JSON.stringify(sheet.name)}; --sheet chooses another`);
  const reading = readSeries(sheet, options);
  if (reading.problem) {
    const {field, message, code} = reading.problem;
    const subject = field.replace(/^(date|value)Column$/, "--$1-column").replace(/^instrument$/, "--instrument");
    throw new UsageError(`${subject}: ${message}${ANSWERS[code] ? `. Pass ${ANSWERS[code]}` : ""}`);
  }
  for (const text of notesOn(reading)) note(text);
  return reading.points.map((point) => point.join(",")).join("\n");
}
