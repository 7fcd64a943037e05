import {common, groups, pages} from "../../../i18n/common.js";
import {pageUrl} from "../../document/address.js";
import {Both} from "../../kit/ui/both.js";

export type PageName = keyof typeof pages;

const GROUPS: Record<keyof typeof groups, PageName[]> = {
  invest: ["index", "catalogue", "notebook", "holding-period", "risk"],
  design: ["designer", "inside"],
  learn: ["lessons", "funds", "method"],
};

const Navigation = ({current}: {current: PageName}) => (
  <nav>
    {(Object.keys(GROUPS) as (keyof typeof groups)[]).map((group) => (
      <div key={group}>
        <span class="group">
          <Both text={groups[group]} />
        </span>
        {GROUPS[group].map((page) => (
          <a key={page} href={pageUrl(page)} aria-current={page === current ? "page" : undefined}>
            <Both text={pages[page]} />
          </a>
        ))}
      </div>
    ))}
  </nav>
);

/** The header as it is built into each page. A narrow screen has its navigation in a menu, which needs no script. */
export const Masthead = ({current}: {current: PageName}) => (
  <div class="masthead">
    <button type="button" class="skip">
      <Both text={common.skip} />
    </button>
    <a class="brand" href={pageUrl("index")}>
      Fundcost
    </a>
    <Navigation current={current} />
    <details class="menu">
      <summary>
        <Both text={pages[current]} />
      </summary>
      <Navigation current={current} />
    </details>
    <div id="tools">
      <label class="check without-scripts" lang="ru">
        <input type="checkbox" id="in-russian" /> {common.ownLanguage.ru}
      </label>
    </div>
  </div>
);

export const Footer = () => (
  <p>
    <strong class="without-scripts">
      <Both text={common.needsScripts} />{" "}
    </strong>
    <Both text={common.footer} />{" "}
    <a class="screen-only" href={pageUrl("glossary")}>
      <Both text={pages.glossary} />
    </a>
  </p>
);
