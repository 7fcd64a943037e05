import {validate} from "../../basics/validate.js";
import {mayBeDate} from "../formats/layout.js";
import {cellText, type Sheet} from "../formats/sheet.js";
import {readKnown} from "./layouts/known.js";
import {withOpening} from "./openings.js";
import {withheld} from "./proposal.js";
import {optionsSchema, type StatementOptions, type StatementReading} from "./reading.js";
import {readUnknown} from "./unknown.js";
import {readHeading} from "./words.js";

export type {StatementOptions, StatementReading};

/** The lines of words above the first header or dated row. */
function titleOf([sheet]: readonly Sheet[]): string | undefined {
  const lines: string[] = [];
  for (const row of sheet?.rows.slice(0, 20) ?? []) {
    const cells = [...new Set(row.map(cellText).filter(Boolean))];
    if (cells.length > 2 || (cells.length > 1 && (cells.every(readHeading) || mayBeDate(cells[0])))) break;
    if (cells.length) lines.push(cells.join(" "));
  }
  return lines.join("\n").slice(0, 1000) || undefined;
}

/** While the instrument is open, the proof is of all the rows together, which have no one balance. */
function readAndProve(sheets: readonly Sheet[], options: StatementOptions): StatementReading {
  const reading = readUnknown(sheets, options);
  if (reading.problem?.code !== "which-instrument") return reading;
  const {checked, mismatches} = readUnknown(sheets, {...options, instrument: "*"}).proof;
  const proof = {checked: {...checked, balance: 0}, mismatches: mismatches.filter(({check}) => check !== "balance")};
  return {...reading, proof};
}

/** Reads an account's deals from a file's sheets. What the file leaves open comes back as `problem`. */
export function readStatement(sheets: readonly Sheet[], given: StatementOptions = {}): StatementReading {
  const options = validate(optionsSchema, given, "options");
  // Whoever picks another table or a column's meaning is reading the file by hand.
  const isByHand = (options.table ?? 1) > 1 || Object.keys(options.columns ?? {}).length > 0;
  const known = isByHand ? undefined : readKnown(sheets, options);
  const reading = known ?? {title: titleOf(sheets), ...readAndProve(sheets, options)};
  return withheld(withOpening(reading, options), options);
}
