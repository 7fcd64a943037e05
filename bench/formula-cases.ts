// Writes seeded formulas with HyperFormula's answers, so that the tests need not import it.
// Run with: npx tsx bench/formula-cases.ts && npm run format
import {writeFileSync} from "node:fs";
import {randomLcg} from "d3-random";
import {HyperFormula} from "hyperformula";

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
writeFileSync("lib/notebook/formula/engine-cases.json", `${JSON.stringify(cases, null, 2)}\n`);
