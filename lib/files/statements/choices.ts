import {fail, quoted} from "../../basics/problems.js";
import {isAsPrinted} from "../formats/layout.js";
import {normalized} from "../formats/sheet.js";
import type {Entry} from "./rows.js";

/** A name as a question prints it: whole, so that two long ones can be told apart. */
const printed = (name: string) => JSON.stringify(name);

/** The one name that a choice means: as it is or was printed, else by its words, else by a code in it. */
export function chosenName(names: readonly string[], choice: string): string | undefined {
  const words = normalized(choice);
  const tests = [
    (name: string) => name === choice,
    (name: string) => isAsPrinted(name, choice),
    (name: string) => normalized(name) === words,
    (name: string) => /^[A-Z\d]{3,}$/.test(choice) && normalized(name).split(" ").includes(words),
  ];
  const [only, another] = tests.map((test) => names.filter(test)).find((found) => found.length) ?? [];
  return another === undefined ? only : undefined;
}

/** Keeps the rows of one instrument or currency, and asks which if there are several. */
export function keepOne(
  entries: readonly Entry[],
  field: "instrument" | "currency",
  nameOf: (entry: Entry) => string,
  choice: string | undefined,
  names: string[],
): void {
  const deals = entries.filter(({reason}) => !reason);
  for (const name of new Set(deals.map(nameOf).filter(Boolean))) names.push(name);
  const known = names.slice(0, 30).map(printed).join(", ");
  if (choice === undefined && names.length > 1) fail("file", `which-${field}`, {known});
  if (choice === undefined || (choice === "*" && field === "instrument")) return;
  const chosen = chosenName(names, choice) ?? fail(field, "not-one-of", {value: quoted(choice), known});
  const others = new Set(names.filter((name) => name !== chosen));
  if (!others.size) return;
  for (const entry of entries) {
    const name = nameOf(entry);
    // A deal with no name may be the chosen one's.
    if (!name && !entry.reason) entry.doubt = "skipped-deal";
    else if (name === chosen || (entry.reason && !others.has(name))) continue;
    else entry.doubt = undefined;
    entry.reason = `other-${field}`;
  }
}

/** Gives each row the name of its instrument, spelt one way whatever its spaces, quotes and capitals. */
export function instrumentNames(): (entry: Entry) => string {
  const spellings = new Map<string, string>();
  return ({text, line}) => {
    const words = `${text("type")} ${text("note")}`.slice(0, 500);
    const [, angled, straight] = /«([^»]+)|"([^"]+)"/.exec(words) ?? [];
    const named = /\b[A-Z]{2}[A-Z\d]{9}\d\b/.exec(words)?.[0] ?? angled ?? straight;
    // From its column; else a code or a quoted name in the row's words; else the line that heads its section.
    const name = (text("instrument") || (named ?? line.section))
      .slice(0, 200)
      .replace(/[\u00ad\u200b-\u200d\u2060]/g, "")
      .replace(/\s+/g, " ")
      .trim();
    const key = name
      .toLowerCase()
      .replaceAll("ё", "е")
      .replace(/[ "'«»“”„‐‑–—-]/g, "");
    if (!spellings.has(key)) spellings.set(key, name);
    return spellings.get(key) ?? name;
  };
}
