const icon = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'><rect width='32' height='32' rx='7' fill='%230f5c57'/><path d='M8 24V15M16 24V8M24 24V12' stroke='white' stroke-width='4' stroke-linecap='round'/></svg>`;

export default {
  title: "Fundcost",
  root: "src",
  style: "styles/site.css",
  // The default loads fonts from another host.
  globalStylesheets: [],
  head: `<link rel="icon" href="data:image/svg+xml,${icon}"><meta name="color-scheme" content="light dark">`,
  // The shell fills these in, in the reader's language.
  header: "<div></div>",
  footer: "<div></div>",
  sidebar: false,
  pager: false,
  toc: false,
};
