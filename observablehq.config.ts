import type MarkdownIt from "markdown-it";
import {isWanted, readBuilt, rootFrom} from "./scripts/site/built.js";
import {withImpliedCells} from "./scripts/site/cells.js";
import {isFundPage} from "./scripts/site/fund-pages.js";
import {headOf} from "./scripts/site/head.js";
import {inBothLanguages} from "./scripts/site/markdown.js";

interface Page {
  readonly path: string;
  readonly title: string | null;
  readonly data: {draft?: boolean};
}

const built = readBuilt();

/** A page that this build was not asked for becomes a draft, which Framework skips. */
const ifWanted = (part: (page: Page) => string) => (page: Page) => {
  if (!isWanted(page.path)) page.data.draft = true;
  return isWanted(page.path) ? part(page) : null;
};

/** Framework parses a header and a footer three times each. The funds' pages all have the same, so `finishPage` adds them. */
const ifFramed = (part: (page: Page) => string) => (page: Page) =>
  process.argv.includes("build") && isFundPage(page.path.slice(1)) ? null : ifWanted(part)(page);

export default {
  title: "Fundcost",
  root: "src",
  style: "styles/site.css",
  // The default loads fonts from another host.
  globalStylesheets: [],
  head: ifWanted(({path, title}) => headOf(built, path, title)),
  header: ifFramed(({path}) => (built.pages[path] ?? built.anyPage).header),
  footer: ifFramed(({path}) => built.footer.replace("/licences.txt", `${rootFrom(path)}licences.txt`)),
  markdownIt: (md: MarkdownIt) => withImpliedCells(inBothLanguages(md, built)),
  dynamicPaths: Object.keys(built.pages).filter((path) => path.lastIndexOf("/") > 0 && isWanted(path)),
  // Links then work on a host that does not add `.html` itself.
  preserveExtension: true,
  // The header has the menu. Without this, Framework reads all of src/ again for each page.
  pages: [],
  sidebar: false,
  pager: false,
  toc: false,
};
