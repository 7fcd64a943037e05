import {useMemo} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {goes, titles} from "../../../i18n/keep.js";
import {language} from "../../../i18n/language.js";
import {openInNotebook} from "../../document/hand-over.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {Select} from "../../kit/ui/choices.js";
import {Answer, Section} from "../../kit/ui/layout.js";
import {mount} from "../../panels/frame/mount.js";
import type {Shared} from "../../panels/sharing/parts.js";
import {asNotebook} from "./as-notebook.js";
import {LESSONS} from "./course.js";
import {Practice, Worksheet} from "./exercise.js";
import {runLesson} from "./lesson.js";
import {classroom, lessonQuestions, lessonTitles} from "./messages/lessons.js";
import {Controls, Picture, RuleText, Sentence, sourceNote, Terms, Working} from "./parts.js";
import {fragmentOf, go, neighbour, type Place, place} from "./place.js";
import {LessonSlides} from "./slides.js";

function LessonBar({lesson}: Place) {
  const turn = (by: number, label: string, arrow: string) => {
    const other = neighbour(lesson, by);
    return (
      <button type="button" aria-label={label} disabled={!other} onClick={() => other && go({lesson: other})}>
        {arrow}
      </button>
    );
  };
  return (
    <div class="actions lesson-bar">
      {turn(-1, classroom.previous(), "←")}
      <Select
        bare
        label={classroom.lesson()}
        value={lesson.id}
        onChange={(id) => go({lesson: LESSONS.find((one) => one.id === id) ?? lesson})}
        options={LESSONS.map(({id}, i) => [id, classroom.numbered({number: i + 1, title: lessonTitles[id]()})])}
      />
      {turn(1, classroom.next(), "→")}
      <button type="button" onClick={() => go({presenting: true})}>
        {common.present()}
      </button>
    </div>
  );
}

function Lessons() {
  const here = place.value;
  const {lesson, settings} = here;
  const run = useMemo(() => runLesson(lesson, settings), [lesson, settings, language.value]);
  if (here.presenting) return <LessonSlides run={run} seed={here.seed} />;
  return (
    <>
      <LessonBar {...here} />
      <Answer question={lessonQuestions[lesson.id]()} note={sourceNote(run)}>
        <Sentence {...run} />
      </Answer>
      <section class="panel" aria-label={classroom.picture()}>
        <Controls {...run} />
        <Boundary key={lesson.id}>
          <Picture {...run} />
        </Boundary>
      </section>
      <Section id="rule" title={classroom.rule()}>
        <RuleText {...run} />
        <Terms {...run} />
      </Section>
      <div class="pair">
        <Section id="working" title={classroom.working()}>
          <Working run={run} lines={lesson.working(run)} />
          <div class="actions">
            <button
              type="button"
              onClick={() =>
                openInNotebook(asNotebook(run, here.seed), titles.lesson({title: lessonTitles[lesson.id]()}))
              }
            >
              {classroom.notebook()}
            </button>
          </div>
        </Section>
        <Section id="exercise" title={classroom.exercise()}>
          <Practice {...here} />
        </Section>
      </div>
      <Worksheet {...here} />
    </>
  );
}

function share(): Shared {
  const here = place.value;
  const fragment = fragmentOf({...here, settings: runLesson(here.lesson, here.settings).settings});
  return {place: {fragment, description: goes.lesson({title: lessonTitles[here.lesson.id]()})}};
}

export const start = (root: Element): Promise<void> => mount(root, {View: Lessons, share, showsDocument: false});
