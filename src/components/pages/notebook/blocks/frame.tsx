import type {Block} from "fundcost/notebook";
import {Boundary} from "../../../kit/ui/boundary.js";
import {lazy} from "../../../kit/ui/lazy.js";
import {blockNames, blocks as words} from "../messages/blocks.js";
import {Orders} from "../orders.js";
import {blockList, editing, menu} from "./state.js";
import {BlockTools, firstTool} from "./tools.js";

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

/** Opens a menu at the top of the page. */
export function MenuButton({opens, id}: {opens: "add" | "templates"; id?: string}) {
  const isOpen = menu.value?.opens === opens && menu.value.under === undefined;
  return (
    <button
      type="button"
      id={id}
      aria-expanded={isOpen}
      onClick={({currentTarget}) =>
        (menu.value = isOpen ? undefined : {opens, under: undefined, opener: currentTarget})
      }
    >
      {words[opens]()}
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

/** A block with its tools, its settings when they are open, and the menu that adds another under it. */
export function BlockFrame({block, isFixed}: Props) {
  const all = blockList.value;
  const place = all.indexOf(block);
  const hasTools = !isFixed && all.length > 1;
  const isEditing = hasTools && editing.value === block.id;
  const close = () => {
    editing.value = undefined;
    firstTool(block.id)?.focus();
  };
  const label = words.numbered({number: place + 1, kind: blockNames[block.type]()});
  return (
    <section class="block" data-block={block.id} data-type={block.type} aria-label={all.length > 1 ? label : undefined}>
      {hasTools && <BlockTools block={block} />}
      <Boundary>{isEditing && <Editor block={block} onClose={close} />}</Boundary>
      <Boundary>
        <Body block={block} isFixed={isFixed} />
      </Boundary>
      {hasTools && <Menu under={block.id} />}
    </section>
  );
}
