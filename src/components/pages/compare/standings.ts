import {type DepositResult, ifSold, ranksIfSold, type Scenario, simulateDeposit, withHoldings} from "fundcost";
import {type PlanGoals, rankForPlan} from "fundcost/analysis";
import {soughtOrder, withPayment} from "fundcost/notebook";
import {useMemo} from "preact/hooks";
import {attempt} from "../../document/attempt.js";
import {runLedgers} from "../../jobs/ledgers.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {useOutcomes} from "../../kit/ledger/use.js";
import {type Job, useJob} from "../../kit/ui/job.js";
import {kindOf, type PlanKind} from "../../panels/settings/plan.js";

type GoalAnswers = NonNullable<PlanGoals["deposit"]>;

/** A fund or the deposit, with the figures of its row. They are in today's money if that is on. */
export interface Rival extends GoalAnswers {
  readonly outcome?: Outcome | undefined;
  readonly deposit?: DepositResult | undefined;
  readonly paid: string;
  readonly back: string;
  readonly cost?: string | undefined;
  readonly costOfSelling?: string | undefined;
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
}

/** Each fund reaches a sum by a payment of its own. */
function atOwnPayment(scenario: Scenario, outcome: Outcome, payment: string | null | undefined): Outcome {
  if (!payment || !soughtOrder(scenario)) return outcome;
  const run = () => runLedgers({scenario: withHoldings(withPayment(scenario, payment), [outcome.column.index])});
  return {...outcome, ...attempt(run).value?.[0]};
}

function contestOf(scenario: Scenario, planned: readonly Outcome[], goals: PlanGoals | undefined): Contest {
  const kind = kindOf(scenario);
  const outcomes = planned.map((outcome, i) => atOwnPayment(scenario, outcome, goals?.holdings[i]?.payment));
  const ranks = ranksIfSold(outcomes);
  const funds = outcomes.map((outcome, i) => ({
    payment: goals?.holdings[i]?.payment,
    draw: goals?.holdings[i]?.draw,
    ...ifSold(outcome.result),
    outcome,
    standing: {...outcome.standing, rank: ranks[i] ?? null},
    runsOut: outcome.result.runsOut,
  }));
  const deposit = outcomes.length
    ? attempt(() => simulateDeposit(withPayment(scenario, goals?.deposit?.payment ?? undefined))).value
    : undefined;
  const sums = deposit && (deposit.real ?? deposit);
  const saved = sums && {
    ...goals?.deposit,
    deposit,
    paid: sums.paid,
    back: sums.moneyBack,
    left: sums.value,
    runsOut: deposit?.runsOut,
  };
  return {scenario, kind, outcomes, rivals: rankForPlan<Omit<Rival, "rank">>(kind, funds, saved || undefined)};
}

const NONE: readonly Outcome[] = [];

/**
 * The ledgers answer at once; a goal takes many runs, and follows from a worker. All of a contest's figures answer one
 * scenario: while a new payment is sought the whole of the last contest stays, and a sum to draw is left out.
 */
export function useContest(given: Scenario) {
  const goalJob = useJob("planGoals", kindOf(given) === "save" ? undefined : given);
  const solved = goalJob.done;
  const isReaching = kindOf(given) === "reach";
  const asked = isReaching && solved && kindOf(solved.request) === "reach" ? solved.request : given;
  const {job: ledgerJob, outcomes = NONE, scenario} = useOutcomes(asked);
  const goals = solved?.request === scenario ? solved.value : undefined;
  const contest = useMemo(() => contestOf(scenario, outcomes, goals), [scenario, outcomes, goals]);
  const isRun = ledgerJob.status === "done" && !ledgerJob.problems;
  const job: Job<unknown, unknown> = isRun && kindOf(given) !== "save" ? goalJob : ledgerJob;
  return {
    contest,
    /** The work that the table waits for, or waited for last. */
    job,
    isStale: scenario !== given,
    hasAnswer: outcomes.length > 0 && (contest.kind !== "reach" || !!goals),
    isWeighed: scenario === given && (contest.kind === "save" || !!goals),
  };
}
