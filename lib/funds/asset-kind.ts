import {funds, getFund} from "./built-in.js";
import type {Fund} from "./schema.js";

export type AssetKind = NonNullable<Fund["assetKind"]>;

/** The kind of assets that a holding's `fund` holds. A copy that does not say holds what its original does. */
export function assetKindOf(fund: string | Fund): AssetKind {
  const {assetKind, basedOn} = getFund(fund);
  return assetKind ?? funds.find(({id}) => id === basedOn)?.assetKind ?? "unknown";
}
