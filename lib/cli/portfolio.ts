import type {AccountResult, Portfolio, PortfolioResult, PortfolioTaxYear} from "../portfolio/index.js";
import {FEE_NOTES, notesOf} from "./comparison.js";
import {grouped, percent, tableLines} from "./table.js";

export const isPortfolio = (file: unknown): boolean =>
  Object(file).format === "portfolio" || Object.hasOwn(Object(file), "accounts");

/** A user's words on one line, with nothing that a terminal would obey. */
const plain = (text: string) => text.replace(/[\p{Cc}\s]+/gu, " ");

const sums = ({
  paid,
  received,
  value,
  valueIfSold,
}: Pick<AccountResult, "paid" | "received" | "value" | "valueIfSold">) =>
  [paid, received, value, valueIfSold].map(grouped);

function iisLines({iis, cash}: AccountResult): string[] {
  if (!iis) return [];
  const closing = ({tax, repaid, penalty}: typeof iis) =>
    `tax ${grouped(tax)}, refunds repaid ${grouped(repaid)}, penalty ${grouped(penalty)}`;
  return [
    `opened on ${iis.opened}, matures on ${iis.matures}`,
    ...iis.refunds.map(({year, date, amount}) => `the refund for ${year} is ${grouped(amount)}, on ${date}`),
    ...(cash && Number(cash) ? [`${grouped(cash)} lies on it as money, which is part of what is still held`] : []),
    ...(iis.closed ? [`closed ${iis.isEarly ? "early, " : ""}on ${iis.closed}: ${closing(iis)}`] : []),
    ...(iis.ifClosed ? [`if closed on ${iis.ifClosed.closed}: ${closing(iis.ifClosed)}`] : []),
  ];
}

function taxLines(years: readonly PortfolioTaxYear[]): string[] {
  if (!years.length) return [];
  const rows = years.map(({year, base, withheld, due, balance, carriedLossRefund}) => [
    String(year),
    ...[base, withheld, due].map(grouped),
    Number(balance) > 0 ? grouped(balance) : "",
    Number(balance) < 0 ? grouped(balance.slice(1)) : "",
    Number(carriedLossRefund) ? grouped(carriedLossRefund) : "",
  ]);
  const head = ["Tax, RUB", "Base", "Withheld", "Due", "To pay", "To claim", "To claim for earlier losses"];
  const isUsed = head.map((_, i) => rows.some((cells) => cells[i]));
  return [...tableLines([head, ...rows].map((cells) => cells.filter((_, i) => isUsed[i]))), ""];
}

/** A portfolio's result for people: a row for each account and holding, then the person's tax by year. */
export function portfolioText(portfolio: Portfolio, result: PortfolioResult): string {
  const accounts = result.accounts.map((account, a) => ({
    account,
    name: `${plain(account.name || `Account ${a + 1}`)}${account.iis ? " (ИИС)" : ""}`,
    holdings: account.holdings.map((holding, h) => ({
      holding,
      name: plain(portfolio.accounts[a]?.holdings[h]?.label || holding.fund),
    })),
  }));
  const rows = accounts.flatMap(({account, name, holdings}) => [
    [name, ...sums(account), percent(account.xirr)],
    ...holdings.map(({holding, name}) => [
      `  ${name}`,
      ...sums(holding),
      percent(holding.xirr),
      grouped(holding.costs.total),
      Number(holding.value) ? (holding.end ?? "") : "",
    ]),
  ]);
  const notes = accounts.flatMap(({account, name, holdings}) => [
    ...iisLines(account).map((line) => `${name}: ${line}`),
    // What a tax return would bring is the person's, and is in the table of tax.
    ...holdings.flatMap((one) => notesOf({...one.holding, taxYears: []}, `${name}, ${one.name}`)),
  ]);
  return [
    ...tableLines([
      [result.currency, "Paid in", "Received", "Still held", "If sold", "Yearly return", "Total cost", "Valued on"],
      ...rows,
      ["Total", ...sums(result), percent(result.xirr)],
    ]),
    "",
    ...taxLines(result.taxYears),
    ...notes,
    `${FEE_NOTES[portfolio.fees ?? "ceilings"]} Tax is an estimate, and a broker is assumed to withhold it at each sale. This is not advice.`,
  ].join("\n");
}
