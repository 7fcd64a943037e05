import {parseArgs} from "node:util";
import {readCatalogue} from "../catalogue/index.js";
import {readJson} from "../files/index.js";
import {getFund} from "../index.js";
import {catalogueText} from "./catalogue.js";
import {checkText, schemaText} from "./definitions.js";
import {note, readInput, UsageError} from "./io.js";
import {ORDERS_OPTIONS, ordersText} from "./orders.js";
import {runText} from "./run.js";
import {SERIES_OPTIONS, seriesText} from "./series.js";

const HELP = `fundcost: what an investment really costs, by each fund's own rules

  fundcost run FILE [--json]    compare the holdings of a scenario or notebook, or add up a portfolio;
                                --json prints the whole result
  fundcost series FILE          read prices or rates (CSV, TSV, XLSX, XLS, HTML, JSON, XML) and print
                                "date,value" lines, oldest first
  fundcost orders FILE          read a statement, in the same formats, and print its orders as JSON, oldest first
  fundcost catalogue FILE       list the funds of the Bank of Russia's showcase; --json prints their definitions
  fundcost fund ID              print a built-in fund's definition
  fundcost check FILE           validate a fund's definition, a scenario or a portfolio
  fundcost schema FORMAT        print the JSON Schema of a fund, scenario or portfolio

Options of series, for what a file leaves open:
  --date-column, --value-column   a column's number (from 1) or heading
  --date-order dmy|mdy|ymd        --decimal point|comma
  --duplicates first|last         --sheet NAME
  --instrument CODE|NAME          one fund or currency of several; "*" takes all the rows

Options of orders, besides --date-order, --decimal, --sheet and --instrument:
  --table NUMBER                  --currency CODE
  --purchases negative|positive   the sign of a purchase, where no word names the side
  --column COLUMN=MEANING         such as 3=amount or Fee=ignore; may be repeated
  --all                           every instrument, each with its name, ISIN, ticker and orders
  --opening-cost SUM              what the opening balance cost; --opening-date says when it was bought
  --confirm                       accept a reading that is in doubt
  --row NUMBER=KIND               what a row is: buy, sell, payout or skip; may be repeated

FILE may be - for standard input. Bad input exits 1; a refused order is a result, not an error.`;

const OPTIONS = {
  help: {type: "boolean", short: "h"},
  json: {type: "boolean"},
  ...SERIES_OPTIONS,
  ...ORDERS_OPTIONS,
} as const;

function parse(args: string[]) {
  try {
    return parseArgs({args, options: OPTIONS, allowPositionals: true});
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(". ")[0]}; see fundcost --help`);
  }
}

type Options = ReturnType<typeof parse>["values"];

/** Text, whole or in pieces. */
type Output = string | Generator<string>;

const COMMANDS = new Map<string, (operand: string, options: Options) => Promise<Output>>([
  ["run", async (file, {json}) => runText(readJson(await readInput(file)), json)],
  [
    "catalogue",
    async (file, {json}) => {
      const catalogue = await readCatalogue(await readInput(file));
      return json ? JSON.stringify(catalogue, null, 2) : catalogueText(catalogue);
    },
  ],
  ["fund", async (id) => JSON.stringify(getFund(id), null, 2)],
  ["check", async (file) => checkText(readJson(await readInput(file)))],
  ["schema", async (format) => schemaText(format)],
  ["orders", async (file, options) => ordersText(await readInput(file), options, note)],
  ["series", async (file, options) => seriesText(await readInput(file), options, note)],
]);

/** Runs a command line and returns what it prints. */
export async function runCommand(args: string[]): Promise<Output> {
  const {
    values,
    positionals: [name, operand, ...extra],
  } = parse(args);
  if (values.help || name === "help") return HELP;
  const command = COMMANDS.get(name ?? "");
  if (!command)
    throw new UsageError(`${name ? `unknown command "${name}"` : "a command is required"}; see fundcost --help`);
  if (operand === undefined || extra.length) throw new UsageError(`${name} takes one argument; see fundcost --help`);
  return command(operand, values);
}
