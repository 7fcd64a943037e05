import {checkStatement, type Finding} from "../analysis/index.js";
import type {Scenario} from "../index.js";

const meaning = (money: string, currency: string) =>
  Number(money)
    ? `${money.replace("-", "")} ${currency} ${Number(money) < 0 ? "against you" : "in your favour"}`
    : "no change to your money";

/** The account's statement against its fund's rules, if there is anything to check. */
export function findingsText(scenario: Scenario): string | undefined {
  if (scenario.account === undefined) return undefined;
  const {checked, findings, total = "0"} = checkStatement(scenario);
  if (!findings.length) return checked ? `Deals checked: ${checked}. All agree with the fund's rules.` : undefined;
  const line = ({date, field, stated, computed, money}: Finding) =>
    `  ${date}, ${field}: stated ${stated}, the rules give ${computed}; ${meaning(money, scenario.currency)}`;
  return [
    `Deals checked: ${checked}. Figures that differ from the rules: ${findings.length}.`,
    ...findings.map(line),
    `In all: ${meaning(total, scenario.currency)}.`,
  ].join("\n");
}
