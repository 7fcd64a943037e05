import {doubtText, type StatementReading} from "../files/index.js";
import type {Problem, ProblemCode} from "../index.js";

const MOST_LISTED = 20;

const ANSWERS: Partial<Record<ProblemCode, string>> = {
  "which-table": "--table with its number",
  "which-currency": "--currency with one of them",
  "which-sign": "--purchases negative or --purchases positive (a debit is negative), or --column N=type",
  "which-opening-cost":
    "--opening-cost with the sum that was paid for them, and --opening-date YYYY-MM-DD if you know when",
  "which-column": "--column with a number and its meaning, such as --column 3=amount",
  "no-deal-size": "--column N=amount or --column N=units",
  "no-dates": "--column N=date",
  "which-date-order": "--date-order dmy, mdy or ymd",
  "which-of-mixed-dates": "--date-order dmy or mdy to read one kind and skip the other",
  "which-decimal-mark": "--decimal point or --decimal comma",
};

/** An option as it is typed in a POSIX shell. */
function typed(option: string, value: string): string {
  const line = value.replace(/\s+/g, " ");
  const quoted = /["$`\\!]/.test(line) ? `'${line.replaceAll("'", "'\\''")}'` : `"${line}"`;
  return `--${option}${line.startsWith("-") ? "=" : " "}${quoted}`;
}

const indented = (lines: readonly string[]) => lines.map((line) => `  ${line}`);
const capped = (lines: readonly string[]) =>
  lines.length > MOST_LISTED ? [...lines.slice(0, MOST_LISTED), `and ${lines.length - MOST_LISTED} more`] : lines;

function doubtLines({doubts, rows, tables, table}: StatementReading): string[] {
  const doubted = new Set(doubts.flatMap((doubt) => doubt.rows));
  const shown = rows.filter(({row}) => doubted.has(row));
  const has = (code: string) => doubts.some((doubt) => doubt.code === code);
  const others = tables.flatMap((name, i) =>
    i + 1 === table ? [] : `--table ${i + 1} to read ${JSON.stringify(name)}`,
  );
  const row = shown[0]?.row;
  return [
    "file: can be read only by guessing:",
    ...indented(doubts.map((doubt) => doubtText(doubt))),
    ...(shown.length ? ["The proposed reading of those rows:"] : []),
    ...indented(capped(shown.map(({row, order, text}) => `row ${row}, ${order?.type ?? "skipped"}: ${text}`))),
    "Pass --confirm to accept the proposed reading.",
    ...(has("side-from-sign") ? ["Or pass --purchases negative or --purchases positive (a debit is negative)."] : []),
    ...(row
      ? [`Or say what each row is: --row ${row}=buy, --row ${row}=sell, --row ${row}=payout or --row ${row}=skip.`]
      : []),
    ...(has("other-table") ? others.map((other) => `Or pass ${other}.`) : []),
  ];
}

/** Why a statement was not read, with the options that settle it. */
export function refusalText({field, message, code}: Problem, reading: StatementReading): string {
  if (code === "which-reading") return doubtLines(reading).join("\n");
  const subject = field.replace(/^(table|instrument|currency|column|row)s?$/, "--$1");
  if (code !== "which-instrument") return `${subject}: ${message}${ANSWERS[code] ? `. Pass ${ANSWERS[code]}` : ""}`;
  return [
    `${subject}: has deals in several instruments. Pass --instrument with one of them:`,
    ...indented(reading.instruments.map((name) => typed("instrument", name))),
    "Or pass --all for each of them, or --instrument '*' if they are all the same one.",
  ].join("\n");
}

const CHECKS = {
  amount: {counted: "amounts against units × price", stated: "an amount", computed: "units × price is"},
  balance: {
    counted: "closing balances",
    stated: "a closing balance",
    computed: "the opening balance and the deals give",
  },
  total: {counted: "totals", stated: "a total", computed: "the rows add up to"},
} as const;

/** That the reading adds up, or where it does not. */
export function proofLines({checked, mismatches}: StatementReading["proof"]): readonly string[] {
  const counts = (["amount", "balance", "total"] as const)
    .filter((check) => checked[check])
    .map((check) => `${CHECKS[check].counted}: ${checked[check]}`);
  if (!counts.length) return ["the file has no figures to check the reading against"];
  if (!mismatches.length) return [`the reading adds up (checked ${counts.join("; ")})`];
  const lines = mismatches.map(({check, rows, instrument, stated, computed}) => {
    const place = [instrument, rows.length && `row ${rows.slice(0, MOST_LISTED).join(", ")}`]
      .filter(Boolean)
      .join(", ");
    return `${place || "the file"} has ${CHECKS[check].stated} of ${stated}, but ${CHECKS[check].computed} ${computed}`;
  });
  return ["the reading does not add up:", ...indented(capped(lines))];
}
