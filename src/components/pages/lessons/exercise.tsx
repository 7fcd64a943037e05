import {range} from "d3";
import {useState} from "preact/hooks";
import {printPart} from "../../kit/download.js";
import {optionsOf, Segments} from "../../kit/ui/choices.js";
import {TextField, WholeField} from "../../kit/ui/fields.js";
import {Fold} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {LESSONS} from "./course.js";
import {judge, type Task, taskOf} from "./judge.js";
import {classroom, lessonTitles, sheetScopes} from "./messages/lessons.js";
import {Working} from "./parts.js";
import {go, MOST_SEED, type Place} from "./place.js";

export const Solution = ({run, working, answerText}: Task) => (
  <>
    <Working run={run} lines={working} />
    <p class="key-line">
      <Rich text={classroom.answerIs} values={{answer: answerText}} />
    </p>
  </>
);

export function Attempt({task}: {task: Task}) {
  const [text, setText] = useState("");
  const [checked, setChecked] = useState<string>();
  const verdict = checked === text ? judge(task, text) : undefined;
  const check = (event: Event) => {
    event.preventDefault();
    setChecked(text);
  };
  return (
    <>
      <p class="verdict question">{task.question}</p>
      <form class="actions to-end" onSubmit={check}>
        <TextField label={classroom.yourAnswer()} value={text} onChange={setText} />
        <button type="submit" class="primary">
          {classroom.check()}
        </button>
        <p role="status" class={verdict?.isRight ? "verdict-met" : "verdict-breach"}>
          {verdict?.message}
        </p>
      </form>
    </>
  );
}

export function Practice({lesson, seed}: Place) {
  const task = taskOf(lesson, seed);
  return (
    <>
      <div key={`${lesson.id} ${seed}`}>
        <Attempt task={task} />
        <Fold id="solution" title={classroom.solution()}>
          <Solution {...task} />
        </Fold>
      </div>
      <div class="actions to-end">
        <WholeField
          label={classroom.variant()}
          within={[1, MOST_SEED]}
          value={seed}
          onChange={(chosen) => go({seed: chosen})}
        />
        <button type="button" onClick={() => go({seed: (seed % MOST_SEED) + 1})}>
          {classroom.fresh()}
        </button>
      </div>
    </>
  );
}

const VARIANTS = 4;

function Sheet({lesson, seed, scope}: Place & {scope: keyof typeof sheetScopes}) {
  const exercises =
    scope === "all" ? LESSONS.map((one) => taskOf(one, seed)) : range(VARIANTS).map((i) => taskOf(lesson, seed + i));
  return (
    <>
      <h3>
        {classroom.sheetTitle({seed})}
        {scope === "one" && `: ${lessonTitles[lesson.id]()}`}
      </h3>
      <ol class="sheet-questions">
        {exercises.map(({question}, i) => (
          <li key={i}>
            <p>{question}</p>
            <p class="blank">{classroom.blank()}</p>
          </li>
        ))}
      </ol>
      <h3 class="new-page">{classroom.key({seed})}</h3>
      <ol class="sheet-answers">
        {exercises.map((exercise, i) => (
          <li key={i}>
            <Solution {...exercise} />
          </li>
        ))}
      </ol>
    </>
  );
}

/** Exercises and their key. It is drawn only for printing. */
export function Worksheet(place: Place) {
  const [scope, setScope] = useState<keyof typeof sheetScopes>("one");
  const [wanted, setWanted] = useState(false);
  const printSheet = () => {
    setWanted(true);
    addEventListener("afterprint", () => setWanted(false), {once: true});
    setTimeout(() => printPart("worksheet"), 50);
  };
  return (
    <section class="panel" id="worksheet">
      <h2 class="screen-only">{classroom.worksheet()}</h2>
      <div class="actions to-end">
        <Segments label={classroom.sheetOf()} options={optionsOf(sheetScopes)} value={scope} onChange={setScope} />
        <button type="button" onClick={printSheet}>
          {classroom.printSheet()}
        </button>
        <p class="note">{classroom.sheetNote()}</p>
      </div>
      {wanted && (
        <div class="print-only">
          <Sheet {...place} scope={scope} />
        </div>
      )}
    </section>
  );
}
