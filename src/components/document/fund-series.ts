import {signal} from "@preact/signals";
import {readStored, writeStored} from "./storage.js";

export const ROLES = ["prices", "index"] as const;
export type Role = (typeof ROLES)[number];

export interface Series {
  readonly name: string;
  readonly points: readonly (readonly [date: string, value: string])[];
}

type Brought = Readonly<Partial<Record<Role, Series | undefined>>>;

/** The number of the fund that the page shows, from `?number=` or else from its path. */
export const fundNumber: string =
  new URLSearchParams(location.search).get("number")?.trim() ??
  /\/(\d[\w-]*)(?:\.html)?$/.exec(location.pathname)?.[1] ??
  "";

const KEY = `lag:${fundNumber}`;

/** The files brought to this fund's page. They are no part of the document, and last as long as the tab. */
export const brought = signal<Brought>((readStored("session", KEY) as Brought | undefined) ?? {});

/** What the file on its way is, if the button that chose it says so. */
export const expectedRole = signal<Role | undefined>(undefined);

export function bring(role: Role, series: Series | undefined): void {
  brought.value = {...brought.peek(), [role]: series};
  // An older file must not come back after a reload in place of one that was too large to keep.
  if (!writeStored("session", KEY, brought.peek())) writeStored("session", KEY, undefined);
}
