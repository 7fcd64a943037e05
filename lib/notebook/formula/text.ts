import {fail, quoted} from "../../basics/problems.js";
import {problemsOf} from "../../basics/validate.js";
import {parse, type Tree} from "./parse.js";
import {arityOf, type FormulaLanguage, FUNCTION_NAMES, functionNamed, nameIn, usageOf} from "./signatures.js";
import {checkLength, isoOf, sameName, type Token, tokensOf, truthOf, WORD} from "./tokens.js";

const NAME = new RegExp(`^${WORD}$`, "u");
const MAX_NAME_LENGTH = 40;
const isRussian = (word: string) => /[а-яё]/i.test(word);

/** Whether a text can be a name. It may be a function's too, as only a call has brackets. */
export const isName = (text: string): boolean =>
  text.length <= MAX_NAME_LENGTH && NAME.test(text) && truthOf(text) === undefined && text !== "__proto__";

/** Cuts typed text up, deciding what its commas are. Where they could be either, it refuses. */
function typedTokens(typed: string, language: FormulaLanguage): Token[] {
  const plain = tokensOf(typed);
  const calls = plain.filter(({kind}) => kind === "call").map(({text}) => text);
  const outsideArrays = plain
    .map(({kind, text}) => (kind === "sign" ? text : ""))
    .join("")
    .replace(/\{[^}]*\}/g, "");
  const surelyRussian = outsideArrays.includes(";") || calls.some(isRussian);
  const withCommas = tokensOf(typed, true);
  const decimals = withCommas.filter(({kind, text}) => kind === "number" && text.includes(","));
  const unclear = (token: Token) => fail("", "formula-comma", {value: quoted(token.text)});
  if (language === "en" && !surelyRussian) {
    const thousands = decimals.find(({text}) => /,0\d\d$/.test(text));
    return thousands ? unclear(thousands) : plain;
  }
  const takesSeveral = calls.map(functionNamed).some((name) => name && arityOf(name).most > 1);
  const commasSeparate = withCommas.some(({text}) => text === ",");
  const semicolons = plain.some(({text}) => text === ";");
  const doubtful = commasSeparate || (takesSeveral && !surelyRussian && !semicolons);
  return decimals[0] && doubtful ? unclear(decimals[0]) : withCommas;
}

function storedText({kind, text}: Token): string {
  if (kind === "number") return text.replace(",", ".");
  if (kind === "date") return isoOf(text);
  if (kind === "call") return functionNamed(text) ?? text;
  if (kind === "name") return truthOf(text)?.toString().toUpperCase() ?? text;
  return text === ";" ? "," : text;
}

/** Typed text as it is stored: English function names, a decimal point and commas. Throws on bad syntax. */
export function readFormula(typed: string, language: FormulaLanguage): string {
  checkLength(typed);
  const body = typed.trim().replace(/^=/, "");
  const stored = `=${typedTokens(body, language).map(storedText).join("")}`;
  parse(stored);
  return stored;
}

function russianText({kind, text}: Token): string {
  if (kind === "number") return text.replace(/^\./, "0.").replace(".", ",");
  if (kind === "date") return text.split("-").reverse().join(".");
  const called = kind === "call" && functionNamed(text);
  if (called) return nameIn(called, "ru");
  if (kind === "name" && truthOf(text) !== undefined) return truthOf(text) ? "ИСТИНА" : "ЛОЖЬ";
  return text === "," ? ";" : text;
}

/** A stored formula as its reader would type it. Text that does not parse is shown as it is. */
export function showFormula(stored: string, language: FormulaLanguage): string {
  if (language === "en") return stored;
  try {
    parse(stored);
  } catch {
    return stored;
  }
  return tokensOf(stored).map(russianText).join("");
}

const isUse = ({kind, text}: Token) => kind === "name" && truthOf(text) === undefined;

/** The names that a formula uses, each once, as first spelt. */
export function namesIn(stored: string): string[] {
  const names = new Map<string, string>();
  for (const {text} of tokensOf(stored).filter(isUse))
    if (!names.has(text.toLowerCase())) names.set(text.toLowerCase(), text);
  return [...names.values()];
}

/** Whether a formula's value is what TEXT wrote, which is not to be read again as a number or a date. */
export function givesText(stored: string, isText: (name: string) => boolean): boolean {
  const isWritten = (tree: Tree): boolean => {
    if (tree.type === "name") return isText(tree.name);
    if (tree.type === "binary") return tree.operator === "&" && (isWritten(tree.left) || isWritten(tree.right));
    if (tree.type !== "call") return false;
    const name = functionNamed(tree.name);
    const answers = name === "IF" ? tree.args.slice(1) : name === "IFERROR" ? tree.args : [];
    const isQuoted = (answer: Tree) => answer.type === "value" && typeof answer.value === "string";
    return name === "TEXT" || (answers.some(isWritten) && answers.every((one) => isWritten(one) || isQuoted(one)));
  };
  return stored.startsWith("=") && !problemsOf(() => parse(stored)).length && isWritten(parse(stored));
}

export const renameIn = (stored: string, from: string, to: string): string =>
  tokensOf(stored)
    .map((token) => (isUse(token) && sameName(token.text, from) ? to : token.text))
    .join("");

/** Names, then functions, that start with `prefix` in either language. A function's text ends with its bracket. */
export function completions(
  prefix: string,
  names: readonly string[],
  language: FormulaLanguage,
): {text: string; hint: string}[] {
  const fits = (word: string) => word.toLowerCase().startsWith(prefix.toLowerCase());
  const functions = FUNCTION_NAMES.filter((name) => fits(name) || fits(nameIn(name, "ru")));
  return [
    ...names.filter(fits).map((text) => ({text, hint: ""})),
    ...functions.map((name) => ({text: `${nameIn(name, language)}(`, hint: usageOf(name, language)})),
  ];
}
