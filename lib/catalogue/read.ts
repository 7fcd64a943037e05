import {fail, quoted} from "../basics/problems.js";
import type {Sheet} from "../files/formats/sheet.js";
import {tickerOf} from "./aliases.js";
import {readChannels} from "./channels.js";
import {defineFund} from "./definition.js";
import {assetsOf, currencyOf, strategyOf} from "./describe.js";
import type {Catalogue, CatalogueFund, FundType} from "./entry.js";
import {readFee, readPayouts, readSuccessFee} from "./fees.js";
import {Findings} from "./findings.js";
import {dayOf} from "./ranges.js";
import {linesOf, saysNone} from "./rates.js";
import {READINGS} from "./readings.js";
import {highestRatesIn} from "./unread-range.js";
import {dateIn, latestMonth, monthOf, type Row} from "./workbook.js";

const TYPES: [RegExp, FundType][] = [
  [/^(?:открыт|ОПИФ)/i, "open-ended"],
  [/^(?:интервальн|ИПИФ)/i, "interval"],
  [/^(?:биржев|БПИФ)/i, "exchange-traded"],
  [/^(?:закрыт|ЗПИФ)/i, "closed-end"],
];

const FUNDS_AT_A_TIME = 20;

function whyNotModelled(type: FundType, status: string): CatalogueFund["notModelled"] {
  if (type === "closed-end") return "closed-end";
  if (/^(?:сформирован|действу)/i.test(status)) return undefined;
  return /прекращ|исключ|ликвид/i.test(status) ? "winding-up" : "forming";
}

/** One row of the showcase as a fund. */
export function readFund(row: Row, asOf: string): CatalogueFund {
  const number = row.number
    .replace(/\s*-\s*\d{5,}$/, "")
    .padStart(4, "0")
    .slice(0, 40);
  const name = row.name.replace(/\s+/g, " ");
  const type =
    TYPES.find(([words]) => words.test(row.type))?.[1] ??
    fail(`№ ${number}`, "not-one-of", {value: quoted(row.type), known: "Открытый, Интервальный, Биржевой, Закрытый"});
  const benchmark = row.benchmark && !saysNone(row.benchmark) ? row.benchmark : undefined;
  const otherCurrency = currencyOf(name, benchmark);
  const strategy = strategyOf(row.strategy);
  const isin = /[A-Z]{2}[A-Z\d]{9}\d/.exec(row.isin)?.[0];
  const ticker = tickerOf(isin);
  const listed = {
    number,
    name,
    manager: row.manager,
    ...(isin && {isin}),
    ...(ticker && {ticker}),
    type,
    ...(benchmark && {benchmark}),
    ...(strategy && {strategy}),
    returns: row.returns ?? {},
    assets: assetsOf(name, benchmark, strategy),
    paysOut: !!row.payouts && !saysNone(row.payouts),
    ...(otherCurrency && {otherCurrency}),
  };
  const notModelled = whyNotModelled(type, row.status);
  if (notModelled) return {...listed, notModelled, fund: null, unread: []};

  const findings = new Findings();
  const day = dayOf(asOf);
  const running = {
    manager: readFee(row.fee, "manager", day, findings),
    depositary: readFee(row.depositary, "depositary", day, findings),
    expenses: readFee(row.expenses, "expenses", day, findings),
  };
  readSuccessFee(row.success, findings);
  const payouts = readPayouts(row.payouts, row.period, findings);
  const isTraded = type === "exchange-traded";
  const channels = isTraded ? [{route: "exchange"}] : readChannels(row, day + 1, findings);
  for (const side of ["entry", "exit"] as const) {
    if (!isTraded || !row[side] || saysNone(row[side])) continue;
    findings.note(side, READINGS.exchange);
    for (const line of linesOf(row[side])) findings.setAside(side, line, "others");
  }

  const fund = defineFund({...listed, asOf, rulesDate: dateIn(row.rulesDate), running, payouts, channels});
  const {lines, aside, sources, readings, missing} = findings;
  const read = {unread: lines.map(({text}) => text), lines, aside, sources, readings};
  return lines.some(({blocks}) => blocks)
    ? {...listed, fund: null, ...read, draft: fund, missing, highestRates: highestRatesIn(row)}
    : {...listed, fund, ...read};
}

/** Whether some opened sheets have a showcase's headings. */
export const isShowcase = (sheets: readonly Sheet[]): boolean =>
  sheets.flatMap(monthOf).some(({columns}) => columns.includes("number") && columns.includes("exit"));

/** Reads the latest month of the Bank of Russia's showcase of retail funds. */
export async function readCatalogue(file: Uint8Array | ArrayBuffer): Promise<Catalogue> {
  const {openSheets} = await import("../files/formats/open.js");
  const {asOf, rows} = latestMonth(await openSheets(file));
  const funds: CatalogueFund[] = [];
  for (const row of rows) {
    // A page stays responsive while a dropped file is read.
    if (funds.push(readFund(row, asOf)) % FUNDS_AT_A_TIME === 0) await new Promise((resume) => setTimeout(resume));
  }
  return {asOf, funds};
}
