import type {ValuationStep} from "fundcost/inside";
import {auto, number, plural} from "../../../i18n/format.js";
import {Cited} from "../../kit/explain/clause.js";
import {Rich} from "../../kit/ui/rich.js";
import {valuationStepParts, valuationSteps} from "./messages.js";

const WORKING_DAYS = {
  en: {one: "working day", other: "working days"},
  ru: {one: "рабочий день", few: "рабочих дня", other: "рабочих дней"},
};

function valuesOf({operands, result}: ValuationStep): Record<string, string> {
  const {face, multiplier, average, days = "0"} = operands;
  const times = multiplier ? ` × ${number(multiplier)}` : "";
  return {
    ...Object.fromEntries(Object.entries({...operands, result}).map(([name, value]) => [name, auto(value)])),
    scale: face ? valuationStepParts.ofFace({face: number(face)}) : times,
    averaged: average ? valuationStepParts.averaged({average: number(average)}) : "",
    count: number(days),
    days: plural(days, WORKING_DAYS),
  };
}

export const valuationLine = (step: ValuationStep) => (
  <>
    <Rich text={valuationSteps[step.operation]} values={valuesOf(step)} />
    <Cited of={step} />
  </>
);

export const ValuationSteps = ({steps}: {steps: readonly ValuationStep[]}) => (
  <ol class="steps">
    {steps.map((step, i) => (
      <li key={i}>{valuationLine(step)}</li>
    ))}
  </ol>
);
