import type {Block} from "fundcost/notebook";
import type {ComponentChildren} from "preact";
import {useRef} from "preact/hooks";
import {blockNames, blocks as words} from "../../../../i18n/blocks.js";
import {Boundary} from "../../../kit/ui/boundary.js";
import {lazy} from "../../../kit/ui/lazy.js";
import {Orders} from "../orders.js";
import {blockList, editing, moveBlock, removeBlock} from "./state.js";

const Editor = lazy(() => import("./editor.js"));
const Named = lazy(() => import("./named.js"));
const Written = lazy(() => import("./written.js"));
const Result = lazy(() => import("./result.js"));
const WhatIf = lazy(() => import("./what-if.js"));
const Goal = lazy(() => import("./goal.js"));
const Question = lazy(() => import("./question.js"));

interface Props {
  block: Block;
  isFixed: boolean;
  /** What stands right under the sheet. */
  children?: ComponentChildren;
}

function Body({block, isFixed, children}: Props) {
  switch (block.type) {
    case "sheet":
      return (
        <Orders isFixed={isFixed} isAlone={blockList.value.length === 1}>
          {children}
        </Orders>
      );
    case "name":
      return <Named block={block} isFixed={isFixed} />;
    case "text":
      return <Written text={block.text} />;
    case "result":
      return <Result view={block.view} />;
    case "what-if":
      return <WhatIf block={block} />;
    case "goal":
      return <Goal block={block} />;
    case "question":
      return <Question block={block} />;
  }
}

/** A block with the buttons that edit, move and delete it. The keyboard's focus is never left nowhere. */
export function BlockFrame({block, isFixed, children}: Props) {
  const editButton = useRef<HTMLButtonElement>(null);
  const all = blockList.value;
  const place = all.indexOf(block);
  const hasTools = !isFixed && all.length > 1;
  const isEditing = hasTools && editing.value === block.id;
  const close = () => {
    editing.value = undefined;
    editButton.current?.focus();
  };
  const remove = () => {
    const neighbour = all[place + 1] ?? all[place - 1];
    removeBlock(block);
    setTimeout(() => {
      const frame = document.querySelector(`[data-block="${CSS.escape(neighbour?.id ?? "")}"]`);
      frame?.querySelector<HTMLElement>(".block-tools button, #add summary")?.focus();
    });
  };
  const mover = (by: number, label: string, sign: string) => (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-disabled={!all[place + by]}
      onClick={({currentTarget}) => {
        moveBlock(block, by);
        setTimeout(() => currentTarget.focus());
      }}
    >
      {sign}
    </button>
  );
  const label = words.numbered({number: place + 1, kind: blockNames[block.type]()});
  return (
    <section class="block" data-block={block.id} aria-label={all.length > 1 ? label : undefined}>
      {hasTools && (
        <div class="block-tools">
          {block.type !== "sheet" && (
            <button
              ref={editButton}
              type="button"
              aria-expanded={isEditing}
              onClick={() => (editing.value = isEditing ? undefined : block.id)}
            >
              {isEditing ? words.done() : words.edit()}
            </button>
          )}
          {mover(-1, words.up(), "↑")}
          {mover(1, words.down(), "↓")}
          {block.type !== "sheet" && (
            <button type="button" aria-label={words.remove()} title={words.remove()} onClick={remove}>
              ×
            </button>
          )}
        </div>
      )}
      <Boundary>{isEditing && <Editor block={block} onClose={close} />}</Boundary>
      <Boundary>
        <Body block={block} isFixed={isFixed}>
          {children}
        </Body>
      </Boundary>
    </section>
  );
}
