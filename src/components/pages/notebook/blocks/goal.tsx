import {useMemo} from "preact/hooks";
import {notebook} from "../../../document/open.js";
import {useJob, Worked} from "../../../kit/ui/job.js";
import {Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {blocks as words} from "../messages/blocks.js";
import {Bounds} from "./bounds.js";
import type {BlockOf} from "./state.js";
import {computeNow, formulaText} from "./values.js";
import {formulaWords, nameWords, type Unit, unitOf, withUnit} from "./wording.js";

const entryIn = (entry: string, unit: Unit) => withUnit(computeNow(entry).value ?? formulaText(entry), unit);

export default function Goal({block}: {block: BlockOf<"goal">}) {
  const now = notebook.value;
  const request = useMemo(() => ({notebook: now, block}), [now.scenario, now.names, now.formulas, block]);
  const job = useJob("goal", request);
  const about = ({name, formula, target}: typeof block) => ({
    name: nameWords(name),
    formula: formulaWords(now, formula) ?? words.outcome(),
    target: entryIn(target, unitOf(now, formula)),
  });
  return (
    <Section
      title={words.goal(about(block))}
      note={!formulaWords(now, block.formula) && words.outcomeIs({formula: formulaText(block.formula)})}
    >
      <Bounds {...block} />
      <Worked job={job}>
        {(found, {block: asked}) => {
          const unit = unitOf(now, asked.name);
          return (
            <p class="finding">
              {found ? (
                <Rich
                  text={words.found}
                  values={{
                    ...about(asked),
                    value: withUnit(found.value, unit, found.value.split(".")[1]?.length ?? 0),
                    result: withUnit(found.result, unitOf(now, asked.formula)),
                  }}
                />
              ) : (
                words.notFound({...about(asked), from: entryIn(asked.from, unit), to: entryIn(asked.to, unit)})
              )}
            </p>
          );
        }}
      </Worked>
    </Section>
  );
}
