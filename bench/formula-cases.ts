// Writes seeded formulas with HyperFormula's answers, so that the tests need not import it.
// Run with: npx tsx bench/formula-cases.ts && npm run format
import {writeFileSync} from "node:fs";
import {randomLcg} from "d3-random";
import {HyperFormula} from "hyperformula";
import {calendarOf} from "../lib/basics/calendar.js";
import {dayOf, toIso} from "../lib/basics/day.js";

const random = randomLcg(0.15);
const whole = (from: number, to: number) => from + Math.floor(random() * (to - from + 1));
const amount = () => whole(-9_999_999, 9_999_999) / 1000;
const date = () => `DATE(${whole(1995, 2060)},${whole(-5, 20)},${whole(25, 33)})`;
const days = (formula: string) => `${formula}-DATE(2000,1,1)`;
const each = (names: string, args: () => unknown[]) => names.split(" ").map((name) => `${name}(${args().join(",")})`);

const round = () => [
  `${amount()}+${amount()}*${whole(1, 99)}%-${amount()}/${whole(1, 9)}`,
  `-${whole(1, 5)}^${whole(1, 3)}^2+1.${whole(1, 99)}^-${whole(1, 9)}.5`,
  `IF(OR(${amount()}>=0,AND(${amount()}<0,NOT(${whole(1, 2)}<>1))),1,2)`,
  ...each("SUM MIN MAX AVERAGE", () => [amount(), amount(), amount()]),
  ...each("ROUND ROUNDUP ROUNDDOWN TRUNC", () => [amount(), whole(-2, 2)]),
  ...each("CEILING FLOOR", () => [amount(), whole(1, 50)]),
  ...each("MROUND MOD", () => [Math.abs(amount()), whole(1, 50)]),
  ...each("INT SQRT", () => [Math.abs(amount())]),
  ...each("ABS", () => [amount()]),
  ...each("POWER", () => [whole(1, 300) / 100, whole(-50, 50) / 10]),
  ...each("YEAR MONTH DAY", () => [date()]),
  ...each("EDATE EOMONTH", () => [date(), whole(-40, 40)]).map(days),
  ...each("FV PV PMT", () => [`${whole(0, 8) / 4}%`, whole(1, 240), amount(), amount(), whole(0, 1)]),
];

const formulas = Array.from({length: 12}, round)
  .flat()
  .map((formula) => `=${formula}`);
const book = HyperFormula.buildFromArray(
  formulas.map((formula) => [formula]),
  {licenseKey: "gpl-v3", smartRounding: false},
);
const cases = Object.fromEntries(formulas.map((formula, row) => [formula, book.getCellValue({sheet: 0, col: 0, row})]));

const serial = (day: number) => day - dayOf(1899, 12, 30);
/** For a function that the engine spells otherwise: its formula, over a table that starts in A2. */
const answerOf = (formula: string, table: number[][] = []) =>
  HyperFormula.buildFromArray([[formula], ...table], {licenseKey: "gpl-v3", smartRounding: false}).getCellValue({
    sheet: 0,
    col: 0,
    row: 0,
  });

// The engine knows no country, so it is given every day off as a holiday, and no weekend.
for (const country of ["RU", "BY"] as const) {
  const working = new Set(calendarOf(country).days);
  const daysOff = Array.from({length: 4383}, (_, i) => dayOf(2014, 1, 1) + i).filter((day) => !working.has(day));
  for (let i = 0; i < 30; i++) {
    const [start, count] = [whole(dayOf(2015, 1, 1), dayOf(2024, 12, 31)), i % 2 ? whole(-5, 5) : whole(-200, 200)];
    cases[`=${days(`WORKDAY(${toIso(start)},${count},"${country}")`)}`] = answerOf(
      `=${days(`WORKDAY.INTL(${serial(start)},${count},"0000000",A2:A${daysOff.length + 1})`)}`,
      daysOff.map((day) => [serial(day)]),
    );
  }
}

for (let i = 0; i < 40; i++) {
  const paid = Array.from({length: whole(1, 6)}, () => -whole(1000, 90_000));
  const sums = [...paid, Math.round((paid.reduce((a, b) => a + b) * -whole(90, 180)) / 100)];
  const dates = sums.map((_, place) => dayOf(2015, 1, 1) + 300 * place + whole(0, 100));
  const guess = i % 2 ? `,${whole(1, 30) / 100}` : "";
  cases[`=XIRR({${sums}},{${dates.map(toIso)}}${guess})`] = answerOf(
    `=XIRR(A2:A${sums.length + 1},B2:B${sums.length + 1}${guess})`,
    dates.map((day, place) => [sums[place] ?? 0, serial(day)]),
  );
}

for (let i = 0; i < 4; i++)
  for (const formula of each("FV PV PMT", () => [`${whole(1, 8) / 4}%`, whole(1, 240), "", amount(), ""]))
    cases[`=${formula}`] = answerOf(`=${formula}`);

writeFileSync("lib/notebook/formula/engine-cases.json", `${JSON.stringify(cases, null, 2)}\n`);
