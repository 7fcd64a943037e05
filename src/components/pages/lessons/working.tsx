import type {Operands, Operation, Step} from "fundcost";
import type {ComponentChildren} from "preact";
import type {Column} from "../../kit/columns.js";
import {Rulebook} from "../../kit/explain/rulebook.js";
import {stepLines} from "../../kit/explain/steps.js";
import {FundName} from "../../kit/ui/layout.js";
import {lessonWords} from "./messages/lessons.js";

/** The lines for some of a deal's figures. */
export const linesFor = ({steps}: {steps: readonly Step[]}, ...figures: Step["figure"][]): ComponentChildren[] =>
  stepLines(steps.filter(({figure}) => figures.includes(figure)));

/** Lines that belong to one fund, the first of them under its name and the currency of their sums. */
export const under = (column: Column, lines: readonly ComponentChildren[], hasSums = true): ComponentChildren[] =>
  lines.map((line, i) => (
    <Rulebook key={i} fund={column.fund}>
      {!i && (
        <span class="whose">
          <FundName of={column} />
          {hasSums && `, ${column.fund.currency === "USD" ? lessonWords.inDollars() : lessonWords.inRoubles()}`}
        </span>
      )}
      {line}
    </Rulebook>
  ));

export const operand = <Code extends Operation>(
  {steps}: {steps: readonly Step[]},
  operation: Code,
  name: (keyof Operands<Code> & string) | "result",
): string => {
  const found = steps.findLast((step) => step.operation === operation);
  return (name === "result" ? found?.result : found?.operands[name]) ?? "0";
};
