import * as z from "zod";
import {toIso} from "../basics/day.js";
import {Dec, moneyText, onePlus, sum, ZERO} from "../basics/decimal.js";
import {date} from "../basics/fields.js";
import {fail} from "../basics/problems.js";
import {record, validate} from "../basics/validate.js";
import {fundSchema} from "../funds/schema.js";
import {listChanges} from "./changes.js";
import {baselineClientele, type Clientele, clienteleOf} from "./clientele.js";
import {afterYears, type Clients, clientsSchema} from "./clients.js";
import {fatesOf} from "./fates.js";
import {legalWarnings} from "./legal.js";
import type {Comparison, Outlook, VariantStudy, YearFigures} from "./outlook.js";
import {segmentResult} from "./revenue.js";
import {NO_REVENUE, type Revenue, revenueByYear, segmentRevenue} from "./revenue-years.js";

const MOST_VARIANTS = 5;

const studySchema = record({
  baseline: fundSchema,
  baselineOriginal: fundSchema.optional(),
  variants: z
    .array(record({name: z.string(), fund: fundSchema, original: fundSchema.optional()}))
    .min(1)
    .max(MOST_VARIANTS),
  clients: clientsSchema,
  announced: date.optional(),
  market: z.enum(["bad", "middle", "good"]).default("middle"),
});

const lessCost = (lines: Revenue, fixedCost: Dec): YearFigures => ({
  ...lines,
  fixedCost: moneyText(fixedCost),
  net: moneyText(new Dec(lines.revenue).minus(fixedCost)),
});

function outlookOf(clientele: Clientele, clients: Clients): Outlook {
  const earned = revenueByYear(clientele);
  const fixedCost = new Dec(clients.fixedCost ?? 0);
  const years = Array.from({length: clients.years}, (_, i) => {
    const {lines = NO_REVENUE, endValue = ZERO, holders = ZERO} = earned.years.find(({year}) => year === i + 1) ?? {};
    return {
      year: i + 1,
      from: toIso(afterYears(clients, i)),
      to: toIso(afterYears(clients, i + 1) - 1),
      assets: moneyText(endValue),
      clients: holders.toDecimalPlaces(6, Dec.ROUND_HALF_UP).toFixed(),
      ...lessCost(lines, fixedCost),
    };
  });
  const discount = onePlus(clients.discountPercent ?? "0");
  const revenue = new Dec(earned.total.revenue);
  const assetYears = sum(earned.years.map(({averageValue}) => averageValue));
  return {
    years,
    total: lessCost(earned.total, fixedCost.times(clients.years)),
    presentValue: moneyText(sum(years.map(({net, year}) => new Dec(net).div(discount.pow(year))))),
    breakEvenAssets: fixedCost.gt(0) && revenue.gt(0) ? moneyText(fixedCost.times(assetYears).div(revenue)) : null,
    segments: clientele.segments.map((segment) => ({
      ...segmentResult(segment),
      clients: sum(segment.counts).toFixed(),
      revenue: segmentRevenue(segment),
    })),
  };
}

/** Several fee schedules beside a baseline, for the same clients in one market. */
export function compareVariants(study: VariantStudy, onProgress?: (share: number) => void): Comparison {
  const {
    baseline,
    baselineOriginal,
    variants,
    clients: given,
    announced = given.start,
    market,
  } = validate(studySchema, study);
  const marketPercent =
    market === "middle" ? given.marketPercent : (given.markets?.[market] ?? fail("clients.markets", "required"));
  const clients = {...given, marketPercent};
  const before = baselineClientele({fund: baseline, original: baselineOriginal}, clients, "study", announced);
  const base = outlookOf(before, clients);
  return {
    baseline: base,
    variants: variants.map(({name, fund, original = baseline}, i) => {
      onProgress?.((i + 1) / (variants.length + 1));
      const clientele = clienteleOf(fund, clients, "study", {before, original, announced});
      const outlook = outlookOf(clientele, clients);
      const change = (line: "revenue" | "net") => moneyText(new Dec(outlook.total[line]).minus(base.total[line]));
      return {
        name,
        ...outlook,
        revenueChange: change("revenue"),
        netChange: change("net"),
        ...fatesOf(before, clientele),
        changes: listChanges(original, fund, announced),
        warnings: legalWarnings(fund),
      };
    }),
  };
}
