import {execFileSync} from "node:child_process";
import * as heavy from "../test/support/heavy.js";
import {scenarioOf} from "./growth.js";
import {built, type Finding, ms} from "./measure.js";

const BOUND = 15;

/** CPU time in milliseconds, which a busy machine changes little. Refusing bad input counts as finishing. */
async function cpuTime(job: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  try {
    await job();
  } catch (error) {
    if ((error as Error).name !== "InputError") throw error;
  }
  const {user, system} = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Ten times the input, up to `size`, after a warm-up. */
async function growthOf<Input>(
  what: string,
  size: number,
  make: (size: number) => Input,
  read: (input: Input) => unknown,
): Promise<Finding> {
  const [few, many] = [make(size / 10), make(size)];
  await cpuTime(() => read(few));
  const [small, large] = [await cpuTime(() => read(few)), await cpuTime(() => read(many))];
  return {
    job: `${what}: ${size / 10} → ${size}`,
    measured: `${(large / small).toFixed(1)}× the time (${ms(large)})`,
    target: `${BOUND}×`,
    met: large / small <= BOUND,
  };
}

async function atOnce(job: string, run: () => unknown): Promise<Finding> {
  const time = await cpuTime(run);
  return {job, measured: ms(time), target: "100 ms", met: time <= 100};
}

/** The CPU seconds of a whole process that runs `program`, with `input` on its standard input. */
function processTime(program: string, input: string): number {
  const report = `process.on("exit", () => {
    const {user, system} = process.cpuUsage();
    console.log((user + system) / 1e6);
  });`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", report + program], {input});
  return Number(String(output).trim().split("\n").at(-1));
}

function runAgainstSimulate(): Finding {
  const input = JSON.stringify(scenarioOf({orders: 20_000, holdings: 5}, "sales and tax"));
  const library = processTime(
    `import {readFileSync} from "node:fs";
    import {simulate} from "./build/index.js";
    simulate(JSON.parse(readFileSync(0, "utf8")));`,
    input,
  );
  const command = processTime(
    'process.argv = ["node", "fundcost", "run", "-"]; await import("./build/cli.js");',
    input,
  );
  return {
    job: "`fundcost run`, 20,000 orders with sales and tax, 5 holdings",
    measured: `${(command / library).toFixed(2)}× \`simulate\` (${command.toFixed(1)} s against ${library.toFixed(1)} s)`,
    target: "2×",
    met: command <= 2 * library,
  };
}

/** Input that is long, deep, or small but names a vast range. */
export async function heavyInput(): Promise<Finding[]> {
  const {openSheets, readJson} = await built<typeof import("../lib/files/index.js")>("files");
  const {simulate} = await built<typeof import("../lib/index.js")>("index");
  const linked = heavy.xlsxWith({after: '<hyperlinks><hyperlink ref="C1:XFD1048576" location="A1"/></hyperlinks>'});
  const beyond = heavy.xlsxWith({rows: '<row r="900000000"><c r="A900000000"><v>1</v></c></row>'});
  const deep = heavy.nestedJson(100_000);
  await openSheets(heavy.xlsxWith({}));
  return [
    await atOnce("XLSX with a hyperlink over the whole sheet", () => openSheets(linked)),
    await atOnce("XLSX with a row beyond the grid", () => openSheets(beyond)),
    await atOnce("JSON nested 100,000 deep", () => readJson(deep)),
    await growthOf("XLSX, formatted empty rows", 250_000, heavy.withFormattedRows, openSheets),
    await growthOf("CSV, blank lines ending in CR", 200_000, heavy.withBlankLines, openSheets),
    await growthOf("HTML, rows with `colspan`", 30_000, heavy.withColspans, openSheets),
    await growthOf("`simulate`, wrong price points", 70_000, heavy.withWrongPoints, simulate),
    runAgainstSimulate(),
  ];
}
