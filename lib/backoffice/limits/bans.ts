import {addMonths, toDay} from "../../basics/day.js";
import type {LocalText} from "../../basics/fields.js";
import type {AssetRules} from "../../funds/assets-schema.js";
import {passes, some, type Truth} from "./asset-tests.js";
import {compare, type LimitCheck, unjudged, worth} from "./limit-check.js";
import type {Portfolio} from "./schema.js";

type Ban = NonNullable<LimitCheck["ban"]>;

const NAMES: Record<Ban, LocalText> = {
  class: {en: "Assets that the fund may not hold", ru: "Активы, не разрешённые фонду"},
  condition: {en: "Assets that fail a condition", ru: "Активы, не отвечающие условию"},
  "loan-term": {en: "Loans for longer than allowed", ru: "Займы на срок больше разрешённого"},
  "loan-purpose": {en: "Loans for a purpose that is not allowed", ru: "Займы на неразрешённые цели"},
  repo: {en: "Repos, which the fund may not make", ru: "Сделки репо, запрещённые фонду"},
};

/** What the fund may not hold or do at all. A ban has a row for what breaks it, and one for what cannot be judged. */
export function checkBans(rules: AssetRules, portfolio: Portfolio): LimitCheck[] {
  const {positions, obligations = []} = portfolio;
  const {permitted, conditions = [], loans, noRepos} = rules;
  function rows<Item extends {value: string; name?: string; issuer?: string | undefined}>(
    ban: Ban,
    {clause, anyOf}: {clause?: string | undefined; anyOf?: readonly string[]},
    items: readonly Item[],
    isAllowed: (item: Item) => Truth,
  ): LimitCheck[] {
    return [false, undefined].flatMap((truth): LimitCheck[] => {
      const found = items.filter((item) => isAllowed(item) === truth);
      if (!found.length) return [];
      const names = [...new Set(found.map(({name, issuer}) => name || issuer).filter(Boolean))];
      const subject = [...names.slice(0, 5), ...(names.length > 5 ? ["…"] : [])].join(", ") || undefined;
      const finding =
        truth === false
          ? {...compare(worth(found), worth(positions), "0", "max"), status: "breach" as const}
          : unjudged("details", "0");
      return [{name: NAMES[ban], clause, bound: "max", ban, ...(anyOf && {anyOf}), ...finding, subject}];
    });
  }
  const setting = {...portfolio, rules};
  const deals = obligations.map((deal) => ({...deal, value: deal.amount}));
  const borrowed = deals.filter(({kind}) => kind === "loan");
  return [
    ...rows("class", permitted, positions, (asset) => permitted.classes.includes(asset.class)),
    ...conditions.flatMap((condition) =>
      rows(
        "condition",
        condition,
        positions.filter((asset) => condition.classes.includes(asset.class)),
        (asset) => some(condition.anyOf.map((test) => passes(asset, test, setting))),
      ),
    ),
    ...(loans
      ? [
          ...rows("loan-term", loans, borrowed, ({date, due}) => {
            if (!date) return undefined;
            const last = addMonths(toDay(date), loans.months);
            return toDay(portfolio.date) <= last && (due === undefined ? undefined : toDay(due) <= last);
          }),
          ...rows(
            "loan-purpose",
            loans,
            borrowed,
            ({purpose}) => purpose && (purpose === "redemption" || (purpose === "exchange" && loans.forExchanges)),
          ),
        ]
      : []),
    ...(noRepos ? rows("repo", noRepos, deals, ({kind}) => !kind.endsWith("repo")) : []),
  ];
}
