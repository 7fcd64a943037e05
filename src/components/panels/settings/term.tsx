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
  if (formula) return inYears(formula) ? "year" : "month";
  // Only whole quarters make an exact decimal of years.
  if (months % 3) return "month";
  return chosen ?? (months % 12 ? "month" : "year");
}

interface Props {
  months: number;
  indirect: Indirect;
  onChange: (months: number, formula: string | undefined) => Objection;
}

/** A number and its unit, which read as a phrase: choosing “months” beside a 5 makes the term five months. */
export function TermField({months, indirect, onChange}: Props) {
  const [chosen, choose] = useState<Unit>();
  const unit = unitOf(months, indirect.formula, chosen);
  const size = months / MONTHS_IN[unit];
  const formula = indirect.formula && (inYears(indirect.formula) ?? indirect.formula);
  const set = (next: number, to: Unit, typed: string | undefined) => {
    choose(to);
    if (!isTerm(next * MONTHS_IN[to])) return bar.wholeMonths();
    return onChange(next * MONTHS_IN[to], typed && to === "year" ? inMonths(typed) : typed);
  };
  const changeUnit = (to: Unit) =>
    isTerm(size * MONTHS_IN[to]) ? set(size, to, formula) : set(Math.round(months / MONTHS_IN[to]), to, undefined);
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
      onChange={(text, typed) => set(Number(text), unit, typed)}
    />
  );
}
