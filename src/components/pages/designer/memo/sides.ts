import type {Fund} from "fundcost";
import type {Fate, Outlook, VariantOutlook} from "fundcost/design";
import {local} from "../../../../i18n/language.js";
import {fateNames, memo} from "../../../../i18n/memo.js";
import type {Studied} from "../studied.js";

/** The baseline or a variant, with what it comes to. */
export interface Side {
  readonly name: string;
  readonly fund: Fund;
  readonly outlook: Outlook;
  readonly variant?: VariantOutlook | undefined;
  readonly bad?: Outlook | undefined;
  readonly good?: Outlook | undefined;
}

export type VariantSide = Side & {readonly variant: VariantOutlook; readonly original: Fund};

export function variantsOf({variants, comparison, markets}: Studied): VariantSide[] {
  return variants.flatMap((given, i) => {
    const variant = comparison.variants[i];
    const [bad, good] = [markets?.bad.variants[i], markets?.good.variants[i]];
    return variant ? {...given, outlook: variant, variant, bad, good} : [];
  });
}

/** The baseline, then the variants. */
export function sidesOf(study: Studied): Side[] {
  const {baseline: fund, comparison, markets} = study;
  const name = memo.baselineOf({fund: local(fund.shortName)});
  return [
    {name, fund, outlook: comparison.baseline, bad: markets?.bad.baseline, good: markets?.good.baseline},
    ...variantsOf(study),
  ];
}

/** The worst first. */
export const FATES = Object.keys(fateNames) as Fate[];

export const segmentName = ({clients}: Studied, i: number): string =>
  clients.segments[i]?.name || memo.numbered({number: i + 1});

export interface Measure {
  readonly name: string;
  readonly of: (side: Side) => string | null | undefined;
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
