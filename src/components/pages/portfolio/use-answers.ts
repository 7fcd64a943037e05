import type {Problem} from "fundcost";
import type {Advice, Asked, Review} from "fundcost/mine";
import {useMemo} from "preact/hooks";
import {today} from "../../../i18n/format.js";
import {mine} from "../../document/mine.js";
import {broker} from "../../document/plan.js";
import {type Job, useJob} from "../../kit/ui/job.js";
import type {Listing} from "../../panels/showcase/use-catalogue.js";
import {mineSettings} from "./settings.js";

export interface Answers {
  readonly asked: Asked;
  /** Undefined until the catalogue has come and the worker has answered, and if the rows cannot be run. */
  readonly review: Review | undefined;
  /** Undefined while the worker is at it. An older one is never given, as its rows may have moved. */
  readonly advice: Advice | undefined;
  /** Why the rows cannot be run. */
  readonly problems: readonly Problem[] | undefined;
}

export function useAnswers({catalogue, entries}: Listing) {
  const asked = useMemo(
    (): Asked => ({
      mine: mine.value,
      plan: mineSettings.value,
      today: today(),
      catalogue: entries,
      broker: broker.value,
    }),
    [mine.value, mineSettings.value, today(), entries, broker.value],
  );
  const reviewing = useJob("myReview", catalogue && asked.mine.accounts.length ? asked : undefined);
  const review = reviewing.done?.request === asked ? reviewing.done.value : undefined;
  const advising = useJob("myAdvice", review?.total ? asked : undefined);
  const advice = advising.done?.request === asked ? advising.done.value : undefined;
  const answers: Answers = {asked, review, advice, problems: reviewing.problems};
  const job: Job<Asked, unknown> = reviewing.status === "done" ? advising : reviewing;
  // The last totals stay in view while newer ones are worked out, so that the page does not jump.
  return {answers, lastReview: reviewing.done?.value, job};
}
