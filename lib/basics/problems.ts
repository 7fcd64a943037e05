/** Every cause for which input is turned down, with its English wording. `{name}` stands for a detail. */
const MESSAGES = {
  required: "is required",
  "unknown-field": "is not a known field; the known ones are {known}",
  "wrong-type": "must be of type {expected}",
  "not-one-of": "{value} is not one of {known}",
  "not-a-number": "{value} is not a decimal number such as 1000.50",
  "inexact-number": "{value} is not exact as a JSON number; put it in quotes",
  "not-positive": "must be more than 0, not {value}",
  "too-small": "must be at least {limit}",
  "too-large": "must be at most {limit}",
  "too-many-decimals": "{value} has more than {limit} decimal places",
  "too-few": "needs at least {limit}",
  "too-many": "has more than the limit of {limit}",
  "too-deep": "is nested more than {limit} levels deep",
  "cell-too-long": "has a cell of more than {limit} characters",
  "too-many-faults": "has too many faults to list",
  "bad-text": "{value} does not have the form {expected}",
  "formula-syntax": "{value} does not belong at this place in the formula",
  "formula-unfinished": "the formula is unfinished: a value or a closing bracket is missing",
  "formula-comma":
    "the comma in {value} could be part of a number or separate arguments; put a semicolon between arguments, and no separator between thousands",
  "formula-too-long": "a formula or its text may have at most {limit} characters",
  "formula-too-deep": "brackets are nested more than {limit} deep",
  "formula-too-much-work": "the formulas need too much computing",
  "formula-unknown-name": "there is no name {name}",
  "formula-unknown-function": "there is no function {name}",
  "formula-arguments": "{name} has the wrong number of arguments",
  "formula-needs-number": "a number is needed, not {value}",
  "formula-needs-date": "a date is needed, not {value}",
  "formula-zero-divisor": "division by zero",
  "formula-overflow": "a number or a power is too large",
  "formula-date-range": "the date must be from {from} to {to}",
  "formula-no-answer": "{name} has no answer for these values",
  "formula-nothing-above": "there is no value in the row above",
  "formula-no-today": "TODAY needs to be told the day: set the notebook’s `today`",
  "formula-text-format": "TEXT has no format {format}; it takes formats such as 0.00, #,##0, 0.0% and dd.mm.yyyy",
  "formula-no-results": "a fund’s results cannot be used here",
  "not-a-date": "{value} is not a real date in the form YYYY-MM-DD",
  "date-out-of-range": "{value} is outside the years 1990 to 2100",
  "before-start": "{value} is before {start}",
  "after-end": "{value} is after {end}",
  "not-a-plain-plan": "is an exchange, a fund event or a sale in securities, which this analysis does not cover",
  duplicate: "{value} occurs twice",
  "newer-version": "version {value} is newer than this release, which reads version 1",
  "units-or-amount": "a sale takes exactly one of units, an amount or a share",
  "securities-only": "applies only to an order that is paid in securities",
  "one-deal-only": "this date belongs to one deal, so a repeating order cannot have it",
  "all-at-once": "takes all the units, once",
  "no-consent-needed": "does not apply, as an unqualified holder is not asked for consent",
  "stated-repeats": "belongs to one deal, so a repeating order cannot have it",
  "rises-too-far": "takes the amount beyond 10^15",
  "no-split": "a ratio of 1 changes nothing: 10 turns each unit into ten, and 0.1 turns ten into one",
  "too-many-orders": "come to more than {limit} after repetition",
  "portfolio-orders": "take the portfolio past its limit of {limit} orders, repetitions included",
  "portfolio-holdings": "take the portfolio past its limit of {limit} holdings",
  "prices-or-market": "is required, as this holding has no prices and the portfolio has no market",
  "account-missing": "is required: it is the place in holdings of the fund that is really held",
  "iis-cannot-hold": "cannot be on an ИИС, which holds only Russian open-ended and exchange-traded funds",
  "iis-too-many": "opens on {date}, when {limit} others are open, and a person may have only {limit} ИИС at once",
  "iis-needs-tax": 'needs "tax": "auto", as an ИИС changes nothing but tax',
  "iis-needs-roubles": "needs the currency RUB, as an ИИС is kept in roubles",
  "iis-needs-resident": "is only for an individual who is a tax resident of Russia",
  "iis-too-old": "{value} is before {start}, and an ИИС opened earlier follows other rules, which are not covered",
  "iis-opened-late": "{value} is after the first order, of {date}",
  "not-for-iis": "is not covered by this analysis, which knows nothing of an ИИС's term and refunds",
  "iis-early-sale":
    "the sale of {date} takes money out of the ИИС without closing it; only a sale of everything, with no purchase after it, can take money out",
  "iis-units-left":
    "the sale of {date} cannot close the ИИС, as the last purchase's units are not entered yet; file it a few days later",
  "rate-missing": "is required, as roubles and dollars must be converted",
  "rate-vanishes": "rounds to zero on {date}",
  "market-missing": "is required, as holding {holding} has neither prices nor a market of its own",
  "path-starts-late": "starts on {start}, but a value is needed for {date}",
  "tier-gap": "leaves a gap: this tier must start at {expected}",
  "tier-overlap": "overlaps the tier before: this tier must start at {expected}",
  "not-rising": "must be above the one before it, {previous}",
  "date-or-size": "a fee changes either on dates or with the fund's size, not both",
  "tier-empty": "must end after it starts",
  "tier-unbounded": "only the last tier may be open-ended",
  "tier-bounded": "leaves everything above {value} without a rate: the last tier must be open-ended",
  "timing-order":
    "is impossible: an order is accepted, then entered, and priced no later than its entry; a sale is not priced before it is accepted",
  "not-json": "is not valid JSON ({cause})",
  "unpacked-too-large": "is larger than the limit of {limit} MB once unpacked",
  "too-many-rows": "has more than the limit of {limit} rows",
  "old-excel": "has a password. Open it in Excel and save a copy without one",
  "damaged-file": "is damaged or cut short",
  "unknown-format": "is not in a format that can be read: CSV, TSV, XLSX, XLS, HTML, JSON or XML",
  "pdf-file":
    "is a PDF, which cannot be read. Ask your broker or management company for the same report in Excel (XLSX or XLS), HTML or CSV",
  "open-quote": "opens a quotation mark that is never closed",
  "no-dates": "is empty, or has no rows with dates",
  "no-values": "has no row with both a date and a positive value",
  "not-a-showcase": "is not the Bank of Russia's showcase of funds: no sheet has its headings and funds",
  "showcase-undated": "does not give the showcase's date, in a sheet's name or above its headings",
  "showcase-columns": "must have exactly one column for each of {known}",
  "nothing-understood": "needs a rate, as the lines that were understood give none",
  "which-date-column": "has several columns of dates: {known}",
  "which-value-column": "does not show which column holds the unit price or rate: {known}",
  "which-date-order": "{value} could be read with its day, month and year in more than one order",
  "which-of-mixed-dates": "{value} has the day first, but row {other} has the month first",
  "several-instruments": "holds the prices of more than one fund or currency: {known}",
  "which-decimal-mark": "{value} could have a decimal mark or a thousands separator",
  "which-table": "has several tables of deals: {known}",
  "which-instrument": "has deals in several instruments: {known}",
  "which-currency": "has deals in several currencies: {known}",
  "which-sign": "does not say whether it is a purchase or a sale",
  "which-reading": "can be read only by guessing: {doubts}",
  "which-opening-cost": "opens with a balance of {units} units, and does not say what they cost",
  "opening-too-late": "must be before the first deal, on {date}",
  "which-column": "has several columns that could mean the same: {known}",
  "no-deal-size": "has no column of amounts or units",
  "no-deals": "has no purchase, sale or payout that can be read",
  "which-duplicate": "has the same date as row {other}, another value, and no time to tell which is later",
  "extra-cells": "has more cells than the header; a number with a comma may have lost its quotation marks",
  circle: "depends on itself: {chain}",
  "uses-faulty": "depends on {place}, which has an error",
  "long-chain": "is in a chain of more than {limit} formulas that wait for each other",
  "too-much-simulation": "takes too much calculation: use fewer steps, funds or orders",
  "no-such-holding": "{value} is neither a fund of this notebook nor a number from 1 to {limit}",
  "several-holdings": "{value} fits several funds; give the fund's number instead",
  "no-return": "these orders have no rate of return",
  "unfit-name": "{value} cannot be a name: use letters, digits and _, start with a letter, and avoid reserved words",
  "not-a-named-value": "{value} is not one of the notebook's names",
  "no-figure-here": "has no decimal or date of the scenario to stand for",
  "not-a-figure": "gives {value}, which is neither a number nor a date",
  "one-sheet": "must include the sheet exactly once",
  "history-missing": "must be an imported history, a table of dates and values",
  "history-short": "is too short: it must cover at least {days} days",
  "damaged-link": "is damaged or cut short",
  "file-too-large": "is larger than the limit of {limit} MB",
  "window-order": "windows must end on or after their first day, and must not overlap",
} as const;

export type ProblemCode = keyof typeof MESSAGES;
export type Details = Readonly<Record<string, string | number>>;

export interface Problem {
  /** The field or row, such as `orders[2].amount`. Empty when the whole input is at fault. */
  readonly field: string;
  readonly code: ProblemCode;
  readonly details: Details;
  /** The cause in English, without the field. */
  readonly message: string;
}

export function problem(field: string, code: ProblemCode, details: Details = {}): Problem {
  const message = MESSAGES[code].replace(/\{(\w+)\}/g, (_, name: string) => String(details[name]));
  return {field, code, details, message};
}

/** Bad input. A refused order is a result and never throws. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map(({field, message}) => (field ? `${field}: ${message}` : message)).join("\n"));
    this.problems = problems;
  }
}

export function fail(field: string, code: ProblemCode, details?: Details): never {
  throw new InputError([problem(field, code, details)]);
}

/** A value as a message quotes it: short, and on one line. */
export function quoted(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "[…]" : "{…}";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}
