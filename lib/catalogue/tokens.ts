import {type FoundRange, rangeAt} from "./ranges.js";
import type {Meaning, Vocabulary} from "./vocabulary.js";

export type Token = {text: string} & ({kind: Meaning | "name"} | ({kind: "range"} & FoundRange));
type Kind = Token["kind"];

export const PLACES: Kind[] = ["manager", "branch", "agent", "online", "platform", "elsewhere", "paper", "name"];
export const ACCOUNTS: Kind[] = ["owner", "nominee", "trustee", "company", "other"];
export const SPECIALS: Kind[] = ["special", "payment", "insurer", "reference"];
/** The parties that an ordinary individual is not. */
export const OTHERS: Kind[] = ["nominee", "trustee", "company", "other", "insurer"];
export const JOINTS: Kind[] = [",", "and", "or"];

export const is = (token: Token | undefined, ...kinds: Kind[]): boolean => !!token && kinds.includes(token.kind);
export const isParty = (token: Token | undefined): boolean => is(token, ...PLACES, ...ACCOUNTS, ...SPECIALS);

/** The place of the first token from `start` on that fails a test, or the end. */
export function endOf(tokens: readonly Token[], start: number, goesOn: (token: Token, i: number) => boolean): number {
  let end = start;
  while (end < tokens.length && goesOn(tokens[end] as Token, end)) end++;
  return end;
}

const NAME_PART = `(?:«[^«»]+»|\\p{Lu}[\\p{L}\\d-]*(?: ?\\+)?|\\((?:АО|ПАО|ООО)\\))`;
const NAME = new RegExp(`^${NAME_PART}(?: ${NAME_PART})*`, "u");
export const LEGAL_FORM = /(?:^|[ («])(?:[ПОЗН]?АО|ООО|АКБ|КБ|СК|банк)(?:$|[ )»])/i;
const WORD = /^[а-я]+(?:-[а-я]+)*/i;
export const BULLET = /^(?:[•·●▪◦*] ?|[-‐-―−] |(?:\d{1,2}|[а-е])\) |\d{1,2}\. )/;

/** One kind of space, dash and quotation mark, no «ё», and no bullet. */
export const tidy = (line: string): string =>
  line
    .replace(/\s+/g, " ")
    .replace(/[‐-―−]/g, "-")
    .replace(/["“„]([^"“”„]*)["”“]/g, "«$1»")
    .replaceAll("ё", "е")
    .trim()
    .replace(BULLET, "")
    .replace(/ ?[;,]$/, "");

function tokenAt(rest: string, vocabulary: Vocabulary): Token {
  const range = rangeAt(rest);
  let token: Token | undefined = range && {kind: "range", text: rest.slice(0, range.length), ...range};
  for (const [kind, pattern] of vocabulary) {
    const text = pattern.exec(rest)?.[0] ?? "";
    if (text.length > (token?.text.length ?? 0)) token = {kind, text};
  }
  const name = NAME.exec(rest)?.[0];
  // A firm's name may start with an ordinary word: «Брокерский дом (АО)».
  if (name && (!token || (is(token, "other", "doubt") && LEGAL_FORM.test(name)))) return {kind: "name", text: name};
  if (token) return token;
  const word = WORD.exec(rest)?.[0];
  return word ? {kind: "unknown", text: word} : {kind: "doubt", text: /^\d+|^./su.exec(rest)?.[0] ?? rest};
}

/** What each part of a text is about, the longest phrase first. A number or sign that is not part of a range is a doubt. */
export function tokenize(text: string, vocabulary: Vocabulary): Token[] {
  const tokens: Token[] = [];
  for (let rest = text.trim(); rest; ) {
    const token = tokenAt(rest, vocabulary);
    tokens.push(token);
    rest = rest.slice(token.text.length).trimStart();
  }
  return tokens;
}
