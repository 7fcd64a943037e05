import type {Comparison} from "fundcost/design";
import {count, roundMoney, signed} from "../../../../i18n/format.js";
import {local, type Template, type Values} from "../../../../i18n/language.js";
import {forClients, news} from "../messages/study.js";
import type {Studied} from "../studied.js";

type Variant = Comparison["variants"][number];
type Size = (variant: Variant) => number | string;
interface Sentence {
  readonly text: Template;
  readonly values: Values;
}

/** The kinds of bad news, worst first, each with its size in a variant. */
const BAD_NEWS: readonly (readonly [text: Template, size: Size])[] = [
  [news.shutsOut, ({clientsBy}) => clientsBy["shut-out"]],
  [news.illegal, ({warnings}) => warnings.length],
  [news.loss, ({total}) => -Number(total.net)],
  [news.dearer, ({clientsBy}) => clientsBy.loses],
];
const MOST_BAD_NEWS = 2;

const greatest = (variants: readonly Variant[], size: Size) =>
  variants.toSorted((a, b) => Number(size(b)) - Number(size(a)))[0];

const isUnchanged = ({changes, revenueChange, fates}: Variant) =>
  !changes.length && !Number(revenueChange) && fates.every(({fate}) => fate === "same" || fate === "refused");

/** How many channels a variant adds that no segment buys through. */
function unusedChannels({variants, clients}: Studied, place: number): number {
  const {fund, original} = variants[place] ?? {};
  const known = [...(original?.channels.map(({id}) => id) ?? []), ...clients.segments.map(({channel}) => channel)];
  return fund?.channels.filter(({id}) => !known.includes(id)).length ?? 0;
}

function say({baseline, clients, comparison}: Studied, text: Template, variant: Variant, size?: Size): Sentence {
  return {
    text,
    values: {
      name: variant.name,
      fund: local(baseline.shortName),
      years: count(clients.years, "year"),
      before: roundMoney(comparison.baseline.total.revenue, clients.currency),
      after: roundMoney(variant.total.revenue, clients.currency),
      change: signed(Number(variant.revenueChange), clients.currency),
      net: signed(Number(variant.total.net), clients.currency),
      clients: size ? forClients(String(size(variant))) : "",
    },
  };
}

/** A sentence on the variant of which it is most true, if it is true of any. */
function ifAny(study: Studied, among: readonly Variant[], text: Template, size: Size): Sentence[] {
  const variant = greatest(among, size);
  return variant && Number(size(variant)) > 0 ? [say(study, text, variant, size)] : [];
}

/** The worst of one variant that its revenue does not show. */
export const worstNewsOf = (study: Studied, place: number): Sentence | undefined =>
  BAD_NEWS.flatMap(([text, size]) => ifAny(study, study.comparison.variants.slice(place, place + 1), text, size))[0];

/** What a study comes to, worst news first. */
export function newsOf(study: Studied): Sentence[] {
  const {variants} = study.comparison;
  const best = greatest(variants, ({total}) => total.revenue);
  if (!best) return [];
  const others = variants.filter((variant) => variant !== best);
  const bad = [
    ...BAD_NEWS.flatMap(([text, size]) => ifAny(study, variants, text, size)),
    // What the best earner loses is in the sentence on its revenue.
    ...ifAny(study, others, news.earnsLess, ({revenueChange}) => -Math.round(Number(revenueChange))),
  ].slice(0, MOST_BAD_NEWS);
  const caveats = [
    ...ifAny(study, variants, news.refused, ({clientsBy}) => clientsBy.refused),
    ...ifAny(study, variants, news.unusedChannel, (variant) => unusedChannels(study, variants.indexOf(variant))),
  ];
  if (variants.every(isUnchanged)) return [...bad, say(study, news.unchanged, best), ...caveats];
  if (others.length)
    return [...bad, say(study, Number(best.revenueChange) > 0 ? news.earnsMost : news.noneEarnsMore, best), ...caveats];
  return [
    ...bad,
    say(study, bad.length ? news.itEarns : news.earns, best),
    ...ifAny(study, variants, news.cheaper, ({clientsBy}) => clientsBy.gains),
    ...ifAny(study, variants, news.letsIn, ({clientsBy}) => clientsBy["let-in"]),
    ...caveats,
  ];
}
