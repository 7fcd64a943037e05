import type {Comparison} from "fundcost/design";
import {count, roundMoney, signed} from "../../../../i18n/format.js";
import {local, type Template, type Values} from "../../../../i18n/language.js";
import {forClients, news} from "../../../../i18n/study.js";
import type {Studied} from "../studied.js";

type Variant = Comparison["variants"][number];
export interface Sentence {
  readonly text: Template;
  readonly values: Values;
}

/** The kinds of bad news, worst first, each with its size in a variant. */
const BAD_NEWS: readonly (readonly [text: Template, size: (variant: Variant) => number | string])[] = [
  [news.shutsOut, ({clientsBy}) => clientsBy["shut-out"]],
  [news.illegal, ({warnings}) => warnings.length],
  [news.loss, ({total}) => -Number(total.net)],
  [news.dearer, ({clientsBy}) => clientsBy.loses],
  [news.earnsLess, ({revenueChange}) => -Math.round(Number(revenueChange))],
];
const MOST_BAD_NEWS = 2;

const greatest = (variants: readonly Variant[], size: (variant: Variant) => number | string) =>
  variants.toSorted((a, b) => Number(size(b)) - Number(size(a)))[0];

const isUnchanged = ({changes, revenueChange, fates}: Variant) =>
  !changes.length && !Number(revenueChange) && fates.every(({fate}) => fate === "same" || fate === "refused");

/** What a study comes to, worst news first. With `only`, it speaks of that variant alone. */
export function newsOf({baseline, variants: named, clients, comparison}: Studied, only?: number): Sentence[] {
  const variants = comparison.variants
    .map((variant, i) => ({...variant, name: named[i]?.name ?? variant.name}))
    .filter((_, i) => only === undefined || i === only);
  const say = (text: Template, {name, total, revenueChange}: Variant, affected: number | string = 0): Sentence => ({
    text,
    values: {
      name,
      fund: local(baseline.shortName),
      years: count(clients.years, "year"),
      before: roundMoney(comparison.baseline.total.revenue, clients.currency),
      after: roundMoney(total.revenue, clients.currency),
      change: signed(Number(revenueChange), clients.currency),
      net: signed(Number(total.net), clients.currency),
      clients: forClients(String(affected)),
    },
  });
  const ifAny = (text: Template, size: (variant: Variant) => number | string, among = variants) => {
    const variant = greatest(among, size);
    return variant && Number(size(variant)) > 0 ? [say(text, variant, size(variant))] : [];
  };
  const best = greatest(variants, ({total}) => total.revenue);
  if (!best) return [];
  // What the best earner loses is in the sentence on its revenue.
  const others = variants.filter((variant) => variant !== best);
  const bad = BAD_NEWS.flatMap(([text, size]) => ifAny(text, size, text === news.earnsLess ? others : variants)).slice(
    0,
    MOST_BAD_NEWS,
  );
  const refused = ifAny(news.refused, ({clientsBy}) => clientsBy.refused);
  if (variants.every(isUnchanged)) return [...bad, say(news.unchanged, best), ...refused];
  if (others.length) return [...bad, say(news.earnsMost, best), ...refused];
  return [
    ...bad,
    say(bad.length ? news.itEarns : news.earns, best),
    ...ifAny(news.cheaper, ({clientsBy}) => clientsBy.gains),
    ...ifAny(news.letsIn, ({clientsBy}) => clientsBy["let-in"]),
    ...refused,
  ];
}
