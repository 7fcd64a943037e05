import {cellText, type Sheet} from "../formats/sheet.js";
import type {StatementHolding, StatementOptions, StatementReading} from "./reading.js";
import {readStatement} from "./statement.js";

/** A statement read for all its instruments at once. */
export interface WholeStatement extends StatementReading {
  /** Whether the words at its top say that the account is an ИИС. */
  readonly namesIis: boolean;
}

const IIS = /(^|[^\p{L}])иис($|[^\p{L}])|индивидуальн\S+ инвестиционн\S+ сч[её]т/iu;
const TOP_ROWS = 15;
/** Questions that only arise when one list of orders is wanted. */
const OF_ONE_LIST = ["which-instrument", "which-currency", "which-opening-cost"];

/** What each row was read as, whichever instrument and currency it is in. */
function everyRow(sheets: readonly Sheet[], options: StatementOptions, {rows, holdings}: StatementReading) {
  const currencies = [...new Set(holdings.flatMap(({currency}) => currency ?? []))];
  const readings = (currencies.length > 1 ? currencies : [undefined]).map(
    (currency) => readStatement(sheets, {...options, instrument: "*", currency}).rows,
  );
  return rows.map((row, i) => readings.map((all) => all[i]).find((one) => one?.skipped !== "other-currency") ?? row);
}

/** The site's own export is one list in the sheet's order, whatever its rows name. */
function holdingsOf({
  origin,
  orders,
  proposal,
  currency,
  holdings,
  undealt = [],
}: StatementReading): StatementHolding[] {
  const all = proposal ?? orders;
  if (all.length && (origin || !holdings.length)) return [{label: "", instrument: {}, currency, orders: all}];
  return [...holdings, ...undealt];
}

/**
 * Reads every instrument of a statement into `holdings`, with those that were held throughout and have no deal.
 * Opening balances are left for the caller to ask about.
 */
export function readEveryInstrument(sheets: readonly Sheet[], options: StatementOptions = {}): WholeStatement {
  const reading = readStatement(sheets, options);
  const top = sheets[0]?.rows.slice(0, TOP_ROWS).flat().map(cellText).join(" ") ?? "";
  const whole = {...reading, holdings: holdingsOf(reading), namesIis: IIS.test(top)};
  const code = reading.problem?.code ?? "";
  if (!OF_ONE_LIST.includes(code) && !(code === "no-deals" && reading.undealt?.length)) return whole;
  const problems = reading.holdings.flatMap(({problem}) => problem ?? []);
  const problem = problems.find((one) => one.code !== "which-reading") ?? problems[0];
  return {...whole, problem, rows: everyRow(sheets, options, reading)};
}
