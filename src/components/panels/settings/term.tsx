import {argumentsIn} from "fundcost/notebook";
import {useState} from "preact/hooks";
import {count} from "../../../i18n/format.js";
import type {Objection} from "../../document/attempt.js";
import {type Indirect, NumberField} from "../../kit/ui/fields.js";
import {bar} from "./messages.js";

const MONTHS_IN = {year: 12, month: 1};
const MOST_MONTHS = 600;
type Unit = keyof typeof MONTHS_IN;

const isTerm = (months: number) => Number.isInteger(months) && months >= 1 && months <= MOST_MONTHS;

/** A plan keeps its term's formula in months. */
const inMonths = (ofYears: string) => `=(${ofYears.slice(1)})*12`;

function inYears(ofMonths: string): string | undefined {
  const [years] = argumentsIn(ofMonths.slice(1, -"*12".length));
  return years && inMonths(`=${years}`) === ofMonths ? `=${years}` : undefined;
}

function unitOf(months: number, formula: string | undefined, chosen: Unit | undefined): Unit {
  if (formula) return inYears(formula) ? (chosen ?? "year") : "month";
  return chosen ?? (months % 12 ? "month" : "year");
}

/** Two decimals of a year tell every month from the next. */
const sizeIn = (unit: Unit, months: number) => Number((months / MONTHS_IN[unit]).toFixed(2));

interface Props {
  months: number;
  indirect: Indirect;
  onChange: (months: number, formula: string | undefined) => Objection;
}

/** A number and its unit. Another unit shows the same term: 5 years become 60 months. */
export function TermField({months, indirect, onChange}: Props) {
  const [chosen, choose] = useState<Unit>();
  const unit = unitOf(months, indirect.formula, chosen);
  const size = sizeIn(unit, months);
  const formula = indirect.formula && unit === "year" ? inYears(indirect.formula) : indirect.formula;
  const set = (next: number, typed: string | undefined) => {
    choose(unit);
    const exact = next * MONTHS_IN[unit];
    const term = !typed && sizeIn(unit, Math.round(exact)) === next ? Math.round(exact) : exact;
    if (!isTerm(term)) return bar.wholeMonths();
    return onChange(term, typed && unit === "year" ? inMonths(typed) : typed);
  };
  const changeUnit = (to: Unit) => {
    choose(to);
    // A formula of months cannot be read as years, so its value takes its place.
    if (to === "year" && formula && !inYears(formula)) onChange(months, undefined);
  };
  const units = (
    <select
      aria-label={bar.termUnit()}
      value={unit}
      onChange={(event) => changeUnit(event.currentTarget.value as Unit)}
    >
      {(["year", "month"] as const).map((one) => (
        <option key={one} value={one}>
          {count(size, one).replace(/^[\d.,\s]+/, "")}
        </option>
      ))}
    </select>
  );
  return (
    <NumberField
      bare
      label={bar.term()}
      {...(unit === "month" && {whole: true, within: [1, MOST_MONTHS] as const})}
      after={units}
      value={String(size)}
      indirect={{...indirect, formula}}
      onChange={(text, typed) => set(Number(text), typed)}
    />
  );
}
