import {signal} from "@preact/signals";
import type {Problem} from "fundcost";
import {keep} from "../../i18n/keep.js";
import {opened, travel} from "./open.js";

/** One message at the top of the page. Its words are functions, so that they follow the language. */
export interface Notice {
  readonly text: () => string;
  readonly problems?: readonly Problem[] | undefined;
  readonly action?: {readonly text: () => string; readonly run: () => void};
}

export const notice = signal<Notice | undefined>(undefined);

/** A notice of a change that is easy to regret, with a button that undoes it while it is still the latest. */
export function undoable(text: () => string): Notice {
  const step = opened.peek().undo.at(-1);
  const run = () => {
    if (opened.peek().undo.at(-1) === step) travel("undo");
    notice.value = undefined;
  };
  return {text, action: {text: keep.restore, run}};
}
