import jsep from "jsep";
import {at} from "../../basics/arrays.js";
import {fail, InputError} from "../../basics/problems.js";
import {checkLength, isoOf, type Token, tokensOf, truthOf, unexpected} from "./tokens.js";
import {dateOf, numberOf, type Value} from "./values.js";

const MAX_DEPTH = 32;

export type Tree =
  | {type: "value"; value: Value}
  | {type: "name"; name: string}
  | {type: "call"; name: string; args: Tree[]}
  | {type: "list"; items: Tree[]}
  | {type: "binary"; operator: string; left: Tree; right: Tree}
  | {type: "unary"; operator: string; operand: Tree};

/** Excel's operators, loosest first. All group from the left, and a leading minus binds tighter than any. */
const LEVELS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];
const PRECEDENCE = Object.fromEntries(LEVELS.flatMap((level, i) => level.map((operator) => [operator, i + 1])));

/** jsep's settings are global, so ours last for one call and a host program's are put back. */
function withExcelOperators(source: string): jsep.Expression {
  const settings = (jsep as unknown as {Jsep: Record<string, unknown>}).Jsep;
  const ours = {
    binary_ops: PRECEDENCE,
    max_binop_len: 2,
    right_associative: new Set(),
    unary_ops: {"-": 1, "+": 1},
    max_unop_len: 1,
    hooks: {},
  };
  const theirs = Object.fromEntries(Object.keys(ours).map((key) => [key, settings[key]]));
  Object.assign(settings, ours);
  try {
    return jsep(source);
  } catch {
    return fail("", "formula-unfinished");
  } finally {
    Object.assign(settings, theirs);
  }
}

/** jsep forgives a missing operator or a misplaced comma. Here each is refused, and the piece at fault is named. */
function checkOrder(tokens: readonly Token[]): void {
  const closers: string[] = [];
  let wantsValue = true;
  tokens.forEach((token, i) => {
    const {kind, text} = token;
    const afterCall = (back: number) => tokens[i - back]?.kind === "call";
    if (kind === "stray") unexpected(token);
    if (kind !== "sign") {
      if (!wantsValue) unexpected(token);
      wantsValue = kind === "call";
    } else if (text === "(" || text === "{") {
      if (!wantsValue) unexpected(token);
      closers.push(text === "{" ? "}" : afterCall(1) ? ")," : ")");
      if (closers.length > MAX_DEPTH) fail("", "formula-too-deep", {limit: MAX_DEPTH});
    } else if (text === ")" || text === "}") {
      const emptyCall = afterCall(2);
      if (!closers.pop()?.startsWith(text) || (wantsValue && !emptyCall)) unexpected(token);
      wantsValue = false;
    } else {
      const inList = closers.at(-1) === "}" || (closers.at(-1) === ")," && text === ",");
      if ((text === "," || text === ";") && !inList) unexpected(token);
      if (wantsValue && text !== "-" && text !== "+") unexpected(token);
      wantsValue = text !== "%";
    }
  });
  if (wantsValue || closers.length) fail("", "formula-unfinished");
}

/** As in Excel, an argument that is left empty is 0. An inline array has no gaps. */
function withEmptyArguments(tokens: readonly Token[]): Token[] {
  const inCall: boolean[] = [];
  return tokens.flatMap((token, i): Token[] => {
    const {text} = token;
    const before = tokens[i - 1];
    const isEmpty = inCall.at(-1) && [",,", "(,", ",)"].includes(`${before?.text}${text}`);
    if (text === "(" || text === "{") inCall.push(before?.kind === "call");
    if (text === ")" || text === "}") inCall.pop();
    return isEmpty ? [{kind: "number", text: "0"}, token] : [token];
  });
}

function leafOf({kind, text}: Token): Tree {
  if (kind === "number") return {type: "value", value: numberOf(text)};
  if (kind === "date") return {type: "value", value: dateOf(isoOf(text))};
  if (kind === "text") return {type: "value", value: text.slice(1, -1).replaceAll('""', '"')};
  const value = truthOf(text);
  return value === undefined ? {type: "name", name: text} : {type: "value", value};
}

/** Excel's signs as jsep knows them: a percent sign is a member access, and an inline array is an array. */
const FOR_JSEP: Record<string, string> = {"%": ".percent", "{": "[", "}": "]", ";": ","};

function build(stored: string): Tree {
  const tokens = withEmptyArguments(tokensOf(stored.replace(/^\s*=/, "")).filter(({kind}) => kind !== "space"));
  checkOrder(tokens);
  // jsep sees only each operand's place, so no name or text of the user's can mean anything to it.
  const outline = tokens.map(({kind, text}, i) => (kind === "sign" ? (FOR_JSEP[text] ?? text) : `t${i}`));
  const tokenOf = (node: jsep.Expression) => at(tokens, Number(String(node.name).slice(1)));
  function convert(expression: jsep.Expression | null): Tree {
    const node = expression as jsep.CoreExpression | null;
    switch (node?.type) {
      case "Identifier":
        return leafOf(tokenOf(node));
      case "CallExpression":
        return {type: "call", name: tokenOf(node.callee).text, args: node.arguments.map(convert)};
      case "ArrayExpression":
        return {type: "list", items: node.elements.map(convert)};
      case "BinaryExpression":
        return {type: "binary", operator: node.operator, left: convert(node.left), right: convert(node.right)};
      case "UnaryExpression":
        return {type: "unary", operator: node.operator, operand: convert(node.argument)};
      case "MemberExpression":
        return {type: "unary", operator: "%", operand: convert(node.object)};
      default:
        return fail("", "formula-unfinished");
    }
  }
  return convert(withExcelOperators(outline.join(" ")));
}

const trees = new Map<string, Tree>();

/** Remembered, as a slider or a what-if table computes the same formulas over and over. */
export function parse(stored: string): Tree {
  checkLength(stored);
  const tree = trees.get(stored) ?? build(stored);
  if (trees.size > 5000) trees.clear();
  trees.set(stored, tree);
  return tree;
}

/** An entry's tree, if it is a formula that parses. */
export function treeOf(stored: string): Tree | undefined {
  try {
    return stored.startsWith("=") ? parse(stored) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
