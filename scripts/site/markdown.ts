import type MarkdownIt from "markdown-it";
import type {Built} from "./built.js";

const BARS = /(?:^|\s+)\|\|(?:\s+|$)/;

/**
 * Teaches Framework's Markdown two things. A heading or paragraph may hold both languages, parted by `||`.
 * A comment, `<!-- built: NAME -->`, stands for a part that the components drew.
 */
export function inBothLanguages(md: MarkdownIt, {pages, parts}: Built): MarkdownIt {
  md.core.ruler.before("normalize", "built-parts", (state) => {
    const page = pages[state.env.path];
    const heading = page?.heading && `# ${page.heading.en} || ${page.heading.ru}`;
    state.src = state.src.replace(/<!-- built: ([\w-]+) -->/g, (comment, name: string) => {
      const part = name === "heading" ? heading : (page?.parts?.[name] ?? parts[name]);
      // A line break would end the block of HTML, and `${` would start an expression.
      return part?.replaceAll("\n", " ").replaceAll("$", "&#36;") ?? comment;
    });
  });
  // Only plain text is searched, as bars in code or in `${…}` are an operator.
  md.core.ruler.push("languages", ({tokens, Token}) => {
    const made = (type: string, content = "") => Object.assign(new Token(type, "", 0), {content});
    for (const {children} of tokens) {
      const bars = children?.find(({type, content}) => type === "text" && BARS.test(content));
      if (!children || !bars) continue;
      const [en, ru] = bars.content.split(BARS);
      // The bars stay in a comment, so that the title that Framework takes from a heading still has them.
      const seam = [
        made("html_inline", "</span><!--"),
        made("text", " || "),
        made("html_inline", '--><span data-lang="ru">'),
      ];
      children.splice(children.indexOf(bars), 1, made("text", en), ...seam, made("text", ru));
      children.unshift(made("html_inline", '<span data-lang="en">'));
      children.push(made("html_inline", "</span>"));
    }
  });
  // A name comes from a workbook, so it goes in as text, after the Markdown has been read.
  md.core.ruler.push("named-heading", ({tokens, Token, env}) => {
    const page = pages[env.path];
    const heading = tokens[tokens.findIndex(({tag}) => tag === "h1") + 1];
    if (!page?.name || !heading) return;
    const made = (type: string, content: string) => Object.assign(new Token(type, "", 0), {content});
    // Framework takes the title from the heading's text, which here stays in a comment.
    heading.children = [
      made("html_inline", `<span lang="ru">${md.utils.escapeHtml(page.name).replaceAll("$", "&#36;")}</span><!--`),
      made("text", page.title.ru),
      made("html_inline", "-->"),
    ];
  });
  // A heading that links to itself would replace the fragment, which holds a lesson's place.
  md.core.ruler.disable("anchor");
  return md;
}
