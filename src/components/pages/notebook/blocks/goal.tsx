import {blockNames, blocks as words} from "../../../../i18n/blocks.js";
import {auto} from "../../../../i18n/format.js";
import {notebook} from "../../../document/open.js";
import {Worked} from "../../../kit/ui/job.js";
import {Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import type {BlockOf} from "./state.js";
import {useTask} from "./use-task.js";
import {entryText, formulaText, valueText} from "./values.js";

export default function Goal({block}: {block: BlockOf<"goal">}) {
  const now = notebook.value;
  const job = useTask("goal", {notebook: now, block}, [now.scenario, now.names, now.formulas, block]);
  return (
    <Section title={blockNames.goal()}>
      <Worked job={job}>
        {(found, {input: {block: asked}}) => {
          const about = {name: asked.name, formula: formulaText(asked.formula)};
          return (
            <p>
              {found ? (
                <Rich
                  text={words.found}
                  values={{...about, value: auto(found.value), result: valueText(found.result)}}
                />
              ) : (
                words.notFound({
                  ...about,
                  from: entryText(asked.from),
                  to: entryText(asked.to),
                  target: entryText(asked.target),
                })
              )}
            </p>
          );
        }}
      </Worked>
    </Section>
  );
}
