import type {Block} from "fundcost/notebook";
import type {ComponentChildren} from "preact";
import {useRef, useState} from "preact/hooks";
import {isNarrow} from "../../../kit/ui/narrow.js";
import {blocks as words} from "../messages/blocks.js";
import {blockList, editing, menu, moveBlock, removeBlock} from "./state.js";

/** A block's first button: the one that edits it, or its one menu. */
export const firstTool = (id: string | undefined) =>
  document.querySelector<HTMLElement>(`[data-block="${CSS.escape(id ?? "")}"] .block-tools button`);

interface Tool {
  readonly label: string;
  /** Stands for the label where the tools are a row of buttons. */
  readonly sign?: string;
  readonly isOpen?: boolean;
  readonly isOff?: boolean;
  /** Given the button that is to have the focus afterwards. */
  readonly act: (opener: HTMLElement) => void;
}

function toolsOf(block: Block): Tool[] {
  const all = blockList.value;
  const place = all.indexOf(block);
  const isEditing = editing.value === block.id;
  const isAdding = menu.value?.under === block.id;
  const mover = (by: number, label: string, sign: string): Tool => ({
    label,
    sign,
    isOff: !all[place + by],
    act: (opener) => {
      moveBlock(block, by);
      setTimeout(() => opener.focus());
    },
  });
  const placing: Tool[] = [
    mover(-1, words.up(), "↑"),
    mover(1, words.down(), "↓"),
    {
      label: words.addBelow(),
      sign: "+",
      isOpen: isAdding,
      act: (opener) => (menu.value = isAdding ? undefined : {opens: "add", under: block.id, opener}),
    },
  ];
  if (block.type === "sheet") return placing;
  const remove = () => {
    const neighbour = all[place + 1] ?? all[place - 1];
    removeBlock(block);
    setTimeout(() => (firstTool(neighbour?.id) ?? document.getElementById("add"))?.focus());
  };
  return [
    {
      label: isEditing ? words.done() : words.edit(),
      isOpen: isEditing,
      act: () => (editing.value = isEditing ? undefined : block.id),
    },
    ...placing,
    {label: words.remove(), sign: "×", act: remove},
  ];
}

const ToolButton = ({tool, onClick, children}: {tool: Tool; onClick: Tool["act"]; children: ComponentChildren}) => (
  <button
    type="button"
    aria-label={tool.label}
    title={tool.sign && tool.label}
    aria-expanded={tool.isOpen}
    aria-disabled={tool.isOff}
    onClick={({currentTarget}) => onClick(currentTarget)}
  >
    {children}
  </button>
);

/** The tools behind one button. Escape, a choice or a tap elsewhere closes them. */
function OneMenu({tools}: {tools: readonly Tool[]}) {
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const close = (then?: Tool["act"]) => {
    setOpen(false);
    opener.current?.focus();
    if (opener.current) then?.(opener.current);
  };
  return (
    <fieldset class="block-tools one-menu" onKeyDown={({key}) => key === "Escape" && close()}>
      <button
        ref={opener}
        type="button"
        aria-label={words.tools()}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        ⋯
      </button>
      {isOpen && (
        <>
          <div class="backdrop" aria-hidden="true" onClick={() => close()} />
          <div class="choices">
            {tools.map((tool) => (
              <ToolButton key={tool.label} tool={tool} onClick={() => close(tool.act)}>
                {tool.label}
              </ToolButton>
            ))}
          </div>
        </>
      )}
    </fieldset>
  );
}

/** What edits, moves and deletes a block. The keyboard's focus is never left nowhere. */
export function BlockTools({block}: {block: Block}) {
  const tools = toolsOf(block);
  // A name is as narrow as a phone on any screen.
  if (isNarrow.value || block.type === "name") return <OneMenu tools={tools} />;
  return (
    <div class="block-tools">
      {tools.map((tool) => (
        <ToolButton key={tool.sign ?? "edit"} tool={tool} onClick={tool.act}>
          {tool.sign ?? tool.label}
        </ToolButton>
      ))}
    </div>
  );
}
