import {endOf, is, isParty, JOINTS, OTHERS, PLACES, type Token} from "./tokens.js";

/** A word that neither names a party nor sets a bound. */
const isPlain = (token: Token | undefined) => is(token, "filler", "unknown", "preposition", "measure", "via", "bought");
const GENITIVE = /^\S+(?:ого|его|ых|их|ой|ов|а)(?: |$)/i;
const LICENSED = /^(?:лиценз|проф(?!.*участник(?:у|ам)(?: |$))|НПФ|негосударств)/i;
const PARTICIPLE = /(?:[юя]щ|вш|[ае]нн)(?:ий|им|его|ему|их|ими|ая|ей|ым|ыми|ой|ого|ых|ому)$/i;
const isParticiple = (token: Token | undefined) => is(token, "unknown") && PARTICIPLE.test(token?.text ?? "");
const FUNDS = /^(?:ИФ|АИФ|ПИФ|НПФ)(?: |$)/;

/** Where a description such as «, действующей от имени физического лица и являющейся агентом» ends. */
function descriptionEnd(tokens: Token[], start: number): number {
  return endOf(tokens, start, (token, i) => {
    const next = tokens[i + 1];
    if (!is(token, ...JOINTS)) return !is(token, "range", "doubt", ";", "also", "except", "not", "(", ")", "if");
    const isPrincipal = is(next, ...OTHERS) && GENITIVE.test(next?.text ?? "") && !is(token, ",");
    return is(next, "describes") || isPrincipal || (is(token, "and") && is(next, "unknown"));
  });
}

/** Where the next words that only say more about a party end, and whether they narrow it to some of its kind. */
function detailAt(tokens: Token[], start: number, party: Token): {end: number; narrows: boolean} | undefined {
  const [token, next] = [tokens[start], tokens[start + 1]];
  const opener = is(token, ",") ? next : token;
  const upTo = (end: number) => {
    const inside = tokens.slice(start, end);
    const narrows = (each: Token) =>
      is(each, "unknown", "doubt", "formula") ||
      (isParty(each) && !is(each, "owner")) ||
      /(?:^| )(?:его|их) [пир]/.test(each.text);
    return {end, narrows: !is(next, "including") && inside.some(narrows)};
  };
  if (is(opener, "formula") || (is(token, "(") && is(next, "formula"))) return upTo(tokens.length);
  if (is(opener, "describes")) return upTo(descriptionEnd(tokens, start));
  if (is(token, ",") && isParticiple(next)) return upTo(descriptionEnd(tokens, start + 1));
  if (is(token, "(") && !is(next, ...JOINTS, "also")) {
    const end = endOf(tokens, start, (each) => !is(each, ")", "range", "except", "not"));
    return is(tokens[end], ")") ? upTo(end + 1) : undefined;
  }
  // Among licensed firms, «УК» is one more of them, and not the place to apply.
  const listed = is(token, ...JOINTS) ? start + 1 : start;
  const isFirm = is(tokens[listed], "manager", "other") || FUNDS.test(tokens[listed]?.text ?? "");
  if (LICENSED.test(party.text) && isFirm) return upTo(listed + 1);
  const end = endOf(tokens, start, isPlain);
  const isDetail =
    tokens.slice(start, end).some((each) => is(each, "unknown")) || is(tokens[end], "describes", "formula");
  return end > start && isDetail ? upTo(end) : undefined;
}

/** «В том числе» adds nothing to a line for everyone, and more places to a line that names some. */
function withoutIncluded(tokens: Token[]): Token[] {
  const start = tokens.findIndex((token) => is(token, "including"));
  if (start < 0) return tokens;
  const end = endOf(tokens, start + 1, (token, i) =>
    is(token, ",")
      ? !is(tokens[i + 1], "preposition", "for", "if", "measure")
      : !is(token, ")", ";", "range", "doubt", "except", "not"),
  );
  const [before, inside] = [tokens.slice(0, start), tokens.slice(start + 1, end)];
  if (is(tokens[end], "range") && !inside.some(isParty)) return tokens;
  if (is(before.at(-1), ",")) before.pop();
  const addsPlaces = [before, inside].every((part) => part.some((token) => is(token, ...PLACES)));
  const added: Token[] = addsPlaces ? [{kind: "or", text: ""}, ...inside] : [];
  return [...before, ...added, ...withoutIncluded(tokens.slice(end))];
}

/** Makes one token of each party that is not an individual, however it is described. */
export function foldParties(tokens: Token[]): Token[] {
  const folded: Token[] = [];
  for (let i = 0; i < tokens.length; ) {
    const token = tokens[i++] as Token;
    if (is(token, "person", "describes")) {
      // «Лицом, осуществляющим функции маркет-мейкера» is the market maker.
      const from = is(tokens[i], ",") && is(tokens[i + 1], "describes") ? i + 1 : i;
      const end = endOf(tokens, from, (each) => isPlain(each) || is(each, "describes", "person"));
      const isSame = !tokens.slice(i, end).some(({text}) => /^при$/i.test(text));
      if (is(token, "describes") && is(folded.at(-1), ",")) folded.pop();
      if (!isSame || !is(tokens[end], ...OTHERS)) folded.push(token);
      else {
        // «Агенту, являющемуся номинальным держателем» narrows that agent, and not the places listed before it.
        const isListed = is(folded.at(-1), "agent") && is(folded.at(-2), ...JOINTS) && is(token, "describes");
        if (isListed) folded.splice(-2, 2, {kind: "or", text: ""});
        i = end;
      }
    } else if (is(token, ...OTHERS)) {
      let narrows = false;
      for (let detail = detailAt(tokens, i, token); detail; detail = detailAt(tokens, i, token)) {
        narrows ||= detail.narrows;
        i = detail.end;
      }
      folded.push(narrows && !is(token, "insurer") ? {kind: "other", text: token.text} : token);
    } else folded.push(token);
  }
  return withoutIncluded(folded);
}

/** Whether every case in a line is someone else's, so that its unknown words cannot matter to an individual. */
export function concernsOthers(folded: Token[]): boolean {
  const isOther = (token: Token | undefined) => is(token, ...OTHERS, "special");
  const first = folded.findIndex(isOther);
  if (first < 0) return false;
  const before = folded.slice(0, first);
  const has = (...kinds: Token["kind"][]) => before.some((token) => is(token, ...kinds));
  if (has("or", "and", "also", ";", "except", "not", "including", "doubt")) return false;
  // After a bound, the other party may belong to a remark on how the bound is counted.
  const isRemark = has("(") || folded.some((token) => is(token, "doubt") && /^срок/i.test(token.text));
  if (has("range") && isRemark) return false;
  // After a comma, the other party may be one more case in a list.
  if (has(",") && has("unknown", "range", "owner", "person", ...PLACES) && !is(before.at(-1), "for")) return false;
  return folded.slice(first).every((token, i, rest) => {
    if (is(token, "including")) return false;
    if (!is(token, ...JOINTS, "also", ";")) return true;
    const next = rest[endOf(rest, i + 1, (each) => is(each, "for", "filing", "preposition", "filler", "via"))];
    return (
      isOther(next) ||
      (is(token, ",") && isParticiple(next)) ||
      (is(token, ",", "and") && is(next, "range", "measure", "if", "except"))
    );
  });
}
