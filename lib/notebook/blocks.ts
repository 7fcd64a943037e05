import * as z from "zod";
import {label, whole} from "../basics/fields.js";
import {record} from "../basics/validate.js";

export const NOTEBOOK_LIMITS = {variants: 5, names: 200, formulas: 2000, blocks: 300, steps: 50, text: 10_000} as const;
export const RESULT_VIEWS = ["cards", "costs", "value", "exit", "lots", "months", "years"] as const;

const text = z.string().max(NOTEBOOK_LIMITS.text);
/** A decimal, a date or a formula. Text that is none of them is kept, and is a fault when computed. */
export const entry = z.union([text, z.number()]).transform(String);
const id = z.string().min(1).max(100);
const name = z.string().max(100);

/** `steps` evenly spaced values of a name, both ends included. */
const axis = record({name, from: entry, to: entry, steps: whole(1, NOTEBOOK_LIMITS.steps)});

export const blockSchema = z.discriminatedUnion("type", [
  record({id, type: z.literal("sheet")}),
  record({
    id,
    type: z.literal("name"),
    name,
    unit: label.optional(),
    slider: record({min: entry, max: entry, step: entry}).optional(),
  }),
  record({id, type: z.literal("text"), text}),
  record({id, type: z.literal("result"), view: z.enum(RESULT_VIEWS)}),
  record({id, type: z.literal("what-if"), formula: text, rows: axis, columns: axis.optional()}),
  record({id, type: z.literal("goal"), formula: text, target: entry, name, from: entry, to: entry}),
  record({
    id,
    type: z.literal("question"),
    text,
    answer: text,
    tolerance: entry.optional(),
    hint: text.optional(),
    solution: text.optional(),
  }),
]);

export type Block = z.output<typeof blockSchema>;
export type WhatIfBlock = Extract<Block, {type: "what-if"}>;
export type GoalBlock = Extract<Block, {type: "goal"}>;
export type Axis = z.output<typeof axis>;

const SHEET_ALONE: readonly Block[] = [{id: "sheet", type: "sheet"}];

/** A notebook's blocks in page order. A name that has no block gets one, above the sheet. */
export function blocksOf(notebook: {
  readonly names?: Readonly<Record<string, string>> | undefined;
  readonly blocks?: readonly Block[] | undefined;
}): readonly Block[] {
  const {names = {}, blocks = SHEET_ALONE} = notebook;
  const placed = new Set(blocks.flatMap((block) => (block.type === "name" ? block.name : [])));
  const ids = new Set(blocks.map((block) => block.id));
  let count = 0;
  const freeId = (): string => (ids.has(`name-${++count}`) ? freeId() : `name-${count}`);
  const added = Object.keys(names)
    .filter((one) => !placed.has(one))
    .map((one): Block => ({id: freeId(), type: "name", name: one}));
  return added.length ? blocks.flatMap((block) => (block.type === "sheet" ? [...added, block] : block)) : blocks;
}
