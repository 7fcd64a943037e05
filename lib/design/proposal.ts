import {Dec} from "../basics/decimal.js";
import {type Fund, parseFund} from "../funds/schema.js";
import {feesTogether} from "./legal.js";

type Json = Record<string, unknown>;
export const isObject = (value: unknown): value is Json => typeof value === "object" && value !== null;
export const WORDS = ["clause", "reading", "name"];

/** A term's substance as text: without its citations and names, with keys in order and numbers in one spelling. */
export function substance(term: unknown): string {
  return JSON.stringify(term ?? null, (key, value: unknown) => {
    if (WORDS.includes(key)) return undefined;
    if (typeof value === "string" && /^\d+\.\d+$/.test(value)) return new Dec(value).toFixed();
    if (key === "waivedFor") return (value as string[]).toSorted();
    return isObject(value) && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  });
}

/** A channel's own clause says who may use it, whatever becomes of its charges. */
const cited = (term: Json) => substance("individualsOnly" in term ? term.individualsOnly : term);

function uncite(term: unknown, original: unknown): void {
  if (!isObject(term)) return;
  if (!isObject(original) || cited(term) !== cited(original)) {
    delete term.clause;
    delete term.reading;
  }
  for (const [key, part] of Object.entries(term)) {
    const byId = isObject(part) && "id" in part && Array.isArray(original);
    uncite(
      part,
      byId ? original.find((other: Json) => other.id === part.id) : isObject(original) ? original[key] : undefined,
    );
  }
}

/**
 * Validates an edited copy of a fund. A changed term loses its clause, as the original's rules do not say that;
 * and a cap on fees rises with them.
 */
export function toProposal(edited: unknown, original: Fund): Fund {
  const {edition, ...proposal} = parseFund(edited);
  const {cap} = proposal.running;
  if (cap && feesTogether(proposal).gt(cap.percent)) cap.percent = Dec.min(50, feesTogether(proposal)).toFixed();
  uncite(proposal, original);
  return proposal;
}
