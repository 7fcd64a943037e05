import limits from "../../data/law/limits.json";
import {Dec} from "../basics/decimal.js";
import {laddersOf} from "../funds/ladders.js";
import {stepInForce} from "../funds/running.js";
import {type Fund, parseFund} from "../funds/schema.js";
import {feeProbes} from "./directions.js";

export type Limit = "premium" | "discount" | "fees";

export interface LegalWarning {
  /** The field at fault, as a problem names it. */
  readonly field: string;
  readonly limit: Limit;
  readonly percent: string;
  readonly allowed: string;
  readonly law: string;
  readonly article: string;
}

/** The most that the law allows, in percent, if it says. Fees are not capped in a fund for qualified investors. */
export function legalLimit({jurisdiction, access}: Fund, limit: Limit): string | undefined {
  return jurisdiction === "RU" && !(limit === "fees" && access.qualifiedOnly) ? limits.RU[limit].percent : undefined;
}

/** The manager's and the service providers' fees at every date and size, with the field of the last rate to come into it. */
function feeSums({running: {manager, depositary}}: Fund): {field: string; percent: Dec}[] {
  return feeProbes(manager, depositary).map(({date, size}) => {
    const [own, other] = [stepInForce(manager, size, date), stepInForce(depositary, size, date)];
    const [name, fee, step] =
      own === manager && other !== depositary ? ["depositary", depositary, other] : ["manager", manager, own];
    const key = fee.changes?.length ? "changes" : "bySize";
    const steps: readonly object[] = fee[key] ?? [];
    const place = step === fee ? "" : `.${key}[${steps.indexOf(step)}]`;
    return {field: `running.${name}${place}.percent`, percent: new Dec(own.percent).plus(other.percent)};
  });
}

/** The most that those fees ever come to, which is what caps apply to. Expenses are not fees. */
export const feesTogether = (fund: Fund): Dec => Dec.max(...feeSums(fund).map(({percent}) => percent));

/** The rates of a definition that are above Russian law's caps. No limits of Belarus are known to us. */
export function legalWarnings(definition: unknown): LegalWarning[] {
  const fund = parseFund(definition);
  const check = (field: string, limit: Limit, percent: string): LegalWarning[] => {
    const allowed = legalLimit(fund, limit);
    return allowed && new Dec(percent).gt(allowed)
      ? [{field, limit, percent, allowed, law: limits.RU.law, article: limits.RU[limit].article}]
      : [];
  };
  const rising = feeSums(fund).sort((a, b) => a.percent.cmp(b.percent));
  const highest = new Map(rising.map(({field, percent}) => [field, percent.toFixed()]));
  return [
    ...[...highest].flatMap(([field, percent]) => check(field, "fees", percent)),
    ...fund.channels.flatMap(({entry, exit}, i) => [
      ...Object.entries(entry.tiers).flatMap(([currency, tiers = []]) =>
        tiers.flatMap(({percent}, t) =>
          check(`channels[${i}].entry.tiers.${currency}[${t}].percent`, "premium", percent),
        ),
      ),
      ...laddersOf(exit).flatMap(({path, tiers}) => {
        const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
        return tiers.flatMap(({percent}, t) => check(`channels[${i}].exit${place}[${t}].percent`, "discount", percent));
      }),
    ]),
  ];
}
