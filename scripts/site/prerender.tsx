import {funds} from "fundcost";
import {builtInCatalogue, type Catalogue} from "fundcost/catalogue";
import type {VNode} from "preact";
import {renderToStaticMarkup} from "preact-render-to-string";
import {FundsAnswer, FundsTerms, OneFund, summaryOf} from "../../src/components/pages/funds/built.js";
import {Glossary} from "../../src/components/pages/glossary/built.js";
import {Syllabus} from "../../src/components/pages/lessons/built.js";
import {AnyFund, descriptionOf, ListedFund, nameOf, titleOf} from "../../src/components/pages/listed-fund/built.js";
import {words} from "../../src/components/pages/listed-fund/messages.js";
import {FundAssumptions, SharedAssumptions} from "../../src/components/pages/method/built.js";
import {Footer, Masthead, type PageName} from "../../src/components/panels/frame/masthead.js";
import {pages} from "../../src/i18n/common.js";
import {descriptions} from "../../src/i18n/descriptions.js";
import {language, type Template} from "../../src/i18n/language.js";
import {terms} from "../../src/i18n/terms.js";
import type {Built, BuiltPage} from "./built.js";
import {isFundPage} from "./fund-pages.js";
import {hostedCatalogue} from "./hosted.js";

// Draws the parts of the pages that need no script, and prints them as JSON for Framework's configuration.

function inBoth(make: () => string): Template {
  const [en = "", ru = ""] = (["en", "ru"] as const).map((code) => {
    language.value = code;
    return make();
  });
  return {en, ru};
}

function twice(view: VNode): string {
  const {en, ru} = inBoth(() => renderToStaticMarkup(view));
  return `<div data-lang="en">${en}</div><div data-lang="ru">${ru}</div>`;
}

const pageOf = (name: PageName) => ({
  title: inBoth(pages[name]),
  description: inBoth(descriptions[name]),
  header: renderToStaticMarkup(<Masthead current={name} />),
});

const fundPages = funds.map((fund) => [
  `/funds/${fund.id}`,
  {
    ...pageOf("funds"),
    title: fund.shortName,
    heading: fund.name,
    description: inBoth(() => terms.summary(summaryOf(fund))),
    parts: {fund: twice(<OneFund fund={fund} />)},
  },
]);

const listPage = pageOf("catalogue");

const anyFundPage = {
  ...listPage,
  title: inBoth(words.anyFund),
  heading: inBoth(words.anyFund),
  parts: {terms: twice(<AnyFund />)},
};

const listedPages = ({funds: entries, asOf}: Catalogue) =>
  entries
    .filter(({number}) => isFundPage(`catalogue/${number}`))
    .map((entry): [string, BuiltPage] => [
      entry.number,
      {
        ...anyFundPage,
        name: nameOf(entry),
        title: inBoth(() => titleOf(entry)),
        description: inBoth(() => descriptionOf(entry, asOf)),
        parts: {terms: twice(<ListedFund entry={entry} asOf={asOf} />)},
      },
    ]);

const builtWith = (listed: readonly [number: string, page: BuiltPage][]): Built => ({
  fundPages: listed.map(([number]) => number),
  footer: renderToStaticMarkup(<Footer />),
  anyPage: {...pageOf("index"), header: renderToStaticMarkup(<Masthead />)},
  parts: {
    "funds-answer": twice(<FundsAnswer />),
    "funds-terms": twice(<FundsTerms />),
    "shared-assumptions": twice(<SharedAssumptions />),
    "fund-assumptions": twice(<FundAssumptions />),
    glossary: renderToStaticMarkup(<Glossary />),
    syllabus: twice(<Syllabus />),
  },
  pages: Object.fromEntries([
    ...(Object.keys(pages) as PageName[]).map((name) => [`/${name}`, pageOf(name)]),
    ...fundPages,
    ["/catalogue/index", listPage],
    ["/catalogue/fund", anyFundPage],
    ...listed.map(([number, page]) => [`/catalogue/${number}`, page]),
  ]),
});

hostedCatalogue().then((hosted) =>
  process.stdout.write(JSON.stringify(builtWith(listedPages(hosted ?? builtInCatalogue)))),
);
