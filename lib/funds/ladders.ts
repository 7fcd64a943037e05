import {type Day, toDay} from "../basics/day.js";
import {constant, type Dec} from "../basics/decimal.js";

type Tiers = readonly {readonly from: number; readonly to?: number | undefined; readonly percent: string}[];

/** Exit rates by time held. `boughtBefore` or `from` is set on one that is not the ordinary ladder. */
export interface Ladder {
  readonly unit: "days" | "years";
  readonly tiers: Tiers;
  readonly boughtBefore?: string;
  readonly from?: string;
}

interface Ladders {
  readonly unit: Ladder["unit"];
  readonly tiers: Tiers;
  readonly earlier?: readonly {boughtBefore: string; tiers: Tiers}[] | undefined;
  readonly largeSales?: readonly {from: string; tiers: Tiers}[] | undefined;
}

/** Every ladder of an exit charge, the ordinary one first, with the path to its tiers. */
export function laddersOf({
  unit,
  tiers,
  earlier = [],
  largeSales = [],
}: Ladders): (Ladder & {path: (string | number)[]})[] {
  return [
    {unit, tiers, path: ["tiers"]},
    ...earlier.map((ladder, i) => ({unit, ...ladder, path: ["earlier", i, "tiers"]})),
    ...largeSales.map((ladder, i) => ({unit, ...ladder, path: ["largeSales", i, "tiers"]})),
  ];
}

/** The ladder for a lot dated `bought`, in a sale worth `gross` before its discount. */
export function ladderFor(exit: Ladders, bought: Day, gross: Dec): Ladder {
  const special =
    exit.largeSales?.findLast(({from}) => gross.gte(constant(from))) ??
    exit.earlier?.find(({boughtBefore}) => bought < toDay(boughtBefore));
  return special ? {unit: exit.unit, ...special} : exit;
}
