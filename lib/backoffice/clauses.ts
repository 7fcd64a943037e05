import rulebooks from "../../data/funds/clauses.js";
import type {LocalText} from "../basics/fields.js";
import type {Fund} from "../funds/schema.js";

export interface Paraphrase {
  readonly clause: string;
  /** Left out where we have none. */
  readonly text?: LocalText | undefined;
}

const RULEBOOKS = new Map<string, () => Promise<{default: Record<string, LocalText>}>>(Object.entries(rulebooks));
const LONGEST_RANGE = 50;
/** A clause's last number, with what stands on either side of it: "83(", "7", ")". */
const LAST_NUMBER = /^(.*?)(\d+)(\)?)$/;

/** "84.1–84.3" is three clauses. Anything that is no range of siblings stays as it is. */
function spelledOut(cited: string): string[] {
  const [from, to, ...more] = cited.split(/\s*[–-]\s*/).map((end) => LAST_NUMBER.exec(end));
  if (!from || !to || more.length) return [cited];
  const [, before, first, after] = from;
  const length = Number(to[2]) - Number(first) + 1;
  if (to[1] !== before || length < 1 || length > LONGEST_RANGE) return [cited];
  return Array.from({length}, (_, i) => `${before}${Number(first) + i}${after}`);
}

/** Our words for each clause of a citation such as "30–31, 45". A copy of a built-in fund has its original's. */
export async function paraphrase({id, basedOn}: Fund, citation: string): Promise<Paraphrase[]> {
  const rulebook = await RULEBOOKS.get(basedOn ?? id)?.();
  const texts = new Map(Object.entries(rulebook?.default ?? {}));
  const cited = citation.split(",").map((part) => part.trim());
  const clauses = new Set(cited.filter(Boolean).flatMap(spelledOut));
  return [...clauses].map((clause) => ({clause, text: texts.get(clause)}));
}
