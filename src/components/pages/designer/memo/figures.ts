import type {Fund} from "fundcost";
import type {Comparison, Fate, Outlook, VariantOutlook} from "fundcost/design";
import {local} from "../../../../i18n/language.js";
import {type Side, sidesOf} from "../comparison/sides.js";
import {memo, outcomes} from "../messages/memo.js";
import type {Studied} from "../studied.js";

/** The baseline or a variant, with all that the memo and the workbook say of it. */
export interface Reported extends Side {
  readonly original?: Fund | undefined;
  readonly variant?: VariantOutlook | undefined;
  readonly bad?: Outlook | undefined;
  readonly good?: Outlook | undefined;
}

export type VariantSide = Reported & {readonly variant: VariantOutlook; readonly original: Fund};

/** The baseline, then the variants. */
export function reportedOf(study: Studied): Reported[] {
  const {variants, comparison, markets} = study;
  return sidesOf(study).map((side, place) => {
    const within = (market?: Comparison) => (place ? market?.variants[place - 1] : market?.baseline);
    const [original, variant] = [variants[place - 1]?.original, comparison.variants[place - 1]];
    return {...side, original, variant, bad: within(markets?.bad), good: within(markets?.good)};
  });
}

export const variantsOf = (study: Studied): VariantSide[] =>
  reportedOf(study).filter((side): side is VariantSide => !!side.variant && !!side.original);

/** The worst first. */
export const FATES = Object.keys(outcomes) as Fate[];

export const segmentName = ({clients}: Studied, i: number): string =>
  clients.segments[i]?.name || memo.numbered({number: i + 1});

export interface Measure {
  readonly name: string;
  readonly of: (side: Reported) => string | null | undefined;
  readonly isChange?: boolean;
}

/** The sums that describe a side, without those that this study's assumptions leave empty. */
export function measuresOf({clients, markets, comparison}: Studied): Measure[] {
  const hasCost = Number(clients.fixedCost ?? 0) > 0;
  const hasAgents = [comparison.baseline, ...comparison.variants].some(({total}) => Number(total.agents));
  const measures: (Measure | false)[] = [
    {name: memo.revenue(), of: ({outlook}) => outlook.total.revenue},
    {name: memo.change(), of: ({variant}) => variant?.revenueChange, isChange: true},
    !!markets && {name: memo.bad(), of: ({bad}) => bad?.total.revenue},
    !!markets && {name: memo.good(), of: ({good}) => good?.total.revenue},
    hasAgents && {name: memo.agents(), of: ({outlook}) => outlook.total.agents},
    hasCost && {name: memo.net(), of: ({outlook}) => outlook.total.net},
    Number(clients.discountPercent ?? 0) > 0 && {name: memo.presentValue(), of: ({outlook}) => outlook.presentValue},
    {name: memo.assets(), of: ({outlook}) => outlook.years.at(-1)?.assets},
    hasCost && {name: memo.breakEven(), of: ({outlook}) => outlook.breakEvenAssets},
  ];
  return measures.flatMap((measure) => measure || []);
}

/** The channel that has an id, in the first of the study's funds to have one. */
export function channelTitle({baseline, variants}: Studied, id: string): string | undefined {
  const channel = [baseline, ...variants.map(({fund}) => fund)]
    .flatMap(({channels}) => channels)
    .find((one) => one.id === id);
  return channel && local(channel.name);
}
