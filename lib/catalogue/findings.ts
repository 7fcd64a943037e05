import type {LocalText} from "../basics/fields.js";
import type {AsideLine, Term, UnreadLine} from "./entry.js";

/** What the reading of one fund turns up beside its rates. */
export class Findings {
  readonly lines: UnreadLine[] = [];
  readonly readings: {term: Term; text: LocalText}[] = [];
  readonly sources: Record<string, string[]> = {};
  readonly missing: Term[] = [];

  private readonly passed: AsideLine[] = [];
  private readonly cited = new Set<string>();

  /** Here and below, a line under a heading comes as two rows of one text. */
  unread(term: Term, rows: string, blocks = true): void {
    for (const text of rows.split("\n")) {
      const at = this.lines.findIndex((line) => line.term === term && line.text === text);
      if (at < 0) this.lines.push({term, text, blocks});
      else if (blocks) this.lines[at] = {term, text, blocks};
    }
  }

  /** Says why a line that was understood is left out, should no rate come from it. */
  setAside(term: Term, rows: string, reason: AsideLine["reason"]): void {
    for (const text of rows.split("\n"))
      if (!this.passed.some((line) => line.term === term && line.text === text)) this.passed.push({term, text, reason});
  }

  isCited(term: Term, rows: string): boolean {
    return rows.split("\n").every((text) => this.cited.has(`${term} ${text}`));
  }

  /** The lines that are neither the source of a rate nor unread. */
  get aside(): AsideLine[] {
    const isUnread = ({term, text}: AsideLine) => this.lines.some((line) => line.term === term && line.text === text);
    return this.passed.filter((line) => !this.isCited(line.term, line.text) && !isUnread(line));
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

  cite(term: Term, path: string, lines: string[]): void {
    const rows = [...new Set(lines.flatMap((line) => line.split("\n")))];
    if (rows.length) this.sources[path] = rows;
    for (const text of rows) this.cited.add(`${term} ${text}`);
  }
}
