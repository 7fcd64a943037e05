import type {Block} from "fundcost/notebook";
import type {ComponentChildren} from "preact";
import {useState} from "preact/hooks";
import {blockNames, blocks as words} from "../../../../i18n/blocks.js";
import {classroom} from "../../../../i18n/lessons.js";
import type {Objection} from "../../../document/attempt.js";
import {setBlocks, setName} from "../../../document/model.js";
import {notebook} from "../../../document/open.js";
import {randomId} from "../../../document/storage.js";
import {Fold} from "../../../kit/ui/layout.js";
import {lazy} from "../../../kit/ui/lazy.js";
import {blockList, editing} from "./state.js";

const Templates = lazy<object>(() => import("../templates.js").then(({Templates: View}) => ({default: View})));

const KINDS = ["name", "text", "result", "what-if", "goal", "question"] as const;
type Kind = (typeof KINDS)[number];

function freeName(taken: readonly string[]): string {
  let count = 1;
  while (taken.some((name) => name.toLowerCase() === `${words.newName()}${count}`)) count++;
  return `${words.newName()}${count}`;
}

function newBlock(type: Kind, name: string, value: string | undefined): Block {
  const id = randomId();
  const size = Math.ceil(Math.abs(Number(value))) || 5;
  const range = {name, from: "0", to: String(2 * size)};
  switch (type) {
    case "name":
      return {id, type, name};
    case "text":
      return {id, type, text: ""};
    case "result":
      return {id, type, view: "years"};
    case "what-if":
      return {id, type, formula: "=back()", rows: {...range, steps: 5}};
    case "goal":
      return {id, type, formula: "=back()", target: "1000000", ...range};
    case "question":
      return {id, type, text: "", answer: "=back()"};
  }
}

/** Adds a block at the end and opens its settings. One that varies a name brings a name if there is none. */
function addBlock(kind: Kind): Objection {
  const {names = {}} = notebook.peek();
  const taken = Object.keys(names);
  const varies = kind === "what-if" || kind === "goal";
  const known = varies ? taken.find((one) => !Number.isNaN(Number(names[one]))) : undefined;
  const name = known ?? freeName(taken);
  const block = newBlock(kind, name, names[name]);
  const added = varies && !known ? [newBlock("name", name, undefined), block] : [block];
  editing.value = block.id;
  const fault = setBlocks([...blockList.peek(), ...added]);
  return fault ?? (added[0]?.type === "name" ? setName(name, "0") : undefined);
}

interface Props {
  isFixed: boolean;
  onPresent: (() => void) | undefined;
  children: ComponentChildren;
}

/** The line after the last block. */
export function Additions({isFixed, onPresent, children}: Props) {
  const [fault, setFault] = useState<Objection>();
  return (
    <div class="add-block">
      {!isFixed && (
        <Fold key={blockList.value.length} id="add" title={words.add()}>
          <div class="actions">
            {KINDS.map((kind) => (
              <button key={kind} type="button" onClick={() => setFault(addBlock(kind))}>
                {blockNames[kind]()}
              </button>
            ))}
          </div>
          {fault && (
            <p class="notice bad" role="alert">
              {fault}
            </p>
          )}
          <Templates />
        </Fold>
      )}
      {children}
      {onPresent && (
        <button type="button" id="present" onClick={onPresent}>
          {classroom.present()}
        </button>
      )}
    </div>
  );
}
