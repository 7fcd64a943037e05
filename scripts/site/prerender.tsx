import {funds} from "fundcost";
import type {VNode} from "preact";
import {renderToStaticMarkup} from "preact-render-to-string";
import {FundsAnswer, FundsTerms, OneFund, summaryOf} from "../../src/components/pages/funds/built.js";
import {Glossary} from "../../src/components/pages/glossary/built.js";
import {Syllabus} from "../../src/components/pages/lessons/built.js";
import {FundAssumptions, SharedAssumptions} from "../../src/components/pages/method/built.js";
import {Footer, Masthead, type PageName} from "../../src/components/panels/frame/masthead.js";
import {pages} from "../../src/i18n/common.js";
import {descriptions} from "../../src/i18n/descriptions.js";
import {language, type Template} from "../../src/i18n/language.js";
import {terms} from "../../src/i18n/terms.js";
import type {Built} from "./built.js";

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

const built: Built = {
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
  ]),
};

process.stdout.write(JSON.stringify(built));
