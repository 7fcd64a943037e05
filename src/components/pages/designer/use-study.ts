import {funds} from "fundcost";
import type {Comparison} from "fundcost/design";
import {useMemo, useRef} from "preact/hooks";
import {language} from "../../../i18n/language.js";
import {isSame} from "../../document/patch.js";
import type {Question} from "../../jobs/design.js";
import {useJob} from "../../kit/ui/job.js";
import {useSettled} from "../../kit/ui/settled.js";
import {announced, design, variants} from "./state.js";
import type {Studied} from "./studied.js";
import {namesOf} from "./variants.js";

/** The study as it stands, unless a variant has a field to mend. The names wait, as they depend on the language. */
function currentQuestion(): Question | undefined {
  const {baseline: chosen, clients} = design.value;
  const valid = variants.value.flatMap(({original, proposal: {value: fund}}) =>
    fund ? {name: fund.id, fund, original} : [],
  );
  const baseline =
    typeof chosen === "string"
      ? [...valid.map(({fund}) => fund), ...funds].find(({id}) => id === chosen)
      : (chosen ?? valid[0]?.original);
  if (!baseline || valid.length < variants.value.length) return undefined;
  const baselineOriginal = valid.find(({fund}) => fund === baseline)?.original;
  return {baseline, baselineOriginal, variants: valid, clients, announced: announced.value};
}

function studiedFrom(question: Question, comparison: Comparison, markets: Studied["markets"]): Studied {
  const names = namesOf(question.variants.map(({fund}) => fund));
  const named = <Item>(items: readonly Item[]) => items.map((item, i) => ({...item, name: names[i] ?? ""}));
  const withNames = (one: Comparison) => ({...one, variants: named(one.variants)});
  return {
    ...question,
    variants: named(question.variants),
    illustrative: design.peek().illustrative,
    comparison: withNames(comparison),
    markets: markets && {bad: withNames(markets.bad), good: withNames(markets.good)},
  };
}

/** Works the study out. While a field is being mended, `question` and `studied` stay the last valid ones. */
export function useStudy() {
  const current = currentQuestion();
  const last = useRef(current);
  if (current && !isSame(current, last.current)) last.current = current;
  const question = last.current;
  const job = useJob("variants", question);
  const {done} = job;
  const isFresh = !!current && done?.request === question;
  // The other two markets wait until the middle one is in and the typing has paused.
  const isResting = useSettled(question, 400) === question && isFresh;
  const marketsJob = useJob("markets", isResting && question?.clients.markets ? question : undefined);
  const markets = marketsJob.done?.request === done?.request ? marketsJob.done?.value : undefined;
  const studied = useMemo(
    () => done && studiedFrom(done.request, done.value, markets),
    [done, markets, language.value],
  );
  return {question: current && question, studied, isFresh, job, marketsJob};
}

export type StudyState = ReturnType<typeof useStudy>;
