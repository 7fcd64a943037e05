import {type Deal, type HoldingResult, type Remedy, type Result, rankHoldings, type Warning} from "../index.js";

const grouped = (money: string) => money.replace(/\B(?=(\d{3})+\.)/g, ",");
const percent = (rate: number | null) => (rate === null ? "none" : `${(rate * 100).toFixed(2)}%`);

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
    case "end-before-deals":
      return `end is before the last deal, so units are valued on ${warning.date}`;
    case "tax-rates-assumed":
      return `tax after ${warning.year} assumes that year's rates`;
    case "tax-estimate":
      return `the ${warning.regime} tax rate is an assumption`;
  }
}

const MOST_REFUSALS = 5;

function notes({fund, deals, warnings}: HoldingResult): string[] {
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
  return [...refusals.slice(0, MOST_REFUSALS), ...more, ...warnings.map(warningText)].map((note) => `${fund}: ${note}`);
}

/** The result as a table for people, a column for each holding. */
export function comparisonText(result: Result): string {
  const {holdings} = result;
  const row = (name: string, cell: (holding: HoldingResult) => string) => [name, ...holdings.map(cell)];
  const cost = (name: string, line: Exclude<keyof HoldingResult["costs"], "runningParts">) =>
    row(name, ({costs}) => grouped(costs[line]));
  const rows = [
    row(result.currency, ({fund}) => fund),
    row("Channel", ({channel, exitChannel}) => (channel === exitChannel ? channel : `${channel} > ${exitChannel}`)),
    row("Prices", ({prices}) => prices),
    row("Paid in", ({paid}) => grouped(paid)),
    row("Received", ({received}) => grouped(received)),
    row("Still held", ({value}) => grouped(value)),
    cost("Total cost", "total"),
    cost("  entry charges", "entry"),
    cost("  running fees", "running"),
    cost("  exit charges", "exit"),
    cost("  tax", "tax"),
    cost("  growth forgone", "forgone"),
    cost("  currency timing", "currency"),
    cost("  rounding", "rounding"),
    row("Cost a year", ({reductionInYield}) => percent(reductionInYield)),
    row("Yearly return", ({xirr}) => percent(xirr)),
    ["Rank by cost", ...rankHoldings(result).map(({rank}) => String(rank ?? "unranked"))],
  ];
  const width = (column: number) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0));
  const lines = rows.map((cells) =>
    cells.map((cell, i) => (i ? cell.padStart(width(i)) : cell.padEnd(width(i)))).join("  "),
  );
  return [
    ...lines,
    "",
    ...holdings.flatMap(notes),
    "Fees stated as ceilings are charged in full. This is not advice.",
  ].join("\n");
}
