import {signal} from "@preact/signals";
import type {OrderCells} from "fundcost/files";

/** A notebook row that is not a valid order yet, kept as typed. `at` is its place among all the rows. */
export interface Draft {
  readonly at: number;
  readonly cells: OrderCells;
}

export const TYPED_FIELDS = ["date", "type", "amount", "units", "every", "until"] as const;
export type TypedField = (typeof TYPED_FIELDS)[number];

export const drafts = signal<readonly Draft[]>([]);

export function isDraft(value: unknown): value is Draft {
  const {at, cells} = (value ?? {}) as Partial<Draft>;
  return (
    Number.isInteger(at) &&
    Array.isArray(cells?.unread) &&
    TYPED_FIELDS.every((field) => typeof cells[field] === "string")
  );
}
