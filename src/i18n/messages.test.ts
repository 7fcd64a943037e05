import {expect, test} from "vitest";
import {sourcesIn} from "../../test/support/sources.js";
import {glossaryNames} from "../components/pages/glossary/messages.js";

const modules = import.meta.glob(
  ["./*.ts", "../components/**/messages.ts", "../components/**/messages/*.ts", "!**/*.test.ts"],
  {eager: true},
);
const all = Object.values(modules)
  .flatMap((module) => Object.entries(module))
  .flatMap(([group, messages]) =>
    Object.entries(messages)
      .filter(([, message]) => typeof message === "function" && "en" in message)
      .map(([key, {en, ru}]) => ({name: `${group}.${key}`, en, ru})),
  );
const failing = (isWrong) => all.filter(isWrong).map(({name}) => name);
const marks = (text) => [...new Set(text.match(/\{\w+\}|\[\[[\w-]+/g))].sort().join();
const words = (text) => text.replace(/\{\w+\}|\[\[[\w-]+/g, "");

test("every message is there in both languages, with the same placeholders and terms", () => {
  expect(all.length).toBeGreaterThan(800);
  expect(failing(({en, ru}) => !en.trim() || !ru.trim() || marks(en) !== marks(ru))).toEqual([]);
});

test("no message is left in the other language", () => {
  expect(
    failing(
      ({en, ru}) =>
        /[а-я]/i.test(en) ||
        (/[a-z]{3}/.test(words(ru)) && !/[а-я]/i.test(ru)) ||
        (en === ru && /[a-z]/i.test(words(en))),
    ),
  ).toEqual([]);
});

test("every linked term is in the glossary", () => {
  expect(failing(({en}) => [...en.matchAll(/\[\[([\w-]+)/g)].some(([, term]) => !(term in glossaryNames)))).toEqual([]);
});

test("no component has words of its own", () => {
  const inMarkup =
    /(?:<\w+[^<>{}]*>|\/>) *[A-Za-zА-я][\w ,.]*[a-zа-я]{2}[\w ,.]*<\/|(?:aria-label|placeholder|title|label)="[^"]*[a-zа-я]/;
  const speaking = sourcesIn("src/components").filter(
    ([path, text]) => path.endsWith("x") && inMarkup.test(text.replace("Fundcost", "")),
  );
  expect(speaking.map(([path]) => path)).toEqual([]);
});
