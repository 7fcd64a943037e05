import {readBuilt} from "./scripts/site/built.js";
import {headOf} from "./scripts/site/head.js";
import {inBothLanguages} from "./scripts/site/markdown.js";

export default {
  title: "Fundcost",
  root: "src",
  style: "styles/site.css",
  // The default loads fonts from another host.
  globalStylesheets: [],
  head: headOf,
  header: ({path}: {path: string}) => readBuilt().pages[path]?.header,
  footer: () => readBuilt().footer,
  markdownIt: inBothLanguages,
  dynamicPaths: Object.keys(readBuilt().pages).filter((path) => path.startsWith("/funds/")),
  // Links then work on a host that does not add `.html` itself.
  preserveExtension: true,
  sidebar: false,
  pager: false,
  toc: false,
};
