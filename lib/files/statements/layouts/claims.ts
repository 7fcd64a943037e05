import {Dec} from "../../../basics/decimal.js";
import {type Claim, sumOf} from "../proof.js";
import {codeOf, type Deal, type OtherRow} from "./deals.js";
import type {BrokerLayout, Field} from "./layout.js";
import {figureOf} from "./scan.js";
import {isOther, type Security} from "./securities.js";

const USUAL_NOMINAL = 1000;

/** Units times price against the amount, and the amount against what the row makes of it. */
export function amountClaims(deal: Deal, instrument: string | undefined): Claim[] {
  const {line, units, price, accrued, amount, charge, side, quote, security} = deal;
  const claims: Claim[] = [];
  const claim = (stated: Dec | undefined, computed: Dec, slack: Dec | number) =>
    stated && claims.push({check: "amount", rows: [line.row], instrument, stated, computed: [computed], slack});
  const figure = (field: Field) => figureOf(line.text(field))?.abs();
  if (quote === "money") claim(amount, units.times(price).plus(accrued), units.times("0.000001").plus("0.01"));
  if (quote === "percent") {
    const valued = (nominal: Dec | number) => units.times(price).times(nominal).div(100).plus(accrued);
    const slack = units.times("0.01");
    const fits = (nominal: Dec | number) => valued(nominal).minus(amount).abs().lte(slack);
    // A face value falls as a bond is paid off, so one that the report does not give proves nothing.
    if (fits(USUAL_NOMINAL)) claim(amount, valued(USUAL_NOMINAL), slack);
    else if (security.nominal) claim(amount, valued(security.nominal), slack);
  }
  const clean = figure("amount");
  if (clean && quote !== "foreign") claim(figure("fullAmount"), clean.plus(accrued), 0.01);
  claim(figure("net"), side === "buy" ? amount.plus(charge ?? 0) : amount.minus(charge ?? 0), 0.01);
  return claims;
}

const TOTALLED: readonly Field[] = ["units", "soldUnits", "amount", "soldAmount", "fullAmount", "fee", "secondFee"];

/** Each total against the rows above it that no total has counted, in its currency if it names one. */
export function totalClaims(rows: readonly (Deal | OtherRow)[]): Claim[] {
  let open: (Deal | OtherRow)[] = [];
  return rows.flatMap((row) => {
    if (open[0] && (open[0].table.sheet !== row.table.sheet || open[0].table.section !== row.table.section)) open = [];
    if (!("is" in row) || row.is !== "total") {
      open.push(row);
      return [];
    }
    const currency = codeOf(/^итого, (\S+)$/i.exec(row.line.filled[0] ?? "")?.[1] ?? "");
    const isCounted = ({line}: Deal | OtherRow) => !currency || codeOf(line.text("currency")) === currency;
    const counted = open.filter(isCounted);
    open = open.filter((one) => !isCounted(one));
    return TOTALLED.flatMap((field): Claim | [] => {
      const stated = figureOf(row.line.text(field));
      if (!stated || !counted.length) return [];
      const sum = sumOf(counted.map(({line}) => figureOf(line.text(field))));
      return {check: "total", rows: [row.line.row], stated, computed: [sum], slack: /units/i.test(field) ? 0 : 0.01};
    });
  });
}

/** The opening balance and the deals against the closing one. An instrument that the balances leave out has none. */
export function balanceClaims(
  deals: readonly Deal[],
  labels: ReadonlyMap<Security, string>,
  broker: BrokerLayout,
): Claim[] {
  const moved = new Map<Security, Dec>();
  for (const {security, side, units, state, isSettled, isRepeat} of deals) {
    if (isRepeat || state === "cancelled" || state === "other") continue;
    if (!isSettled && !broker.balancesCountUnsettled) continue;
    moved.set(security, sumOf([moved.get(security), side === "buy" ? units : units.neg()]));
  }
  return [...labels].flatMap(([security, instrument]): Claim | [] => {
    const {balance} = security;
    if (isOther(security) || (!balance && !moved.has(security))) return [];
    const rows = balance?.lines.map(({row}) => row) ?? [];
    const computed = sumOf([balance?.opening, moved.get(security)]);
    return {check: "balance", rows, instrument, stated: balance?.closing ?? new Dec(0), computed: [computed], slack: 0};
  });
}
