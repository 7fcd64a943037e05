import type {Block} from "fundcost/notebook";
import {useLayoutEffect, useRef, useState} from "preact/hooks";
import type {Objection} from "../../../document/attempt.js";
import {openAnother} from "../../../document/documents.js";
import {setBlocks, setName} from "../../../document/model.js";
import {notebook} from "../../../document/open.js";
import {randomId} from "../../../document/storage.js";
import {Select} from "../../../kit/ui/choices.js";
import {Templates} from "../../../panels/templates/templates.js";
import {blockHints, blockNames, blocks as words} from "../messages/blocks.js";
import {countOf} from "./scale.js";
import {blockList, editing, menu} from "./state.js";

const KINDS = ["name", "text", "result", "what-if", "goal", "question"] as const;
type Kind = (typeof KINDS)[number];

function freeName(taken: readonly string[]): string {
  let count = 1;
  while (taken.some((name) => name.toLowerCase() === `${words.newName()}${count}`)) count++;
  return `${words.newName()}${count}`;
}

function newBlock(type: Kind, name: string, value: string | undefined): Block {
  const id = randomId();
  const {count, entryOf} = countOf(value ?? "");
  const size = Math.ceil(Math.abs(Number(count))) || 5;
  const upTo = (times: number) => ({name, from: entryOf(0), to: entryOf(times * size)});
  switch (type) {
    case "name":
      return {id, type, name};
    case "text":
      return {id, type, text: ""};
    case "result":
      return {id, type, view: "years"};
    case "what-if":
      return {id, type, formula: "=back()", rows: {...upTo(2), steps: 5}};
    case "goal":
      return {id, type, formula: "=back()", target: "1000000", ...upTo(10)};
    case "question":
      return {id, type, text: "", answer: "=back()"};
  }
}

/** After the last name that stands above the sheet, or else just above the sheet. */
function placeOfNames(all: readonly Block[]): number {
  const sheet = all.findIndex(({type}) => type === "sheet");
  const above = sheet < 0 ? all : all.slice(0, sheet);
  return above.findLastIndex(({type}) => type === "name") + 1 || above.length;
}

/**
 * Adds a block and opens its settings. One that varies a name brings a name if there is none.
 * Unless a place is given, a name joins the other names, and any other block goes at the end.
 */
export function addBlock(kind: Kind, place?: number): Objection {
  const {names = {}} = notebook.peek();
  const taken = Object.keys(names);
  const varies = kind === "what-if" || kind === "goal";
  const known = varies ? taken.find((one) => countOf(names[one] || "0").count) : undefined;
  const name = known ?? freeName(taken);
  const block = newBlock(kind, name, names[name]);
  const all = blockList.peek();
  const at = place ?? (kind === "name" ? placeOfNames(all) : all.length);
  const placed = all.toSpliced(at, 0, block);
  const bringsName = varies && !known;
  editing.value = block.id;
  const fault = setBlocks(
    bringsName ? placed.toSpliced(placeOfNames(placed), 0, newBlock("name", name, undefined)) : placed,
  );
  return fault ?? (bringsName || kind === "name" ? setName(name, "0") : undefined);
}

function placeText(place: number, all: readonly Block[]): string {
  const before = all[place - 1];
  if (all[place]?.type === "sheet") return words.aboveSheet();
  if (!before) return words.atTop();
  if (before.type === "sheet") return words.underSheet();
  if (place === all.length) return words.atEnd();
  return words.after({number: place, kind: before.type === "name" ? before.name : blockNames[before.type]()});
}

function Kinds({under}: {under: string | undefined}) {
  const all = blockList.value;
  const [place, setPlace] = useState(all.findIndex(({id}) => id === under) + 1 || undefined);
  const [fault, setFault] = useState<Objection>();
  const add = (kind: Kind) => {
    const objection = addBlock(kind, place);
    if (objection) setFault(objection);
    else menu.value = undefined;
  };
  return (
    <>
      <div class="block-kinds">
        {KINDS.map((kind) => (
          <div key={kind}>
            <button type="button" onClick={() => add(kind)}>
              {blockNames[kind]()}
            </button>
            <p class="note">{blockHints[kind]()}</p>
          </div>
        ))}
      </div>
      <div class="fields">
        <Select
          label={words.where()}
          options={[
            ["", words.usualPlace()],
            ...Array.from({length: all.length + 1}, (_, i) => [String(i), placeText(i, all)] as const),
          ]}
          value={String(place ?? "")}
          onChange={(chosen) => setPlace(chosen ? Number(chosen) : undefined)}
        />
      </div>
      {fault && (
        <p class="notice bad" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}

/** The kinds of block, or the templates. It takes the focus, and Escape gives that back. */
export default function OpenMenu({opens, under, opener}: NonNullable<typeof menu.value>) {
  const box = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => box.current?.querySelector("button")?.focus(), [opens]);
  const close = () => {
    menu.value = undefined;
    opener.focus();
  };
  return (
    <fieldset
      ref={box}
      class="panel block-menu screen-only"
      aria-label={words[opens]()}
      onKeyDown={({key}) => key === "Escape" && close()}
    >
      {opens === "add" ? (
        <Kinds under={under} />
      ) : (
        <Templates
          onChoose={(template) => {
            close();
            openAnother(template);
          }}
        />
      )}
    </fieldset>
  );
}
