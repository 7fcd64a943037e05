import {type Advice, type Asked, type Review, reviewMine} from "fundcost/mine";
import {useMemo} from "preact/hooks";
import {today} from "../../../i18n/format.js";
import {attempt} from "../../document/attempt.js";
import {mine} from "../../document/mine.js";
import {broker} from "../../document/plan.js";
import {useJob} from "../../kit/ui/job.js";
import type {Listing} from "../../panels/showcase/use-catalogue.js";
import {mineSettings} from "./settings.js";

export interface Answers {
  readonly asked: Asked;
  /** Undefined until the catalogue has come, and if the rows cannot be run. */
  readonly review: Review | undefined;
  /** Undefined while the worker is at it. An older one is never given, as its rows may have moved. */
  readonly advice: Advice | undefined;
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
  const reviewed = useMemo(
    () => (catalogue && asked.mine.accounts.length ? attempt(() => reviewMine(asked)) : undefined),
    [asked, catalogue],
  );
  const review = reviewed?.value;
  const job = useJob("myAdvice", review?.total ? asked : undefined);
  const answers: Answers = {asked, review, advice: job.done?.request === asked ? job.done.value : undefined};
  return {answers, job, problems: reviewed?.problems};
}
