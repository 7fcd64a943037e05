import type {Figure, Step} from "fundcost";
import type {ComponentChildren} from "preact";
import type {Identity} from "../../kit/columns.js";
import {stepLines} from "../../kit/explain/steps.js";
import {FundName} from "../../kit/ui/layout.js";

/** The lines for some of a deal's figures. */
export const linesFor = ({steps}: {steps: readonly Step[]}, ...figures: Figure[]): ComponentChildren[] =>
  stepLines(steps.filter(({figure}) => figures.includes(figure)));

/** Lines that belong to one fund, the first of them under its name. */
export const under = (fund: Identity, lines: readonly ComponentChildren[]): ComponentChildren[] =>
  lines.map((line, i) =>
    i ? (
      line
    ) : (
      <>
        <span class="whose">
          <FundName of={fund} />
        </span>
        {line}
      </>
    ),
  );

export const operand = ({steps}: {steps: readonly Step[]}, operation: Step["operation"], name: string): string => {
  const found = steps.findLast((step) => step.operation === operation);
  return (name === "result" ? found?.result : found?.operands[name]) ?? "0";
};
