import {useEffect, useState} from "preact/hooks";
import {Boundary} from "../../kit/ui/boundary.js";
import {Presenter} from "../../kit/ui/presenter.js";
import {Attempt, Solution} from "./exercise.js";
import {taskOf} from "./judge.js";
import type {Run} from "./lesson.js";
import {classroom, lessonQuestions} from "./messages/lessons.js";
import {Controls, Picture, RuleText, Sentence, sourceNote, Working} from "./parts.js";
import {go, neighbour} from "./place.js";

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
export function LessonSlides({run, seed}: {run: Run; seed: number}) {
  const {lesson} = run;
  const lines = lesson.working(run);
  const all = RULE + lines.length + CLOSING;
  const zoom = useZoom();
  const [reached, setReached] = useState({lesson, step: 1});
  const step = reached.lesson === lesson ? Math.min(reached.step, all) : 1;
  const onMove = (by: number) => {
    const next = step + by;
    const other = neighbour(lesson, by);
    if (next >= 1 && next <= all) setReached({lesson, step: next});
    else if (other) go({lesson: other});
  };
  const shown = Math.max(0, step - RULE);
  const first = Math.max(0, shown - LINES_IN_VIEW);
  const onLeave = () => go({presenting: false});
  return (
    <Presenter class="lesson-show" subject={lesson.id} namesKeys {...{zoom, step, all, onMove, onLeave}}>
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
    </Presenter>
  );
}
