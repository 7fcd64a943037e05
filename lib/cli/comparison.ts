import type {Overview} from "../analysis/index.js";
import {
  type Deal,
  defaultRates,
  type HoldingResult,
  type IisResult,
  type Remedy,
  type Result,
  rankHoldings,
  type Scenario,
  type Standing,
  type Warning,
} from "../index.js";
import {grouped, percent, tableLines} from "./table.js";

function remedyText(remedy: Remedy): string {
  switch (remedy.kind) {
    case "amount":
      return `pay at least ${grouped(remedy.amount)}`;
    case "units":
      return `sell at least ${remedy.units} units`;
    case "channels":
      return `use one of the channels: ${remedy.channels.join(", ") || "none"}`;
    case "from-date":
      return `file on or after ${remedy.date}`;
    case "priced-date":
      return `prices are published from ${remedy.first} to ${remedy.last}`;
    case "qualified-investor":
      return "the investor must be qualified";
    case "resident-company":
      return "a company must be resident";
    case "owner-account":
      return "only the money's owner may join, not a nominee or trustee";
    case "in-person":
      return "file it in person";
    case "pay-on":
      return `the next day to pay is ${remedy.date}`;
    case "appraised-from":
      return `the appraisal must be dated ${remedy.date} or later`;
    case "none":
      return "";
    case "trigger":
      return `it takes orders for ${remedy.percent}% of the units, with no purchases due`;
    case "buy-first":
      return "buy units first";
    case "positive-price":
      return "the modelled price has fallen to zero";
  }
}

function warningText(warning: Warning): string {
  switch (warning.code) {
    case "calendar-estimated":
      return `the ${warning.calendar} calendar is estimated outside ${warning.firstYear}-${warning.lastYear}`;
    case "path-extended":
      return `${warning.path} ends on ${warning.date}; its last value is held after that`;
    case "price-too-low":
      return "the modelled price is so low that its rounding distorts the cost; set a higher startPrice";
    case "rounding-matters":
      return "rounding of prices and units, which is no fee and decides no rank, is over 5% of the cost";
    case "prices-miss-split":
      return warning.adjusted
        ? `the prices are said to be adjusted, but they move at the split of ${warning.date}`
        : `the prices do not move by the ratio of the split of ${warning.date}; if they allow for it already, set prices.adjusted`;
    case "beyond-rules":
      return `by the rules (§${warning.clause}) this ${warning.event} ends on ${warning.date}; it is run as given`;
    case "loss-carry-unknown":
      return "it is not known whether this kind of fund's losses can be carried forward";
    case "tax-not-modelled":
      return `tax on ${warning.on === "transfer" ? "a transfer of units" : "securities paid in"} is not modelled`;
    case "payouts-missing":
      return "the fund pays out, but its published prices come with no payout rows, so its return is understated";
    case "end-before-deals":
      return `end is before the last deal, so units are valued on ${warning.date}`;
    case "tax-rates-assumed":
      return `tax after ${warning.year} assumes that year's rates`;
    case "not-on-iis":
      return `taxed as usual, as an ИИС holds only ${warning.reason === "foreign" ? "Russian" : "open-ended and exchange-traded"} funds`;
    case "tax-estimate":
      return warning.regime === "company"
        ? "nothing is withheld from a company; the tax is an estimate of what it pays itself, at an assumed rate"
        : `the ${warning.regime} tax rate is an assumption`;
  }
}

export const FEE_NOTES = {
  ceilings: "Fees stated as ceilings are charged in full.",
  typical: defaultRates.expenses.source.en,
  fixed: "Fees stated as ceilings are left out, except the manager's.",
};
const MOST_REFUSALS = 5;

function assumptions({broker, fractionalUnits, payouts}: HoldingResult): string[] {
  const notes: string[] = [];
  if (broker)
    notes.push(
      `assumed: ${fractionalUnits ? "fractions of a unit" : "whole units"} on the exchange, a commission of ${broker.percent}% and a spread of ${broker.spread}%`,
    );
  if (payouts) {
    const use = payouts.use === "keep" ? "kept" : "reinvested";
    const sums = `${grouped(payouts.gross)} before tax of ${grouped(payouts.tax)}`;
    notes.push(`assumed: payouts of ${payouts.percent}% a year, each ${payouts.every}, ${use}; they come to ${sums}`);
  }
  return notes;
}

function iisNotes({iis, valueIfSold}: HoldingResult): string[] {
  if (!iis) return [];
  const {closed, matures, isEarly, ifClosed} = iis;
  if (ifClosed) {
    const taken = `tax of ${grouped(ifClosed.tax)}, ${grouped(ifClosed.repaid)} repaid and a penalty of ${grouped(ifClosed.penalty)}`;
    return [`the ИИС stays open; closing it on ${ifClosed.closed} would leave ${grouped(valueIfSold)}, after ${taken}`];
  }
  return isEarly
    ? [`the ИИС closes on ${closed}, before ${matures}, so its gain is taxed and its refunds are repaid`]
    : [];
}

const IIS_NOTE =
  "An ИИС's refunds are assumed to come on 30 April of the next year, and a penalty to run from then at an unchanged key rate. A manager's own ИИС holds a fund only if its rules provide for it.";

export function notesOf(result: HoldingResult, name = result.fund): string[] {
  const {deals, warnings, taxYears} = result;
  const refusals = deals.flatMap((deal: Deal) =>
    deal.status === "refused"
      ? [
          `${deal.type} on ${deal.date} refused, ${deal.reason}${deal.clause ? ` (§${deal.clause})` : ""}: ${remedyText(deal.remedy)}`.replace(
            /: $/,
            "",
          ),
        ]
      : [],
  );
  const more =
    refusals.length > MOST_REFUSALS ? [`and ${refusals.length - MOST_REFUSALS} more refused; see --json`] : [];
  const claims = taxYears
    .filter(({carriedLossRefund}) => Number(carriedLossRefund))
    .map(
      ({year, carriedLossRefund: refund}) =>
        `a tax return for ${year} could claim back ${grouped(refund ?? "")} for earlier losses`,
    );
  return [
    ...assumptions(result),
    ...iisNotes(result),
    ...refusals.slice(0, MOST_REFUSALS),
    ...more,
    ...claims,
    ...warnings.map(warningText),
  ].map((note) => `${name}: ${note}`);
}

function standingNote({unranked, returnsMost}: Standing): string | undefined {
  if (returnsMost) {
    const why = returnsMost.cause === "twin" ? "its price dates or its market differ" : "rounding favours it";
    return `returns ${grouped(returnsMost.by)} more than the cheapest, as ${why}`;
  }
  switch (unranked?.code) {
    case "ran-out":
      return `unranked, as it could not pay the whole sum on ${unranked.date}`;
    case "unequal-sale":
      return `unranked, as the sale of ${unranked.date} is ${percent(unranked.share)} of it and another share of the others; sell by share or amount`;
    case "not-on-iis":
      return "unranked, as the other funds are on an ИИС and it is not";
    case "kept-payouts":
      return "unranked, as its payouts are kept and the other funds do not pay alike; reinvest them to compare";
    case "unequal-winding-up":
      return `unranked, as only some of the funds are wound up on ${unranked.date}`;
    default:
      return undefined;
  }
}

/** The rows that only some plans have. Each gives a holding's cell and then the deposit's, or nothing. */
function planRows({holdings, deposit}: Result, weighing: Overview["weighing"]): string[][] {
  const sum = (value: string | null | undefined) =>
    value === null ? "none" : value && grouped(value.includes(".") ? value : `${value}.00`);
  const row = (
    name: string,
    cell: (holding: HoldingResult, weighed: (typeof weighing.holdings)[number] | undefined) => string | undefined,
    last?: string,
  ) => {
    const cells = holdings.map((holding, i) => (holding.end ? cell(holding, weighing.holdings[i]) : undefined));
    return cells.some(Boolean) ? [[name, ...cells.map((text) => text ?? ""), last ?? ""]] : [];
  };
  return [
    ...row("Least cost, fixed fees", (_, weighed) => sum(weighed?.costs.least)),
    ...row("Most cost, all ceilings", (_, weighed) => sum(weighed?.costs.most)),
    ...row("Back in today's money", ({real}) => sum(real?.moneyBack), sum(deposit?.real?.moneyBack)),
    ...row("Real yearly return", ({real}) => real && percent(real.xirr), deposit?.real && percent(deposit.real.xirr)),
    ...row("Market to match deposit", (_, weighed) => (weighed?.match ? `${weighed.match}%` : undefined)),
    ...row("Payment to reach target", (_, weighed) => sum(weighed?.payment), sum(weighing.deposit?.payment)),
    ...row(
      "Runs out",
      ({runsOut}, weighed) => runsOut ?? (weighed?.draw ? "never" : undefined),
      deposit && (deposit.runsOut ?? "never"),
    ),
    ...row("Most to draw", (_, weighed) => sum(weighed?.draw), sum(weighing.deposit?.draw)),
  ];
}

/** What an ИИС adds to money back and takes from it. Its tax is among the costs. */
function iisRows(holdings: readonly HoldingResult[]): string[][] {
  if (!holdings.some(({iis}) => iis)) return [];
  const row = (name: string, cell: (iis: IisResult) => string) => [
    name,
    ...holdings.map(({iis}) => (iis ? cell(iis) : "")),
    "",
  ];
  return [
    row("ИИС matures", ({matures}) => matures),
    row("  refunds", ({refunded}) => grouped(refunded)),
    row("  repaid", ({repaid}) => grouped(repaid)),
    row("  penalty", ({penalty}) => grouped(penalty)),
  ];
}

/** The result as a table for people, a column for each holding and one for the deposit. */
export function comparisonText(
  result: Result,
  weighing: Overview["weighing"],
  fees: Scenario["fees"] = "ceilings",
): string {
  const {holdings, deposit} = result;
  const standings = rankHoldings(result);
  const row = (name: string, cell: (holding: HoldingResult) => string, last = "") => [
    name,
    ...holdings.map(cell),
    last,
  ];
  const cost = (name: string, line: Exclude<keyof HoldingResult["costs"], "runningParts">) =>
    row(name, ({costs}) => grouped(costs[line]));
  const rows = [
    row(result.currency, ({fund}) => fund, deposit && `deposit ${deposit.percent}%`),
    row("Channel", ({channel, exitChannel}) => (channel === exitChannel ? channel : `${channel} > ${exitChannel}`)),
    row("Prices", ({prices}) => prices),
    row("Paid in", ({paid}) => grouped(paid), deposit && grouped(deposit.paid)),
    row("Received", ({received}) => grouped(received)),
    row("Still held", ({value}) => grouped(value)),
    ...iisRows(holdings),
    ["Money back", ...standings.map(({moneyBack}) => grouped(moneyBack)), deposit ? grouped(deposit.moneyBack) : ""],
    cost("Total cost", "total"),
    cost("  entry charges", "entry"),
    cost("  running fees", "running"),
    cost("  exit charges", "exit"),
    row("  tax", ({costs}) => grouped(costs.tax), deposit && grouped(deposit.tax)),
    cost("  growth forgone", "forgone"),
    cost("  currency timing", "currency"),
    cost("  rounding", "rounding"),
    row("Cost a year", ({reductionInYield}) => percent(reductionInYield)),
    row("Yearly return", ({xirr}) => percent(xirr), deposit && percent(deposit.xirr)),
    ...planRows(result, weighing),
    ["Rank by cost", ...standings.map(({rank}) => String(rank ?? "unranked"))],
  ];
  return [
    ...tableLines(rows),
    "",
    ...standings.flatMap((standing) => {
      const note = standingNote(standing);
      return note ? `${holdings[standing.holding]?.fund}: ${note}` : [];
    }),
    ...holdings.flatMap((holding) => notesOf(holding)),
    ...(holdings.some(({iis}) => iis) ? [IIS_NOTE] : []),
    `${FEE_NOTES[fees]} This is not advice.`,
  ].join("\n");
}
