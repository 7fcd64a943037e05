import {signal} from "@preact/signals";
import {useEffect} from "preact/hooks";
import {number} from "../../../../i18n/format.js";
import {refusalText} from "../../../../i18n/outcomes.js";
import {notebook} from "../../../document/open.js";
import {plan, selected} from "../../../document/plan.js";
import {useOutcomes} from "../../../kit/ledger/use.js";
import {useSettled} from "../../../kit/ui/settled.js";
import {blocks as words} from "../messages/blocks.js";
import {formulasIn} from "./markdown.js";
import {fundsRead} from "./wording.js";

const refusals = signal<readonly {holding: number; text: string}[]>([]);

/** Runs the scenario once for all the blocks that have to tell of refused orders. */
export function Watch() {
  const {outcomes} = useOutcomes(useSettled(plan.value, 150));
  useEffect(() => {
    refusals.value = (outcomes ?? []).flatMap(({column, result, counts, currency}) => {
      const first = result.deals.find((deal) => deal.status === "refused");
      if (!first) return [];
      const about = {fund: column.name, refused: number(counts.refused), all: number(counts.all)};
      return {holding: column.index, text: `${words.refused(about)} ${refusalText(first, column.fund, currency)}`};
    });
    return () => (refusals.value = []);
  }, [outcomes]);
  return null;
}

/** Says so if the live values of a text come from a fund that refused some orders. */
export function Refusals({text}: {text: string}) {
  if (!refusals.value.length) return null;
  const read = fundsRead(notebook.value, formulasIn(text).join(" "));
  return (
    <>
      {refusals.value
        .filter(({holding}) => read === "any" || (read === "default" && holding === selected.value))
        .map((refusal) => (
          <p key={refusal.holding} class="notice" role="status">
            {refusal.text}
          </p>
        ))}
    </>
  );
}
