import {signal} from "@preact/signals";
import type {LocalText} from "fundcost";

export type Language = keyof LocalText;

export const language = signal<Language>("en");

export const isLanguage = (value: unknown): value is Language => value === "en" || value === "ru";

/** Words from a data file, in the reader's language. */
export const local = (text: LocalText): string => text[language.value];

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;
export type Values = Readonly<Record<string, string | number>>;

export interface Template {
  readonly en: string;
  readonly ru: string;
}

type Message<Text> = Template &
  ([Placeholders<Text>] extends [never]
    ? () => string
    : (values: Record<Placeholders<Text>, string | number>) => string);

/** A message whose placeholders, in both languages, are among these values. */
export type Wording<Given> = Template & ((values: Given) => string);

/** Fills `{name}` placeholders. A glossary mark, `[[term|words]]`, comes out as its words. */
export function fill(template: Template, values: Values = {}): string {
  return local(template)
    .replace(/\[\[[\w-]+\|(.*?)\]\]|\*\*/g, "$1")
    .replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ""));
}

/** Turns `[English, Russian]` pairs into functions that speak the current language. The type demands both. */
export function messages<const Pairs extends Record<string, readonly [en: string, ru: string]>>(pairs: Pairs) {
  const entries = Object.entries(pairs).map(([key, [en, ru]]) => [
    key,
    Object.assign((values?: Values) => fill({en, ru}, values), {en, ru}),
  ]);
  return Object.fromEntries(entries) as {readonly [Key in keyof Pairs]: Message<Pairs[Key][number]>};
}
