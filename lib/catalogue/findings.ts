import type {LocalText} from "../basics/fields.js";
import type {Term, UnreadLine} from "./entry.js";

/** What the reading of one fund turns up beside its rates. */
export class Findings {
  readonly lines: UnreadLine[] = [];
  readonly readings: {term: Term; text: LocalText}[] = [];
  readonly sources: Record<string, string[]> = {};
  readonly missing: Term[] = [];

  unread(term: Term, text: string, blocks = true): void {
    if (!this.lines.some((line) => line.term === term && line.text === text)) this.lines.push({term, text, blocks});
  }

  blocks(term: Term): boolean {
    return this.lines.some((line) => line.term === term && line.blocks);
  }

  /** Records that the lines that were understood give no rate for a term. */
  lacks(term: Term): void {
    this.missing.push(term);
  }

  hasNoted(term: Term, text: LocalText): boolean {
    return this.readings.some((reading) => reading.term === term && reading.text.en === text.en);
  }

  note(term: Term, text: LocalText): void {
    if (!this.hasNoted(term, text)) this.readings.push({term, text});
  }

  cite(path: string, lines: string[]): void {
    if (lines.length) this.sources[path] = lines;
  }
}
