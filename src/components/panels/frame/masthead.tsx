import {common, groups, pages, shortGroups} from "../../../i18n/common.js";
import {pageUrl} from "../../document/address.js";
import {Both} from "../../kit/ui/both.js";

export type PageName = keyof typeof pages;

type Group = keyof typeof groups;

const GROUPS: Record<Group, PageName[]> = {
  invest: ["index", "catalogue", "portfolio", "notebook"],
  design: ["designer", "inside"],
  learn: ["lessons", "funds", "method", "glossary"],
};

/** These pages are tabs of Compare, which stands for them in the menu. */
const TABS_OF_COMPARE: readonly (PageName | undefined)[] = ["holding-period", "risk"];

const Links = ({group, current}: {group: Group; current?: PageName}) => (
  <div class="links">
    {GROUPS[group].map((page) => (
      <a key={page} href={pageUrl(page)} aria-current={page === current ? "page" : undefined}>
        <Both text={pages[page]} />
      </a>
    ))}
  </div>
);

/** A menu for each kind of user. On a wide screen the investor's is spread out. */
const Menus = ({current}: {current?: PageName}) => (
  <nav>
    {(Object.keys(GROUPS) as Group[]).map((group) => (
      <div key={group} class={GROUPS[group].some((page) => page === current) ? `${group} here` : group}>
        <details class="menu">
          <summary>
            <span class="long">
              <Both text={groups[group]} />
            </span>
            <span class="short">
              <Both text={shortGroups[group]} />
            </span>
          </summary>
          <Links group={group} current={current} />
        </details>
        {group === "invest" && <Links group={group} current={current} />}
      </div>
    ))}
  </nav>
);

/** The header as it is built into each page. */
export const Masthead = ({current}: {current?: PageName}) => (
  <div class="masthead">
    <button type="button" class="skip">
      <Both text={common.skip} />
    </button>
    <a class="brand" href={pageUrl("index")}>
      Fundcost
    </a>
    <Menus current={TABS_OF_COMPARE.includes(current) ? "index" : current} />
    <div id="tools">
      <label class="check without-scripts" lang="ru">
        <input type="checkbox" id="in-russian" /> {common.ownLanguage.ru}
      </label>
    </div>
    <p class="old-browser" role="alert">
      <Both text={common.oldBrowser} />
    </p>
  </div>
);

export const Footer = () => (
  <p>
    <strong class="without-scripts">
      <Both text={common.needsScripts} />{" "}
    </strong>
    <Both text={common.footer} />{" "}
    <a class="screen-only" href="/licences.txt" rel="external">
      <Both text={common.licences} />
    </a>
  </p>
);
