import type {AssetKind, CatalogueFund} from "./entry.js";

/** All that decides whether two funds may be set against each other. */
export type Holds = Pick<CatalogueFund, "assets" | "otherCurrency">;

/** Equal for funds that hold the same kind of assets in the same currency, as `bonds:RUB`. An unknown kind has none. */
export const likenessOf = ({assets, otherCurrency = "RUB"}: Holds): string | undefined =>
  assets === "unknown" ? undefined : `${assets}:${otherCurrency}`;

export const areAlike = (one: Holds, other: Holds): boolean =>
  likenessOf(one) !== undefined && likenessOf(one) === likenessOf(other);

export interface LikeGroup<Entry> {
  readonly key: string;
  readonly assets: AssetKind;
  /** `XXX` is a foreign currency that the funds do not name. */
  readonly currency: string;
  readonly funds: readonly Entry[];
}

/** The funds by kind of assets and currency, in the order in which each first appears. Those of unknown kind are in no group. */
export function likeGroups<Entry extends Holds>(entries: readonly Entry[]): LikeGroup<Entry>[] {
  const groups = new Map<string, LikeGroup<Entry> & {funds: Entry[]}>();
  for (const entry of entries) {
    const key = likenessOf(entry);
    if (!key) continue;
    const group = groups.get(key) ?? {key, assets: entry.assets, currency: entry.otherCurrency ?? "RUB", funds: []};
    groups.set(key, group);
    group.funds.push(entry);
  }
  return [...groups.values()];
}
