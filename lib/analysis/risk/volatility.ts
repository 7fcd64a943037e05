import figures from "../../../data/defaults/volatility.json";
import type {LocalText} from "../../basics/fields.js";
import type {AssetKind} from "../../funds/asset-kind.js";

export interface Volatility {
  /** A year's deviation, from month-end levels. */
  readonly percent: string;
  /** Left out when the figure is assumed. */
  readonly measured?: {readonly source: LocalText; readonly from: string; readonly to: string};
}

/** How much a kind of assets has swung in the past. */
export function volatilityOf(kind: AssetKind): Volatility {
  if (kind === "unknown") return {percent: figures.assumed};
  const {percent, source} = figures.kinds[kind];
  return {percent, measured: {source, from: figures.from, to: figures.asOf}};
}
