import {fail, quoted} from "../../basics/problems.js";

export const MAX_LENGTH = 1000;

const KINDS = ["space", "text", "date", "number", "call", "name", "sign", "stray"] as const;

export interface Token {
  readonly kind: (typeof KINDS)[number];
  readonly text: string;
}

export const WORD = String.raw`[\p{L}_][\p{L}\d_]*`;

function pattern(mark: string): RegExp {
  const sources: Record<Token["kind"], string> = {
    space: String.raw`\s+`,
    text: '"(?:[^"]|"")*"',
    date: String.raw`(?:\d{4}-\d\d-\d\d|\d\d\.\d\d\.\d{4})(?![\d.])`,
    number: String.raw`(?:\d+(?:${mark}\d+)?|\.\d+)(?:[eE][+-]?\d{1,3})?`,
    call: String.raw`${WORD}(?=\s*\()`,
    name: WORD,
    sign: "<>|<=|>=|[-+*/^&=<>%(){},;]",
    stray: ".",
  };
  return new RegExp(KINDS.map((kind) => `(${sources[kind]})`).join("|"), "gsu");
}

const [POINT, POINT_OR_COMMA] = [pattern("\\."), pattern("[.,]")];

/** Cuts any text into pieces that join up to it again, so that rewording one leaves the others as typed. */
export function tokensOf(formula: string, decimalComma = false): Token[] {
  return [...formula.matchAll(decimalComma ? POINT_OR_COMMA : POINT)].map((match) => ({
    kind: KINDS.find((_, i) => match[i + 1] !== undefined) ?? "stray",
    text: match[0],
  }));
}

export function checkLength(formula: string): void {
  if (formula.length > MAX_LENGTH) fail("", "formula-too-long", {limit: MAX_LENGTH});
}

export const unexpected = ({text}: Token): never => fail("", "formula-syntax", {value: quoted(text)});
export const isoOf = (date: string): string => date.split(".").reverse().join("-");
export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

const TRUTHS = new Map([
  ["TRUE", true],
  ["FALSE", false],
  ["ИСТИНА", true],
  ["ЛОЖЬ", false],
]);
export const truthOf = (word: string): boolean | undefined => TRUTHS.get(word.toUpperCase());

/** What stands in a formula's first brackets, cut at its own commas and otherwise as written. */
export function argumentsIn(stored: string): string[] {
  const found = [""];
  let depth = 0;
  for (const {text} of tokensOf(stored)) {
    if (depth > 0 && (text === ")" || text === "}") && --depth === 0) return found;
    if (depth === 1 && text === ",") found.push("");
    else if (depth > 0) found[found.length - 1] += text;
    if (text === "(" || (text === "{" && depth > 0)) depth++;
  }
  return [];
}
