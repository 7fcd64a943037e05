import type * as Plot from "@observablehq/plot";
import type {DoneDeal} from "fundcost";
import {toDate} from "../../../i18n/format.js";
import type {Marks} from "./chart.js";

const MOST_MARKS = 400;

/** Purchases as small dots and everything else as larger diamonds, on their price dates. */
export function dealMarks(
  Plot: Marks,
  deals: readonly DoneDeal[],
  y: (deal: DoneDeal, index: number) => number | undefined,
): Plot.Markish {
  const stride = Math.ceil(deals.length / MOST_MARKS);
  const marks = deals
    .map((deal, i) => ({x: toDate(deal.priceDate), y: y(deal, i), isBuy: deal.type === "buy"}))
    .filter(({isBuy}, i) => i % stride === 0 || (!isBuy && i > deals.length - 50));
  return [
    Plot.dot(
      marks.filter(({isBuy}) => isBuy),
      {x: "x", y: "y", r: 2.2, fill: "var(--ink)"},
    ),
    Plot.dot(
      marks.filter(({isBuy}) => !isBuy),
      {x: "x", y: "y", r: 5, symbol: "diamond2", fill: "var(--bad)"},
    ),
  ];
}
