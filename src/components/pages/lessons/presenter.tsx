import {useEffect, useLayoutEffect, useRef, useState} from "preact/hooks";
import {classroom, lessonQuestions} from "../../../i18n/lessons.js";
import {Boundary} from "../../kit/ui/boundary.js";
import type {Run} from "./lesson.js";
import {Controls, Picture, Sentence, sourceNote} from "./parts.js";
import {go, neighbour} from "./place.js";

const STEP_KEYS: Record<string, number> = {ArrowRight: 1, PageDown: 1, " ": 1, ArrowLeft: -1, PageUp: -1};
/** The steps before the working: the question with its picture, then the answer. */
const OPENING = 2;
const LINES_IN_VIEW = 3;

/** A lesson for a projector: large type, and one more line at each step. Past the last comes the next lesson. */
export function Presenter(run: Run) {
  const {lesson} = run;
  const lines = lesson.working(run);
  const all = OPENING + lines.length;
  const [reached, setReached] = useState({lesson, step: 1});
  const step = reached.lesson === lesson ? Math.min(reached.step, all) : 1;
  const stage = useRef<HTMLDivElement>(null);
  const move = (by: number) => {
    const next = step + by;
    const other = neighbour(lesson, by);
    if (next >= 1 && next <= all) setReached({lesson, step: next});
    else if (other) go({lesson: other});
  };
  useEffect(() => stage.current?.focus(), [lesson]);
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const target = event.target as HTMLElement;
      // A slider keeps its arrows and a button its space bar; a clicker's page keys always step.
      const isTaken =
        (target.matches("input") && event.key.startsWith("Arrow")) ||
        (target.matches("button, summary") && event.key === " ");
      const by = STEP_KEYS[event.key];
      if (event.key === "Escape") go({presenting: false});
      if (!by || isTaken || event.altKey || event.metaKey) return;
      event.preventDefault();
      move(by);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
  const shown = Math.max(0, step - OPENING);
  const first = Math.max(0, shown - LINES_IN_VIEW);
  return (
    <div ref={stage} class="presenter" tabIndex={-1}>
      <h1>{lessonQuestions[lesson.id]()}</h1>
      <p class="lead" aria-live="polite">
        {step >= OPENING && <Sentence {...run} />}
      </p>
      <p class="note">{sourceNote(run)}</p>
      <div class="stage">
        <div>
          <Controls {...run} />
          <ol class="steps" start={first + 1} aria-live="polite">
            {lines.slice(first, shown).map((line, i) => (
              <li key={first + i}>{line}</li>
            ))}
          </ol>
        </div>
        <div class="panel">
          <Boundary>
            <Picture {...run} />
          </Boundary>
        </div>
      </div>
      <div class="actions">
        <button type="button" onClick={() => move(-1)}>
          {classroom.back()}
        </button>
        <button type="button" class="primary" onClick={() => move(1)}>
          {classroom.forward()}
        </button>
        <span class="note grow">
          {classroom.progress({step, all})} · {classroom.keys()}
        </span>
        <button type="button" onClick={() => go({presenting: false})}>
          {classroom.leave()}
        </button>
      </div>
    </div>
  );
}
