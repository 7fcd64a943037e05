import {computed} from "@preact/signals";
import {
  type Block,
  blocksOf,
  computeNotebook,
  isName,
  type Notebook,
  parsePlainNotebook,
  recompute,
  renameName,
} from "fundcost/notebook";
import {today} from "../../i18n/format.js";
import {attempt, type Objection, objection} from "./attempt.js";
import {change, notebook, recomputeWith} from "./open.js";

// The document's names, formulas and blocks.

/** From this call on, each change computes the formulas at once, with no wait for their code. */
export const startFormulas = (): void => recomputeWith(recompute);

/** It knows the day even while the document has no use for it, as a formula is tried before it is stored. */
export const model = computed(() => computeNotebook({today: today(), ...notebook.value}));

/** Takes the parts if the document stays within its format and its limits. */
function changeIfValid(parts: Partial<Notebook>): Objection {
  const next = attempt(() => parsePlainNotebook({...notebook.peek(), ...parts}));
  return next.value ? change(parts) : objection(next);
}

const unlessEmpty = (entries: [string, string][]) => (entries.length ? Object.fromEntries(entries) : undefined);

/** Sets a name's decimal, date or stored formula. A new name gets a block above the sheet, unless it has one. */
export function setName(name: string, text: string): Objection {
  const now = notebook.peek();
  const isNew = !Object.hasOwn(now.names ?? {}, name);
  if (isNew && !isName(name)) return objection(attempt(() => renameName(now, name, name)));
  const names = {...now.names, [name]: text};
  return changeIfValid(isNew ? {names, blocks: [...blocksOf({...now, names})]} : {names});
}

/** Sets the page's blocks. A name goes with its block, and the name of a new block starts empty. */
export function setBlocks(blocks: readonly Block[]): Objection {
  const known = new Map(Object.entries(notebook.peek().names ?? {}));
  const named = blocks.flatMap((block) => (block.type === "name" ? block.name : []));
  return changeIfValid({blocks: [...blocks], names: unlessEmpty(named.map((name) => [name, known.get(name) ?? ""]))});
}

export function rename(from: string, to: string): Objection {
  const next = attempt(() => renameName(notebook.peek(), from, to));
  return next.value ? changeIfValid(next.value) : objection(next);
}

/** Puts a formula behind a decimal or date that the scenario has, or takes it away and leaves the value. */
export function setFormula(path: string, stored: string | undefined): Objection {
  const others = Object.entries(notebook.peek().formulas ?? {}).filter(([other]) => other !== path);
  return changeIfValid({formulas: unlessEmpty(stored === undefined ? others : [...others, [path, stored]])});
}
