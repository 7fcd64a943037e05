import profiles from "../../data/funds/profile.js";
import type {LocalText} from "../basics/fields.js";
import type {Fund} from "../funds/schema.js";

interface Passage {
  readonly clause: string;
  readonly text: LocalText;
}

interface Names {
  readonly clause: string;
  readonly names: readonly LocalText[];
}

/** What a fund is, by its rules. A part is left out where they say nothing of it. */
export interface Profile {
  readonly aim: Passage;
  readonly risks: Names;
  readonly borrowing?: Passage & {readonly unlimited?: boolean};
  readonly relatedParties?: Passage;
  readonly exchangeTargets?: Names;
}

const PROFILES = new Map<string, Profile>(Object.entries(profiles));

/** A built-in fund's, or that of the one that it was copied from. Any other fund has none. */
export const profileOf = ({id, basedOn}: Fund): Profile | undefined => PROFILES.get(basedOn ?? id);
