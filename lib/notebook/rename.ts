import {fail, quoted} from "../basics/problems.js";
import {isName, renameIn} from "./formula/index.js";
import {reword} from "./reword.js";
import type {Notebook} from "./schema.js";

const isSameName = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** Gives a name another spelling, wherever it is used. Throws if that is not a name, or is taken. */
export function renameName(notebook: Notebook, from: string, to: string): Notebook {
  const {names = {}} = notebook;
  if (!isName(to) || to === "__proto__") fail("names", "unfit-name", {value: quoted(to)});
  if (!isSameName(from, to) && Object.keys(names).some((other) => isSameName(other, to)))
    fail("names", "duplicate", {value: quoted(to)});
  return reword(
    notebook,
    (stored) => renameIn(stored, from, to),
    (name) => (isSameName(name, from) ? to : name),
  );
}
