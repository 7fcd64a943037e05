import {blockNames, blocks as words} from "../../../../i18n/blocks.js";
import {auto} from "../../../../i18n/format.js";
import {notebook} from "../../../document/open.js";
import {Worked} from "../../../kit/ui/job.js";
import {Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import type {BlockOf} from "./state.js";
import {useTask} from "./use-task.js";
import {formulaText, valueText} from "./values.js";

export default function Goal({block}: {block: BlockOf<"goal">}) {
  const now = notebook.value;
  const job = useTask("goal", {notebook: now, block}, [now.scenario, now.names, now.formulas, block]);
  return (
    <Section title={blockNames.goal()}>
      <Worked job={job}>
        {(found, {input: {block: asked}}) => {
          const about = {name: asked.name, formula: formulaText(asked.formula)};
          const target = asked.target.startsWith("=") ? formulaText(asked.target) : auto(asked.target);
          return (
            <p>
              {found ? (
                <Rich text={words.found} values={{...about, value: auto(found.value), result: valueText(found.result)}} />
              ) : (
                words.notFound({...about, from: auto(asked.from), to: auto(asked.to), target})
              )}
            </p>
          );
        }}
      </Worked>
    </Section>
  );
}
