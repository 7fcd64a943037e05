import {at} from "../basics/arrays.js";
import {shiftDate} from "../basics/dates.js";
import {parseFund} from "../funds/schema.js";
import {listChanges} from "./changes.js";
import {parseClients} from "./clients.js";
import {legalWarnings} from "./legal.js";
import type {Comparison, Fate, Outlook, VariantStudy} from "./outlook.js";
import {effectOf, type Projection} from "./revenue.js";

/** Several fee schedules beside a baseline, for the same clients. */
export function compareVariants(study: VariantStudy, onProgress?: (share: number) => void): Comparison {
  const [baseline, clients] = [parseFund(study.baseline), parseClients(study.clients)];
  const day = (years: number, days = 0) => shiftDate(shiftDate(clients.start, {months: 12 * years}), {days});
  const outlook = ({years, total, segments}: Projection): Outlook => ({
    years: years.slice(0, clients.years).map((year, i) => ({
      ...year,
      year: i + 1,
      from: day(i),
      to: day(i + 1, -1),
      clients: "0",
      fixedCost: "0.00",
      net: year.revenue,
    })),
    total: {...total, fixedCost: "0.00", net: total.revenue},
    presentValue: total.revenue,
    breakEvenAssets: null,
    segments: segments.map((segment) => ({...segment, clients: segment.count, revenue: "0.00"})),
  });
  return {
    baseline: outlook(effectOf(baseline, baseline, clients).before),
    variants: study.variants.map(({name, fund: given, original}, v) => {
      onProgress?.(v / study.variants.length);
      const fund = parseFund(given);
      const {before, after, revenueChange, costChanges} = effectOf(baseline, fund, clients);
      const clientsBy = {gains: "0", loses: "0", same: "0", "shut-out": "0", "let-in": "0", refused: "0"};
      const fates = costChanges.map((costChange, i) => {
        const [was, is, change] = [at(before.segments, i), at(after.segments, i), Number(costChange)];
        const fate: Fate = was.refusal
          ? is.refusal
            ? "refused"
            : "let-in"
          : is.refusal
            ? "shut-out"
            : change > 0
              ? "loses"
              : change < 0
                ? "gains"
                : "same";
        clientsBy[fate] = String(Number(clientsBy[fate]) + Number(was.count));
        return {fate, clients: was.count, costChange};
      });
      const changes = listChanges(original ? parseFund(original) : baseline, fund, study.announced ?? clients.start);
      return {
        ...outlook(after),
        name,
        revenueChange,
        netChange: revenueChange,
        fates,
        clientsBy,
        changes,
        warnings: legalWarnings(fund),
      };
    }),
  };
}
