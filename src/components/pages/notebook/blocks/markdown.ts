import MarkdownIt from "markdown-it";

/** A live value's words, and whether they are a fault's. */
export type Live = (stored: string) => {text: string; isFault: boolean};

const LIVE = /\{(=(?:"[^"\n]*"|[^"{}\n])*)\}/g;
const LIVE_AT_START = new RegExp(`^${LIVE.source}`);

export const mapFormulas = (text: string, change: (formula: string) => string): string =>
  text.replace(LIVE, (_, formula: string) => `{${change(formula)}}`);

export const formulasIn = (text: string): string[] => text.match(LIVE) ?? [];

const markdown = new MarkdownIt({html: false}).disable("image");
markdown.validateLink = (url) => /^https?:\/\//i.test(url);

markdown.inline.ruler.before("emphasis", "live", (state, silent) => {
  const found = state.src[state.pos] === "{" && LIVE_AT_START.exec(state.src.slice(state.pos, state.posMax));
  if (!found) return false;
  if (!silent) state.push("live", "", 0).content = found[1] ?? "";
  state.pos += found[0].length;
  return true;
});

markdown.renderer.rules.live = (tokens, i, _, {live}: {live: Live}) => {
  const {text, isFault} = live(tokens[i]?.content ?? "");
  return `<span class="${isFault ? "fault" : "live"}">${markdown.utils.escapeHtml(text)}</span>`;
};

markdown.core.ruler.push("fit", ({tokens}) => {
  for (const token of tokens) {
    // The page has its own first-level heading.
    if (token.tag === "h1") token.tag = "h2";
    for (const child of token.children ?? [])
      if (child.type === "link_open") child.attrSet("rel", "noreferrer nofollow");
  }
});

/** HTML that is safe to show whoever wrote the text: no tags of its own, no images, and only web links. */
export const toHtml = (text: string, live: Live): string => markdown.render(text, {live});
