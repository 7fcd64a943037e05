import {Dec} from "../../basics/decimal.js";
import {numberIn} from "../formats/conventions.js";
import {cellText, normalized} from "../formats/sheet.js";
import {CLOSING, OPENING, openingIn} from "./openings.js";
import {type Claim, prove, roundingOf, sumOf} from "./proof.js";
import type {StatementProof} from "./reading.js";
import {bareFigure, type Entry} from "./rows.js";
import type {Table} from "./tables.js";
import type {ColumnMeaning} from "./words.js";

// A table in an unknown layout does not say what its sums include, so a figure adds up if any usual way gives it.

const EXTRA =
  /комисс|надбавк|скидк|вознагражд|сбор|нкд|налог|ндфл|accrued|(^| )(fees?|comm|commissions?|charges?|premium|discount|load|tax)( |$)/;
const BALANCE = /остат|баланс|balance|holding|после операции|на счете/;
const IN_UNITS = /па(и|ев|й|ях)|шт|кол(ичество| во)|цб|бумаг|units|shares|quantity/;
const MOST_EXTRAS = 4;
const MOST_CHARGE = 0.05;
/** A manager withholds tax from a redemption's gain, at this rate at most. */
const MOST_TAX = 0.15;
const TAX = /налог|ндфл|tax/i;
const REDEMPTION = /погаш|redeem|redemption/i;

/** A cell of a column that was not read, in each way that its decimal mark allows. */
const readingsOf = ({line}: Entry, column: number): Dec[] =>
  [...new Set(([",", "."] as const).flatMap((mark) => numberIn(bareFigure(line.cells[column]), mark) ?? []))].map(
    (value) => new Dec(value),
  );

const unitsOf = ({figures}: Entry) => (figures.units ?? figures.unitsIn ?? figures.unitsOut)?.abs();
const amountOf = ({figures}: Entry) => (figures.amount ?? figures.debit ?? figures.credit ?? figures.cash)?.abs();
const isDeal = ({reason, side}: Entry) => !reason && (side === "buy" || side === "sell");
const signed = (entry: Entry, value: Dec | undefined) => (entry.side === "sell" ? value?.neg() : value);

/** The least that a unit may have cost, if the table has any sign of it. An opening balance may have cost next to nothing. */
function leastCostIn(entries: readonly Entry[]): Dec | undefined {
  if (openingIn(entries).opening) return new Dec(0);
  const prices = entries.flatMap((one) => (isDeal(one) && one.side === "buy" && one.figures.price?.abs()) || []);
  return prices.reduce<Dec | undefined>((least, price) => Dec.min(least ?? price, price), undefined);
}

function amountClaim(entry: Entry, extras: readonly number[], {headings}: Table, leastCost: Dec | undefined): Claim[] {
  const {price, chargedPrice} = entry.figures;
  const [units, amount] = [unitsOf(entry), amountOf(entry)];
  const [each, ...others] = [chargedPrice, price].flatMap((one) => one?.abs() ?? []);
  if (!units || !each || !amount || entry.text("units").endsWith("%")) return [];
  const plain = units.times(each);
  let computed = [plain, ...others.map((one) => units.times(one))];
  const sign = entry.side === "buy" ? 1 : -1;
  for (const column of extras) {
    const heading = headings[column] ?? "";
    const isPercent = /%|процент|ставка|rate/i.test(`${heading} ${cellText(entry.line.cells[column])}`);
    const way = /нкд|accrued/i.test(heading) ? 1 : sign;
    const applied = (sum: Dec, extra: Dec) => {
      if (!isPercent) return [sum.plus(extra.times(way)), sum.plus(extra.times(way).times(units))];
      // A rate is of the units' value or of the money, and a spreadsheet keeps 1% as 0.01.
      const rates = [extra.div(100), extra].filter((rate) => rate.lt(1)).map((rate) => rate.times(way));
      return rates.flatMap((rate) => [sum.times(rate.plus(1)), sum.div(rate.neg().plus(1))]);
    };
    const values = readingsOf(entry, column).filter((value) => !value.isZero());
    computed = [...computed, ...computed.flatMap((sum) => values.flatMap((value) => applied(sum, value.abs())))];
  }
  const slack = roundingOf(units, each);
  const showsCharge =
    chargedPrice || extras.some((column) => !/налог|ндфл|tax|нкд|accrued/i.test(headings[column] ?? ""));
  const hidesTax = sign < 0 && REDEMPTION.test(entry.text("type")) && !extras.some((i) => TAX.test(headings[i] ?? ""));
  const mostGain = Dec.max(0, each.minus(leastCost ?? each)).times(units);
  // What is missing may be a premium, a discount or a tax that the table does not show, so the row proves nothing.
  const hidden = plain.times(showsCharge ? 0 : MOST_CHARGE).plus(mostGain.times(hidesTax ? MOST_TAX : 0));
  const mayBeHidden = (sum: Dec) => amount.minus(sum).times(sign).gt(slack) && amount.minus(sum).abs().lte(hidden);
  const fits = computed.some((sum) => sum.minus(amount).abs().lte(slack));
  if (!fits && computed.some(mayBeHidden)) return [];
  return [{check: "amount", rows: [entry.line.row], stated: amount, computed: [plain, ...computed], slack}];
}

/** A total may be of the rows since the last one or of all, and of one side, of both, or their difference. */
function totalClaims(entries: readonly Entry[]): Claim[] {
  const inOrder = entries.toSorted((a, b) => a.line.row - b.line.row);
  const isTotal = ({reason, line}: Entry) =>
    reason === "total" &&
    !/средн|average|остат|balance|комисс|налог|ндфл|fee|tax/.test(normalized(line.cells.join(" ")));
  const dated = inOrder.filter(({date}) => date);
  let from = 0;
  return inOrder
    .filter(isTotal)
    .slice(0, 100)
    .flatMap((total) => {
      const {row} = total.line;
      const since = dated.filter(({line}) => line.row > from && line.row < row);
      from = row;
      // The rows of another instrument have no side yet.
      if (dated.some(({reason}) => reason?.startsWith("other-"))) return [];
      return (["amount", "units", "debit", "credit", "cash"] as const).flatMap((meaning): Claim | [] => {
        const stated = total.figures[meaning]?.abs();
        const size = ({figures}: Entry) => figures[meaning]?.abs();
        const [first, ...others] = (since.length ? [since, dated] : [dated]).flatMap((rows) => {
          const deals = rows.filter(isDeal);
          const sides = ["buy", "sell"].map((side) => deals.filter((deal) => deal.side === side));
          return [
            ...[deals, ...sides, rows, rows.filter(({reason}) => !reason)].map((some) => sumOf(some.map(size))),
            sumOf(deals.map((deal) => signed(deal, size(deal)))).abs(),
            sumOf(rows.map(({figures}) => figures[meaning])).abs(),
          ];
        });
        if (!stated || !first || !dated.some(size)) return [];
        const slack = meaning === "units" ? 0.00001 : 0.01;
        return {check: "total", rows: [row], stated, computed: [first, ...others], slack};
      });
    });
}

/** Each balance in units, in a column of its own or in a closing row, against the last one and the deals since. */
function balanceClaims(entries: readonly Entry[], column: number): Claim[] {
  const worded = (pattern: RegExp) =>
    entries.filter((entry) => !isDeal(entry) && pattern.test(normalized(entry.line.cells.join(" "))));
  const balancesOf = (entry: Entry) => {
    const own = readingsOf(entry, column);
    return own.length || isDeal(entry) ? own : [unitsOf(entry) ?? []].flat();
  };
  const [openings = [], closings = []] = [OPENING, CLOSING].map((words) =>
    worded(words).filter((one) => balancesOf(one).length),
  );
  const instruments = new Set(entries.map(({text}) => text("instrument")).filter(Boolean));
  const deals = entries.filter(isDeal);
  const isMixed = instruments.size > 1 || entries.some(({reason}) => reason?.startsWith("other-"));
  if (isMixed || openings.length > 1 || closings.length > 1 || !deals.every(unitsOf)) return [];
  const claims: Claim[] = [];
  let held = openings.flatMap(balancesOf);
  for (const entry of [...deals, ...closings]) {
    if (isDeal(entry)) held = held.map((units) => units.plus(signed(entry, unitsOf(entry)) ?? 0));
    const given = balancesOf(entry);
    const [first, ...others] = held;
    const stated = given.find((one) => held.some((units) => units.eq(one))) ?? given[0];
    if (!stated) continue;
    if (first)
      claims.push({check: "balance", rows: [entry.line.row], stated, computed: [first, ...others], slack: 0.00001});
    held = given;
  }
  return claims;
}

/** Holds the reading of a table in an unknown layout against the table's own figures. `entries` are oldest first. */
export function proveTable(
  entries: readonly Entry[],
  table: Table,
  meanings: readonly ColumnMeaning[],
): StatementProof {
  if (table.isOwn) return prove([]);
  const headings = table.headings.map(normalized);
  const isExtra = (heading: string, i: number) =>
    EXTRA.test(heading) &&
    !/валюта|currency/.test(heading) &&
    !/^(amount|price|chargedPrice|cash)$/.test(meanings[i] ?? "");
  const extras = headings.flatMap((heading, i) => (isExtra(heading, i) ? [i] : [])).slice(0, MOST_EXTRAS);
  const balance = headings.findIndex(
    (heading) => BALANCE.test(heading) && IN_UNITS.test(heading) && !/стоимость|value|руб/.test(heading),
  );
  const leastCost = leastCostIn(entries);
  return prove([
    ...entries.filter(isDeal).flatMap((entry) => amountClaim(entry, extras, table, leastCost)),
    ...balanceClaims(entries, balance),
    ...totalClaims(entries),
  ]);
}
