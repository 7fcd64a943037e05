import {signal} from "@preact/signals";

export interface Citation {
  /** The built-in fund whose rules are cited. */
  readonly rulebook: string;
  readonly clause: string;
  /** Whether it is cited for the user's copy of that fund. */
  readonly isCopy: boolean;
}

/** The citation whose paraphrase is open. */
export const citation = signal<Citation | undefined>(undefined);

/** One listener serves every clause, those of the built pages too. */
export function openCitation({target}: Event): void {
  const button = target instanceof Element ? target.closest<HTMLElement>("button.clause") : null;
  const {rulebook, clause, copy} = button?.dataset ?? {};
  if (rulebook && clause) citation.value = {rulebook, clause, isCopy: !!copy};
}
