import type {ComponentChildren} from "preact";
import {local, type Template} from "../../../i18n/language.js";
import {pageUrl} from "../../document/address.js";

type Parts = Readonly<Record<string, ComponentChildren>>;

const filled = (text: string, values: Parts) => text.split(/\{(\w+)\}/).map((part, i) => (i % 2 ? values[part] : part));

/** A message with its `**bold**` and `[[term|words]]` marks. Values go in after the marks are read, so they stay text. */
export function Rich({text, values = {}}: {text: Template; values?: Parts}) {
  return (
    <>
      {local(text)
        .split(/(\*\*.*?\*\*|\[\[.*?\]\])/)
        .map((part) => {
          if (part.startsWith("**")) return <strong>{filled(part.slice(2, -2), values)}</strong>;
          const [, term, words] = /^\[\[([\w-]+)\|(.*)\]\]$/.exec(part) ?? [];
          return term ? (
            <a class="term" href={pageUrl("glossary", term)}>
              {words}
            </a>
          ) : (
            filled(part, values)
          );
        })}
    </>
  );
}
