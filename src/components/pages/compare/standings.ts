import {type DepositResult, type Scenario, simulateDeposit} from "fundcost";
import {rankForPlan, type Weighed, type Weighing} from "fundcost/analysis";
import {useMemo} from "preact/hooks";
import {attempt} from "../../document/attempt.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {useOutcomes} from "../../kit/ledger/use.js";
import {useJob} from "../../kit/ui/job.js";
import {kindOf, type PlanKind} from "../../panels/settings/plan.js";

/** A fund or the deposit, with the figures that the page sets side by side. They are in today's money if that is on. */
export interface Rival extends Partial<Omit<Weighed, "holding">> {
  /** Undefined for the deposit. */
  readonly outcome?: Outcome | undefined;
  readonly paid: string;
  readonly back: string;
  readonly cost?: string | undefined;
  readonly left: string;
  readonly runsOut?: string | undefined;
  /** Among the funds open to the reader, by what this kind of plan asks. */
  readonly rank: number | null;
}

export interface Contest {
  readonly scenario: Scenario;
  readonly kind: PlanKind;
  /** The ranked funds with the deposit among them, best first; then the rest. */
  readonly rivals: readonly Rival[];
  readonly outcomes: readonly Outcome[];
  readonly deposit: DepositResult | undefined;
  readonly weighing: Weighing | undefined;
}

function rivalsOf(
  kind: PlanKind,
  outcomes: readonly Outcome[],
  deposit: DepositResult | undefined,
  weighing: Weighing | undefined,
): Rival[] {
  const funds = outcomes.map((outcome, i) => {
    const {real, paid, costs, value, runsOut} = outcome.result;
    const figures = {
      paid: real?.paid ?? paid,
      back: real?.moneyBack ?? outcome.standing.moneyBack,
      cost: real?.cost ?? costs.total,
    };
    return {
      ...weighing?.holdings[i],
      ...figures,
      outcome,
      standing: outcome.standing,
      left: real?.value ?? value,
      runsOut,
    };
  });
  if (!deposit) return rankForPlan(kind, funds);
  const {paid, moneyBack: back, value: left} = deposit.real ?? deposit;
  return rankForPlan<Omit<Rival, "rank">>(kind, funds, {
    ...weighing?.deposit,
    paid,
    back,
    left,
    runsOut: deposit.runsOut,
  });
}

/** The ledgers answer at once; the ranges and goals, which take many runs, follow from a worker. */
export function useContest(given: Scenario) {
  const {job, outcomes = [], scenario} = useOutcomes(given);
  const weighJob = useJob("weighing", job.problems ? undefined : scenario);
  const deposit = useMemo(() => attempt(() => simulateDeposit(scenario)).value, [scenario]);
  const kind = kindOf(scenario);
  // An older weighing stays in view, dimmed, as long as it is about the same funds and the same question.
  const {request, value} = weighJob.done ?? {};
  const fits =
    request?.holdings.length === scenario.holdings.length &&
    kindOf(request) === kind &&
    request.currency === scenario.currency;
  const weighing = fits ? value : undefined;
  const contest: Contest = {
    scenario,
    kind,
    outcomes,
    deposit,
    weighing,
    rivals: rivalsOf(kind, outcomes, deposit, weighing),
  };
  return {contest, job, weighJob, isWeighed: request === scenario};
}
