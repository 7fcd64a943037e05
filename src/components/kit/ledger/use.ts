import type {Scenario} from "fundcost";
import {useMemo} from "preact/hooks";
import {language} from "../../../i18n/language.js";
import {isLong, type LedgerRequest, runLedgers} from "../../jobs/ledgers.js";
import {outcomesFrom} from "../explain/outcomes.js";
import {useWork} from "../ui/job.js";

export const useLedgers = (request: LedgerRequest) => useWork("ledgers", runLedgers, request, isLong(request.scenario));

/** A scenario's outcomes. While a long one runs they are the last run's, and `scenario` is the one that they answer. */
export function useOutcomes(given: Scenario) {
  const job = useLedgers(useMemo(() => ({scenario: given}), [given]));
  const scenario = job.done?.request.scenario ?? given;
  const outcomes = useMemo(() => job.done && outcomesFrom(scenario, job.done.value), [job.done, language.value]);
  return {job, scenario, outcomes};
}
