import {HyperFormula, type RawCellContent} from "hyperformula";
import {at} from "../lib/basics/arrays.js";
import {calendarOf} from "../lib/basics/calendar.js";
import {toDay} from "../lib/basics/day.js";
import {type DoneDeal, getFund, type HoldingResult, totalRunning} from "../lib/index.js";

/**
 * A fund as a spreadsheet user would build it: a row for each working day, with the market, the rate, the unit value,
 * the price, units bought, the balance, the day's fee and each lot's exit charge. The dealing days and tier rates are
 * given to it as constants, and it computes no XIRR, so it does less than `simulate`.
 */
function sheetOf(holding: HoldingResult, origin: number): RawCellContent[][] {
  const fund = getFund(holding.fund);
  const calendar = calendarOf(fund.calendar);
  const deals = holding.deals.filter((deal): deal is DoneDeal => deal.status === "done");
  const sale = at(deals, deals.length - 1);
  const first = calendar.rank(toDay(at(deals, 0).priceDate));
  const days = [...calendar.days.subarray(first, calendar.rank(toDay(sale.priceDate)) + 1)];
  const purchases = new Map(
    deals.slice(0, -1).map((deal, i) => [toDay(deal.priceDate), {deal, exit: Number(sale.lots?.[i]?.percent) / 100}]),
  );
  const fee = Number(totalRunning(holding.running)) / 100;
  const rows = days.map((day, i): RawCellContent[] => {
    const [r, p] = [i + 1, i];
    const drag =
      fund.running.accrual.days === "working"
        ? `${fee}/${calendar.yearLengths[first + i]}`
        : `${fee}*(A${r}-A${p})/365`;
    const step =
      fund.running.accrual.days === "working" ? `=D${p}*C${r}/C${p}/(1+${drag})` : `=D${p}*(C${r}/C${p}-${drag})`;
    const {deal, exit = 0} = purchases.get(day) ?? {};
    const rate = Number(deal?.percent) / 100;
    const bought =
      deal &&
      `=ROUNDDOWN(${deal.cash}/B${r}${fund.channels[0]?.entry.method === "commission" ? `*${1 - rate}` : `/${1 + rate}`}/E${r},${fund.rounding.units.decimals})`;
    return [
      day - origin,
      fund.currency === "USD" ? `=ROUND(75*1.03^(A${r}/365),4)` : 1,
      `=(1+Inputs!$A$1)^(A${r}/365)/B${r}`,
      i ? step : Number(fund.startPrice.value),
      `=ROUND(D${r},2)`,
      bought ?? 0,
      i ? `=G${p}+F${r}` : "=F1",
      i ? `=G${p}*D${r}*${drag}*B${r}` : 0,
      deal ? `=F${r}*${exit}` : 0,
    ];
  });
  const n = rows.length;
  return [...rows, [`=(G${n}-SUM(I1:I${n}))*E${n}*B${n}`, `=SUM(H1:H${n})`]];
}

/** A workbook of the same holdings, and a function that recalculates it for a return and gives each one's money back. */
export function spreadsheetOf(holdings: readonly HoldingResult[], start: string): (percent: number) => number[] {
  const sheets = holdings.map((holding) => sheetOf(holding, toDay(start)));
  const book = HyperFormula.buildFromSheets(
    {Inputs: [[0.1]], ...Object.fromEntries(sheets.map((rows, i) => [`Fund${i}`, rows]))},
    {licenseKey: "gpl-v3"},
  );
  return (percent) => {
    book.setCellContents({sheet: 0, row: 0, col: 0}, percent / 100);
    return sheets.map((rows, i) => Number(book.getCellValue({sheet: i + 1, row: rows.length - 1, col: 0})));
  };
}
