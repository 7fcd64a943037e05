import {useState} from "preact/hooks";
import {notebook} from "../../../document/open.js";
import {isReading} from "../../../document/reading.js";
import {TextField} from "../../../kit/ui/fields.js";
import {Fold} from "../../../kit/ui/layout.js";
import {blocks as words} from "../messages/blocks.js";
import {Refusals} from "./refusals.js";
import {type BlockOf, blockList} from "./state.js";
import {computeNow} from "./values.js";
import {verdictOn} from "./verdict.js";
import {unitOf, withUnit} from "./wording.js";
import Written from "./written.js";

type Block = BlockOf<"question">;

const questions = () => blockList.value.filter((block) => block.type === "question");

/** A reader is shown an answer only with a solution, so that a trainer can keep both back. */
const isRevealed = ({solution}: Block) => !isReading.value || !!solution;

function Solution({block}: {block: Block}) {
  const {value, fault} = computeNow(block.answer);
  return (
    <>
      <p>
        {words.answer()}:{" "}
        <strong>{value === undefined ? fault : withUnit(value, unitOf(notebook.value, block.answer))}</strong>
      </p>
      {block.solution && <Written text={block.solution} />}
    </>
  );
}

export default function Question({block}: {block: Block}) {
  const [{text, checkedAgainst}, setAnswer] = useState<{text: string; checkedAgainst?: string}>({text: ""});
  // A verdict goes when a slider changes the right answer.
  const right = computeNow(block.answer).value ?? "";
  const check = (event: Event) => {
    event.preventDefault();
    setAnswer({text, checkedAgainst: right});
  };
  return (
    <div class="panel question">
      <h2>{words.question({number: questions().indexOf(block) + 1})}</h2>
      <Written text={block.text} />
      <Refusals text={`${block.text} {${block.answer}}`} />
      <form onSubmit={check}>
        <TextField label={words.yourAnswer()} value={text} onChange={(typed) => setAnswer({text: typed})} />
        <button type="submit">{words.check()}</button>
        <span role="status">{checkedAgainst === right && verdictOn(text, block)}</span>
      </form>
      <p class="answer-line">{words.yourAnswer()}:</p>
      {block.hint && (
        <Fold title={words.hint()}>
          <Written text={block.hint} />
        </Fold>
      )}
      {isRevealed(block) && (
        <Fold title={block.solution ? words.solution() : words.answer()}>
          <Solution block={block} />
        </Fold>
      )}
    </div>
  );
}

/** Seen only in print, on a page of its own. */
export function AnswerKey() {
  if (!questions().some(isRevealed)) return null;
  return (
    <section class="answer-key">
      <h2>{words.key()}</h2>
      {questions().map(
        (block, i) =>
          isRevealed(block) && (
            <div key={block.id}>
              <h3>{words.question({number: i + 1})}</h3>
              <Solution block={block} />
            </div>
          ),
      )}
    </section>
  );
}
