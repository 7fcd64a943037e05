import type {Block} from "fundcost/notebook";
import type {ComponentChildren} from "preact";
import {useRef} from "preact/hooks";
import {Boundary} from "../../../kit/ui/boundary.js";
import {lazy} from "../../../kit/ui/lazy.js";
import {blockNames, blocks as words} from "../messages/blocks.js";
import {Orders} from "../orders.js";
import {blockList, editing, menu, moveBlock, removeBlock} from "./state.js";

const Editor = lazy(() => import("./editor.js"));
const OpenMenu = lazy(() => import("./add.js"));
const Refusals = lazy<{text: string}>(() => import("./refusals.js").then(({Refusals: View}) => ({default: View})));
const Named = lazy(() => import("./named.js"));
const Written = lazy(() => import("./written.js"));
const Result = lazy(() => import("./result.js"));
const WhatIf = lazy(() => import("./what-if.js"));
const Goal = lazy(() => import("./goal.js"));
const Question = lazy(() => import("./question.js"));

interface Props {
  block: Block;
  isFixed: boolean;
}

/** The menu, if it is open at this place: under a block, or else at the top of the page. */
export const Menu = ({under}: {under?: string}) => (
  <Boundary>{menu.value && menu.value.under === under && <OpenMenu {...menu.value} />}</Boundary>
);

interface MenuButtonProps {
  opens: "add" | "templates";
  under?: string;
  id?: string;
  label?: string;
  children: ComponentChildren;
}

export function MenuButton({opens, under, id, label, children}: MenuButtonProps) {
  const isOpen = menu.value?.opens === opens && menu.value.under === under;
  return (
    <button
      type="button"
      id={id}
      aria-label={label}
      title={label}
      aria-expanded={isOpen}
      onClick={({currentTarget}) => (menu.value = isOpen ? undefined : {opens, under, opener: currentTarget})}
    >
      {children}
    </button>
  );
}

function Body({block, isFixed}: Props) {
  switch (block.type) {
    case "sheet":
      return <Orders isFixed={isFixed} isAlone={blockList.value.length === 1} />;
    case "name":
      return <Named block={block} isFixed={isFixed} />;
    case "text":
      return (
        <>
          {block.text.trim() || isFixed ? (
            <Written text={block.text} />
          ) : (
            <p class="note screen-only">{words.emptyText()}</p>
          )}
          <Refusals text={block.text} />
        </>
      );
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
export function BlockFrame({block, isFixed}: Props) {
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
      (frame?.querySelector<HTMLElement>(".block-tools button") ?? document.getElementById("add"))?.focus();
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
    <section class="block" data-block={block.id} data-type={block.type} aria-label={all.length > 1 ? label : undefined}>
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
          <MenuButton opens="add" under={block.id} label={words.addBelow()}>
            +
          </MenuButton>
          {block.type !== "sheet" && (
            <button type="button" aria-label={words.remove()} title={words.remove()} onClick={remove}>
              ×
            </button>
          )}
        </div>
      )}
      <Boundary>{isEditing && <Editor block={block} onClose={close} />}</Boundary>
      <Boundary>
        <Body block={block} isFixed={isFixed} />
      </Boundary>
      {hasTools && <Menu under={block.id} />}
    </section>
  );
}
