import {packFragment, unpackFragment} from "../files/link.js";
import {type Notebook, parseNotebook} from "./schema.js";

/** Every browser takes this much, though messengers cut far shorter links. */
const LONGEST_FRAGMENT = 30_000;

/** A link's fragment, without the `#`: `n1=` and the notebook's JSON in gzip and base64url. Undefined when too long. */
export const writeNotebookLink = (notebook: Notebook): Promise<string | undefined> =>
  packFragment("n", parseNotebook(notebook), LONGEST_FRAGMENT);

/** The notebook or scenario in a link's fragment; undefined if the fragment is about something else. */
export async function readNotebookLink(fragment: string): Promise<Notebook | undefined> {
  const packed = (await unpackFragment("n", fragment)) ?? (await unpackFragment("s", fragment));
  return packed && parseNotebook(packed.value);
}
