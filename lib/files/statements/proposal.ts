import {type Problem, problem} from "../../basics/problems.js";
import type {DoubtCode, StatementDoubt, StatementOptions, StatementReading} from "./reading.js";

/** Each doubt in English and Russian. Its rows are named before it. */
export const DOUBTS: Readonly<Record<DoubtCode, readonly [en: string, ru: string]>> = {
  "skipped-deal": ["looks like a deal, but would be skipped", "похоже на сделку, но будет пропущено"],
  "side-from-sign": [
    "only a sign or a column of money suggests a purchase or a sale",
    "о покупке или продаже можно судить только по знаку или столбцу суммы",
  ],
  "mixed-signs": [
    "the signs or words differ, but the deals would be read as being of one kind",
    "знаки или названия операций разные, но сделки будут прочитаны как однотипные",
  ],
  "repeated-number": [
    "a deal's number is repeated; an exact copy would be counted once",
    "номер сделки повторяется; точная копия будет учтена один раз",
  ],
  "cancelled-twin": [
    "a cancelled deal has a twin, which would be counted",
    "у отменённой сделки есть такая же неотменённая, и она будет учтена",
  ],
  "same-deal": [
    "may be the application or the payment for a deal, and not a deal of its own",
    "возможно, это заявка или расчёт по сделке, а не отдельная сделка",
  ],
  "unknown-status": [
    "the status or the title above does not show that the deal was carried out",
    "из статуса или заголовка раздела не ясно, исполнена ли сделка",
  ],
  "price-jump": [
    "the prices are so far apart that these may be different instruments",
    "цены так различаются, что это могут быть разные инструменты",
  ],
  "other-table": [
    "another table of the file looks like deals too, and would not be read",
    "в файле есть другая таблица, похожая на сделки, и она не будет прочитана",
  ],
  "not-adding-up": ["the file's figures do not add up as read", "при таком прочтении числа в файле не сходятся"],
  "unknown-in-layout": [
    "has a word, a status or a table that is new for this broker's report",
    "здесь слово, статус или таблица, которых раньше не было в отчётах этого брокера",
  ],
};

const MOST_NAMED = 10;

/** A doubt with its rows, such as "rows 3, 4: a deal's number is repeated". */
export function doubtText({code, rows}: StatementDoubt, lang: "en" | "ru" = "en"): string {
  const [en, ru] = DOUBTS[code];
  const [text, one, several] = lang === "ru" ? [ru, "строка", "строки"] : [en, "row", "rows"];
  const named = rows.slice(0, MOST_NAMED).join(", ") + (rows.length > MOST_NAMED ? "…" : "");
  return rows.length ? `${rows.length > 1 ? several : one} ${named}: ${text}` : text;
}

export const doubtProblem = (doubts: readonly StatementDoubt[]): Problem =>
  problem("file", "which-reading", {doubts: doubts.map((doubt) => doubtText(doubt)).join("; ")});

/** A reading in doubt is only a proposal until it is confirmed. Any other open question comes first. */
export function withheld(reading: StatementReading, {confirm}: StatementOptions): StatementReading {
  if (confirm || !reading.doubts.length) return reading;
  const asked = doubtProblem(reading.doubts);
  const holdings = reading.holdings.map((holding) => ({...holding, problem: holding.problem ?? asked}));
  if (reading.problem && reading.problem.code !== "no-deals") return {...reading, holdings};
  return {...reading, holdings, proposal: reading.orders, orders: [], problem: asked};
}
