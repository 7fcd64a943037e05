import {costRanges} from "../analysis/advice/cost-range.js";
import {returnToMatch} from "../analysis/advice/goals.js";
import {goalsOf} from "../analysis/advice/weigh.js";
import {readLedgers} from "../analysis/ledgers.js";
import {InputError, type Result, type Scenario, simulate} from "../index.js";
import {computeNotebook, parseNotebook, problemsIn} from "../notebook/index.js";
import {runDeposit} from "../report/deposit.js";
import {report} from "../report/report.js";
import {type Answers, comparisonText} from "./comparison.js";
import {jsonPieces} from "./json.js";

/** A file's scenario, and its names' values. Any faulty formula is bad input. */
export function computeFile(file: unknown): {scenario: Scenario; values: Readonly<Record<string, string>>} {
  const notebook = parseNotebook(file);
  const {values, faults} = computeNotebook(notebook);
  if (Object.keys(faults).length) throw new InputError(problemsIn(faults));
  return {scenario: notebook.scenario, values};
}

/** The figures of `simulate`, without the explanations, which the table does not show. */
function figuresOf(scenario: Scenario): Result {
  const deposit = runDeposit(scenario);
  return {version: 1, currency: scenario.currency, holdings: readLedgers(scenario, report), ...(deposit && {deposit})};
}

/** What the table shows of `weighFunds`, without running again what `result` has. */
function answersOf(plan: Scenario, result: Result): Answers {
  const open = {...plan, investor: {...plan.investor, qualified: true}};
  const holdings = costRanges(plan, result.holdings).map((costs, place) => ({
    costs,
    ...(plan.deposit && {match: returnToMatch(open, place)}),
    ...goalsOf(open, place),
  }));
  return {holdings, ...(plan.deposit && {deposit: goalsOf(open, "deposit")})};
}

export function runText(file: unknown, json: boolean | undefined): string | Generator<string> {
  const {scenario, values} = computeFile(file);
  const isNotebook = Object.hasOwn(Object(file), "scenario");
  if (json) return jsonPieces({...simulate(scenario), ...(isNotebook && {values})});
  const result = figuresOf(scenario);
  const lines = Object.entries(values).map(
    ([name, value]) => `${name} = ${/^[\w.-]+$/.test(value) ? value : JSON.stringify(value)}`,
  );
  const comparison = comparisonText(result, answersOf(scenario, result), scenario.fees);
  return lines.length ? `${lines.join("\n")}\n\n${comparison}` : comparison;
}
