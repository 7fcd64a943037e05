import limits from "../../data/law/limits.json";
import {Dec} from "../basics/decimal.js";
import {type Fund, parseFund} from "../funds/schema.js";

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

/** The manager's and the service providers' fees, which is what caps apply to. Expenses are not fees. */
export const feesTogether = ({running}: Fund): Dec => new Dec(running.manager.percent).plus(running.depositary.percent);

/** The rates of a definition that are above Russian law's caps. No limits of Belarus are known to us. */
export function legalWarnings(definition: unknown): LegalWarning[] {
  const fund = parseFund(definition);
  const check = (field: string, limit: Limit, percent: string): LegalWarning[] => {
    const allowed = legalLimit(fund, limit);
    return allowed && new Dec(percent).gt(allowed)
      ? [{field, limit, percent, allowed, law: limits.RU.law, article: limits.RU[limit].article}]
      : [];
  };
  return [
    ...check("running.manager.percent", "fees", feesTogether(fund).toFixed()),
    ...fund.channels.flatMap(({entry, exit}, i) => [
      ...Object.entries(entry.tiers).flatMap(([currency, tiers = []]) =>
        tiers.flatMap(({percent}, t) =>
          check(`channels[${i}].entry.tiers.${currency}[${t}].percent`, "premium", percent),
        ),
      ),
      ...exit.tiers.flatMap(({percent}, t) => check(`channels[${i}].exit.tiers[${t}].percent`, "discount", percent)),
    ]),
  ];
}
