import {at} from "../basics/arrays.js";
import {type Dec, moneyText, sum} from "../basics/decimal.js";
import type {Clientele} from "./clientele.js";
import type {Cohort} from "./cohort.js";
import type {Fate, VariantOutlook} from "./outlook.js";

const WORST_FIRST: readonly Fate[] = ["shut-out", "loses", "refused", "let-in", "gains", "same"];

function fateOf(was: Cohort, is: Cohort): Fate {
  if (was.refusal) return is.refusal ? "refused" : "let-in";
  if (is.refusal) return "shut-out";
  return is.cost.gt(was.cost) ? "loses" : is.cost.lt(was.cost) ? "gains" : "same";
}

const countBy = (cohorts: readonly {fate: Fate; count: Dec}[]) =>
  Object.fromEntries(
    WORST_FIRST.map((fate) => [
      fate,
      sum(cohorts.filter((one) => one.fate === fate).map(({count}) => count)).toFixed(),
    ]),
  ) as Record<Fate, string>;

/** What a variant does to the baseline's clients, cohort by cohort. */
export function fatesOf(before: Clientele, after: Clientele): Pick<VariantOutlook, "fates" | "clientsBy"> {
  const segments = before.segments.map(({cohorts, counts}, i) =>
    cohorts.map((was, year) => {
      const is = at(at(after.segments, i).cohorts, year);
      return {fate: fateOf(was, is), count: at(counts, year), was, is};
    }),
  );
  const fates = segments.map((cohorts) => {
    const peopled = cohorts.filter(({count}) => !count.isZero());
    const {fate, was, is} = (peopled.length ? peopled : cohorts).reduce((worst, one) =>
      WORST_FIRST.indexOf(one.fate) < WORST_FIRST.indexOf(worst.fate) ? one : worst,
    );
    const clientsBy = countBy(cohorts);
    const costChange = was.refusal || is.refusal ? null : moneyText(is.cost.minus(was.cost));
    return {fate, clients: clientsBy[fate], costChange, clientsBy};
  });
  return {fates, clientsBy: countBy(segments.flat())};
}
