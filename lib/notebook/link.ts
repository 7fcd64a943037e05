import {checkNesting} from "../basics/nesting.js";
import {packFragment, unpackFragment} from "../files/links/link.js";
import {isNotebook, type Notebook, parsePlainNotebook} from "./schema.js";

/** Every browser takes this much, though messengers cut far shorter links. */
const LONGEST_FRAGMENT = 30_000;

/** As `parseNotebook`, but the formulas' code is loaded only for a notebook that may have some. */
export async function parseNotebookLazily(input: unknown): Promise<Notebook> {
  checkNesting(input);
  const mayHaveFormulas = isNotebook(input) && JSON.stringify(input).includes('"=');
  return mayHaveFormulas ? (await import("./file.js")).parseNotebook(input) : parsePlainNotebook(input);
}

/** A link's fragment, without the `#`: `n1=` and the notebook's JSON in gzip and base64url. Undefined when too long. */
export const writeNotebookLink = async (notebook: Notebook): Promise<string | undefined> =>
  packFragment("n", await parseNotebookLazily(notebook), LONGEST_FRAGMENT);

/** The notebook or scenario in a link's fragment; undefined if the fragment is about something else. */
export async function readNotebookLink(fragment: string): Promise<Notebook | undefined> {
  const packed = (await unpackFragment("n", fragment)) ?? (await unpackFragment("s", fragment));
  return packed && parseNotebookLazily(packed.value);
}
