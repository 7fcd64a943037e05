import {useEffect, useLayoutEffect, useRef, useState} from "preact/hooks";
import {presenting} from "../../../i18n/presenting.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {Attempt, Solution} from "./exercise.js";
import {taskOf} from "./judge.js";
import type {Run} from "./lesson.js";
import {classroom, lessonQuestions} from "./messages/lessons.js";
import {Controls, Picture, RuleText, Sentence, sourceNote, Working} from "./parts.js";
import {go, neighbour} from "./place.js";

const STEP_KEYS: Record<string, number> = {ArrowRight: 1, PageDown: 1, " ": 1, ArrowLeft: -1, PageUp: -1};
/** The steps before the working: the question with its picture, the answer, the rule. */
const [ANSWER, RULE] = [2, 3];
/** The steps after it: the exercise and its solution. */
const CLOSING = 2;
const LINES_IN_VIEW = 3;
/** A lesson is laid out for this screen, and enlarged to fill the real one. */
const SCREEN = {width: 1280, height: 720};

const zoomNow = () => Math.min(innerWidth / SCREEN.width, innerHeight / SCREEN.height);

function useZoom(): number {
  const [zoom, setZoom] = useState(zoomNow);
  useEffect(() => {
    const onResize = () => setZoom(zoomNow());
    addEventListener("resize", onResize);
    return () => removeEventListener("resize", onResize);
  }, []);
  return zoom;
}

function ExerciseSlide({run: {lesson}, seed, isSolved}: {run: Run; seed: number; isSolved: boolean}) {
  const task = taskOf(lesson, seed);
  return (
    <div class="stage exercise">
      <div>
        <h2>{classroom.exercise()}</h2>
        <Attempt task={task} />
      </div>
      {isSolved && (
        <div class="panel">
          <Solution {...task} />
        </div>
      )}
    </div>
  );
}

/** A lesson for a projector: large type, and one more line at each step. Past the last comes the next lesson. */
export function Presenter({run, seed}: {run: Run; seed: number}) {
  const {lesson} = run;
  const lines = lesson.working(run);
  const all = RULE + lines.length + CLOSING;
  const zoom = useZoom();
  const [reached, setReached] = useState({lesson, step: 1});
  const step = reached.lesson === lesson ? Math.min(reached.step, all) : 1;
  const stage = useRef<HTMLDivElement>(null);
  const move = (by: number) => {
    const next = step + by;
    const other = neighbour(lesson, by);
    if (next >= 1 && next <= all) setReached({lesson, step: next});
    else if (other) go({lesson: other});
  };
  // Focus must not be lost with a slide that goes.
  useEffect(() => {
    if (!stage.current?.contains(document.activeElement)) stage.current?.focus();
  }, [lesson, step]);
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const target = event.target as HTMLElement;
      // A field keeps its arrows, and a button or a text its space bar; a clicker's page keys always step.
      const isTaken =
        (target.matches("input") && event.key.startsWith("Arrow")) ||
        (target.matches("button, summary, input:not([type=range])") && event.key === " ");
      const by = STEP_KEYS[event.key];
      if (event.key === "Escape" && !event.defaultPrevented && !document.querySelector("dialog[open]"))
        go({presenting: false});
      if (!by || isTaken || event.altKey || event.metaKey) return;
      event.preventDefault();
      move(by);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  });
  const shown = Math.max(0, step - RULE);
  const first = Math.max(0, shown - LINES_IN_VIEW);
  return (
    <div ref={stage} class="presenter lesson-show" style={{"--zoom": zoom}} tabIndex={-1}>
      <h1>{lessonQuestions[lesson.id]()}</h1>
      {shown > lines.length ? (
        <ExerciseSlide run={run} seed={seed} isSolved={step === all} />
      ) : (
        <>
          <p class="lead" aria-live="polite">
            {step >= ANSWER && <Sentence {...run} />}
          </p>
          <div class="stage">
            <div>
              <Controls {...run} />
              <div aria-live="polite">
                {step === RULE && <RuleText {...run} />}
                {step > RULE && <Working run={run} lines={lines.slice(first, shown)} from={first} />}
              </div>
            </div>
            <div class="panel">
              <Boundary>
                <Picture {...run} />
              </Boundary>
              <p class="note">{sourceNote(run)}</p>
            </div>
          </div>
        </>
      )}
      <div class="actions">
        <button type="button" onClick={() => move(-1)}>
          {presenting.back()}
        </button>
        <button type="button" class="primary" onClick={() => move(1)}>
          {presenting.forward()}
        </button>
        <span class="note grow">
          {presenting.progress({step, all})}
          <span class="key-hints"> · {presenting.keys()}</span>
        </span>
        <button type="button" onClick={() => go({presenting: false})}>
          {presenting.leave()}
        </button>
      </div>
    </div>
  );
}
