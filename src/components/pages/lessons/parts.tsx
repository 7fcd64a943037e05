import type {ComponentChildren} from "preact";
import {useId} from "preact/hooks";
import {list} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {trading} from "../../../i18n/trading.js";
import {Assumption, Clause} from "../../kit/explain/clause.js";
import {Rulebook} from "../../kit/explain/rulebook.js";
import {Segments} from "../../kit/ui/choices.js";
import {Fold} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {TermsTable} from "../../panels/terms/table.js";
import {type Control, fundOf, type Run} from "./lesson.js";
import {lessonRules} from "./messages/lesson-rules.js";
import {classroom, lessonAnswers} from "./messages/lessons.js";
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

/** Steps, whose clauses are the first fund's unless a line says otherwise. */
export const Working = ({run, lines, from = 0}: {run: Run; lines: readonly ComponentChildren[]; from?: number}) => (
  <Rulebook fund={fundOf(run)}>
    <ol class="steps" start={from + 1}>
      {lines.map((line, i) => (
        <li key={from + i}>{line}</li>
      ))}
    </ol>
  </Rulebook>
);

/** The rule in plain words, and the clauses that it rests on. */
export function RuleText(run: Run) {
  const {values = {}, sources = []} = run.lesson.rule?.(run) ?? {};
  return (
    <div class="rule">
      <p>
        <Rich text={lessonRules[run.lesson.id]} values={values} />
      </p>
      {run.lesson.isInvented && <Assumption>{trading.notARule()}</Assumption>}
      <p class="note sources">
        {sources.map((cited, holding) => (
          <span key={holding}>
            {local(fundOf(run, holding).shortName)}
            {[...new Set(cited.flatMap((source) => source?.clause ?? []))].map((clause) => (
              <Clause key={clause} of={{clause}} fund={fundOf(run, holding)} />
            ))}
          </span>
        ))}
      </p>
    </div>
  );
}

/** The rows of the funds' terms that a lesson is about. */
export const Terms = ({lesson, scenario}: Run) =>
  lesson.terms.length ? (
    <Fold title={classroom.terms()}>
      <TermsTable of={[...new Set(scenario.holdings.map(({fund}) => fund))]} rows={lesson.terms} />
    </Fold>
  ) : null;

/** Whose rules a lesson shows, where it departs from them, and that its prices are not real. */
export function sourceNote(run: Run): string {
  if (run.lesson.isInvented) return classroom.invented();
  const funds = new Set(run.outcomes.map(({column: {fund}}) => `${local(fund.shortName)} (${fund.edition})`));
  return `${classroom.modelled({funds: list([...funds])})} ${run.lesson.caveat?.(run) ?? ""}`.trim();
}
