import {computed, signal} from "@preact/signals";
import {type Block, blocksOf} from "fundcost/notebook";
import type {Objection} from "../../../document/attempt.js";
import {setBlocks} from "../../../document/model.js";
import {notebook} from "../../../document/open.js";

export type BlockOf<Type extends Block["type"]> = Extract<Block, {type: Type}>;

export interface BlockProps<Type extends Block["type"]> {
  readonly block: BlockOf<Type>;
  /** In the reading view and in a presentation, where only sliders change the document. */
  readonly isFixed: boolean;
}

export const blockList = computed(() => blocksOf(notebook.value));

export const hasQuestions = computed(() => blockList.value.some(({type}) => type === "question"));

/** The id of the block whose settings are open. */
export const editing = signal<string | undefined>(undefined);

/** The open menu, and the id of the block that it stands under, unless it is at the top of the page. */
export const menu = signal<{opens: "add" | "templates"; under: string | undefined; opener: HTMLElement} | undefined>(
  undefined,
);

export const editBlock = <One extends Block>({id}: One, parts: Partial<One>): Objection =>
  setBlocks(blockList.peek().map((block) => (block.id === id ? {...block, ...parts} : block)));

export function moveBlock(block: Block, by: number): void {
  const place = blockList.peek().indexOf(block);
  if (!blockList.peek()[place + by]) return;
  setBlocks(
    blockList
      .peek()
      .toSpliced(place, 1)
      .toSpliced(place + by, 0, block),
  );
}

export const removeBlock = ({id}: Block): Objection => setBlocks(blockList.peek().filter((block) => block.id !== id));
