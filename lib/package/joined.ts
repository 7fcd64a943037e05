import {parseWholeScenario} from "../backoffice/whole-scenario.js";

// The layers under the back office carry the fields that they do not know along unread, so the entry checks the whole format.

type Reader<Rest extends unknown[], Answer> = (scenario: unknown, ...rest: Rest) => Answer;

/** A function whose first argument is a scenario in the released format. */
export const onScenario =
  <Rest extends unknown[], Answer>(run: Reader<Rest, Answer>): Reader<Rest, Answer> =>
  (scenario, ...rest) =>
    run(parseWholeScenario(scenario), ...rest);

/** The same for an analysis. A scenario that it derives has no `book` or `portfolio` for `simulate` to answer again. */
export const onPlan =
  <Rest extends unknown[], Answer>(run: Reader<Rest, Answer>): Reader<Rest, Answer> =>
  (scenario, ...rest) => {
    const {book, portfolio, ...plan} = parseWholeScenario(scenario);
    return run(plan, ...rest);
  };
