import {signal} from "@preact/signals";
import type {Problem} from "fundcost";

/** One message at the top of the page. Its words are functions, so that they follow the language. */
export interface Notice {
  readonly text: () => string;
  readonly problems?: readonly Problem[] | undefined;
  readonly action?: {readonly text: () => string; readonly run: () => void};
}

export const notice = signal<Notice | undefined>(undefined);
