import type MarkdownIt from "markdown-it";
import {type Pair, readBuilt} from "./built.js";

/** `English || Русский`, if the text has both. */
function pairOf(text: string): Pair | undefined {
  const [en, ru] = text.split(/\s+\|\|\s+/);
  return en && ru ? {en, ru} : undefined;
}

/**
 * Teaches Framework's Markdown two things. A heading or paragraph may hold both languages, parted by `||`.
 * A comment, `<!-- built: NAME -->`, stands for a part that the components drew.
 */
export function inBothLanguages(md: MarkdownIt): MarkdownIt {
  md.core.ruler.before("normalize", "built-parts", (state) => {
    const {pages, parts} = readBuilt();
    const page = pages[state.env.path];
    const heading = page?.heading && `# ${page.heading.en} || ${page.heading.ru}`;
    state.src = state.src.replace(/<!-- built: ([\w-]+) -->/g, (comment, name: string) => {
      const part = name === "heading" ? heading : (page?.parts?.[name] ?? parts[name]);
      // A line break would end the block of HTML, and `${` would start an expression.
      return part?.replaceAll("\n", " ").replaceAll("$", "&#36;") ?? comment;
    });
  });
  md.core.ruler.before("inline", "languages", ({tokens}) => {
    for (const token of tokens) {
      const pair = token.type === "inline" && pairOf(token.content);
      if (pair) token.content = `<span data-lang="en">${pair.en}</span><span data-lang="ru">${pair.ru}</span>`;
    }
  });
  // A heading that links to itself would replace the fragment, which holds a lesson's place.
  md.core.ruler.disable("anchor");
  return md;
}
