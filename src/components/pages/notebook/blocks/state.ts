import {computed, signal} from "@preact/signals";
import {type Block, parseNotebook} from "fundcost/notebook";
import {attempt, type Objection, objection} from "../../../document/attempt.js";
import {removeName, setBlocks} from "../../../document/model.js";
import {notebook} from "../../../document/open.js";

export type BlockOf<Type extends Block["type"]> = Extract<Block, {type: Type}>;

export interface BlockProps<Type extends Block["type"]> {
  readonly block: BlockOf<Type>;
  /** In the reading view and in a presentation, where only sliders change the document. */
  readonly isFixed: boolean;
}

export const blockList = computed(() => notebook.value.blocks);

/** The id of the block whose settings are open. */
export const editing = signal<string | undefined>(undefined);

export function saveBlocks(blocks: Block[]): Objection {
  const checked = attempt(() => parseNotebook({...notebook.peek(), blocks}));
  if (checked.value) setBlocks(blocks);
  return objection(checked);
}

export const editBlock = <One extends Block>({id}: One, parts: Partial<One>): Objection =>
  saveBlocks(blockList.peek().map((block) => (block.id === id ? {...block, ...parts} : block)));

export function moveBlock(block: Block, by: number): void {
  const place = blockList.peek().indexOf(block);
  if (!blockList.peek()[place + by]) return;
  setBlocks(blockList.peek().toSpliced(place, 1).toSpliced(place + by, 0, block));
}

export function removeBlock(block: Block): void {
  if (block.type === "name") removeName(block.name);
  setBlocks(blockList.peek().filter(({id}) => id !== block.id));
}
