import type {ComponentChildren} from "preact";
import {useId} from "preact/hooks";
import {list} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {classroom, lessonAnswers} from "../../../i18n/lessons.js";
import {trading} from "../../../i18n/trading.js";
import {Assumption} from "../../kit/explain/steps.js";
import {Segments} from "../../kit/ui/choices.js";
import {Rich} from "../../kit/ui/rich.js";
import {TermsTable} from "../../panels/terms/table.js";
import type {Control, Run} from "./lesson.js";
import {go} from "./place.js";

function Slider({
  control: {label, values, show},
  value,
  onChange,
}: {
  control: Control;
  value: string;
  onChange: (value: string) => void;
}) {
  const id = useId();
  return (
    <div class="field slider">
      <label for={id}>{label()}</label>
      <strong aria-hidden="true">{show(value)}</strong>
      <input
        id={id}
        type="range"
        min={0}
        max={values.length - 1}
        value={values.indexOf(value)}
        aria-valuetext={show(value)}
        onInput={(event) => onChange(values[+event.currentTarget.value] ?? value)}
      />
    </div>
  );
}

export function Controls({lesson, settings}: Run) {
  return (
    <div class="lesson-controls">
      {lesson.controls
        .filter(({appliesTo}) => appliesTo?.(settings) ?? true)
        .map((control) => {
          const bound = {
            value: settings[control.key] ?? "",
            onChange: (value: string) => go({settings: {...settings, [control.key]: value}}),
          };
          const key = lesson.id + control.key;
          return control.isChoice ? (
            <Segments
              key={key}
              label={control.label()}
              options={control.values.map((value) => [value, control.show(value)])}
              {...bound}
            />
          ) : (
            <Slider key={key} control={control} {...bound} />
          );
        })}
    </div>
  );
}

export const Sentence = (run: Run) => <Rich text={lessonAnswers[run.lesson.id]} values={run.lesson.answer(run)} />;
export const Picture = (run: Run) => <div class="picture">{run.lesson.picture(run)}</div>;
export const Working = ({lines}: {lines: readonly ComponentChildren[]}) => (
  <ol class="steps">
    {lines.map((line, i) => (
      <li key={i}>{line}</li>
    ))}
  </ol>
);

/** The terms that a lesson is about, in the funds that it uses or in one of them. */
export function Rule({run: {lesson, scenario}, holding}: {run: Run; holding?: number}) {
  if (lesson.assumption)
    return (
      <p>
        {lesson.assumption()} <Assumption>{trading.notARule()}</Assumption>
      </p>
    );
  const funds = [...new Set(scenario.holdings.filter((_, i) => i === (holding ?? i)).map(({fund}) => fund))];
  return lesson.terms.length ? (
    <TermsTable
      of={funds}
      rows={lesson.terms}
      channels={
        holding === undefined ? undefined : scenario.holdings.slice(holding, holding + 1).map(({channel}) => channel)
      }
    />
  ) : null;
}

/** Whose rules a lesson shows, and that its prices are not real. */
export function sourceNote({lesson, outcomes}: Run): string {
  if (lesson.assumption) return classroom.invented();
  const funds = new Set(outcomes.map(({column: {fund}}) => `${local(fund.shortName)} (${fund.edition})`));
  return classroom.modelled({funds: list([...funds])});
}
