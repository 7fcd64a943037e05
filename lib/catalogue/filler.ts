import {is, isParty, JOINTS, LEGAL_FORM, OTHERS, type Token} from "./tokens.js";

/** An adjective, participle, adverb or verb. Unlike a noun, it cannot bring in a new party or thing. */
const MODIFIER =
  /(?:[нкщшвмт](?:ый|ий|ая|ое|ые|ие|ого|его|ому|ему|ую|ых|их|ым|ыми|ими)|(?:н|ск|щ|ем)(?:ой|ом|ей|ем)|[нм]о|[аяеу][ею]т|тся|[аяие]л[аио]?(?:с[ья])?)$/i;
const ACTION = /[ае]ни[еяию]м?$/i;
const MOST_SKIPPED = 4;

/** Splits tokens before each preposition, and at each conjunction and sign. */
function phrasesOf(tokens: Token[]): Token[][] {
  const phrases: Token[][] = [[]];
  for (const token of tokens) {
    const isSign = is(token, ...JOINTS, "also", ";", "(", ")");
    if (isSign || is(token, "preposition", "via", "for", "if", "except", "not")) phrases.push([]);
    phrases.at(-1)?.push(token);
    if (isSign) phrases.push([]);
  }
  return phrases.filter((each) => each.length);
}

/** Whether an unknown word only words differently what the rest of its phrase says. */
function isFiller({text}: Token, phrase: Token[]): boolean {
  const has = (...kinds: Token["kind"][]) => phrase.some((token) => is(token, ...kinds));
  // It may turn the phrase round, or single out some people or some units.
  if (/^(?:не|бе[зс])/i.test(text) || has("person", "owner", "for", "except", "not", "bought", "describes"))
    return false;
  if (has("range") && (has("measure") || ACTION.test(text))) return true;
  const hasHead = phrase.some((token) => isParty(token) || is(token, "range", "measure", "filing", "filler"));
  return hasHead && MODIFIER.test(text) && !ACTION.test(text);
}

/** The tokens that bear on a rate, and the unknown words that were passed over. Undefined if a word could change the rate. */
export function withoutFiller(tokens: Token[]): {tokens: Token[]; skipped: string[]} | undefined {
  if (tokens.some((token) => is(token, "doubt", "formula", "including"))) return undefined;
  const kept: Token[] = [];
  const skipped: string[] = [];
  for (const phrase of phrasesOf(tokens)) {
    const unknown = phrase.filter((token) => is(token, "unknown"));
    const isPlaced = phrase.some(isParty) || phrase.some((token) => is(token, "person"));
    const isService = phrase.length === 2 && is(phrase[1], "name") && !LEGAL_FORM.test(phrase[1]?.text ?? "");
    if (is(phrase[0], "via") && isService && !kept.some(isParty)) {
      kept.push({kind: "elsewhere", text: ""});
      continue;
    }
    if (unknown.length && is(phrase[0], "via") && !isPlaced) kept.push({kind: "elsewhere", text: ""});
    else if (unknown.every((token) => isFiller(token, phrase))) skipped.push(...unknown.map(({text}) => text));
    else return undefined;
    // «Номинальных держателей и прочих клиентов» may or may not be everyone.
    const follows = is(kept.at(-1), "and", "or", "also") && is(kept.at(-2), ...OTHERS);
    if (follows && phrase.some((token) => is(token, "person"))) return undefined;
    kept.push(...phrase.filter((token) => !is(token, ...SILENT)));
  }
  const isDated = kept.some((token) => token.kind === "range" && token.measure === "date");
  return skipped.length > (isDated ? 0 : MOST_SKIPPED) ? undefined : {tokens: kept, skipped};
}

const SILENT: Token["kind"][] = ["unknown", "filler", "preposition", "via", "measure", "person", "describes"];
