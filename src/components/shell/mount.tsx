import {effect} from "@preact/signals";
import {type ComponentType, render} from "preact";
import {common, pages} from "../../i18n/common.js";
import {language} from "../../i18n/language.js";
import {Boundary} from "../ui/boundary.js";
import {chooseLanguage, pageUrl, startLanguage} from "./address.js";

type PageName = keyof typeof pages;

function skipToContent(): void {
  const main = document.querySelector("main");
  main?.setAttribute("tabindex", "-1");
  main?.focus();
}

function Header({current}: {current: PageName}) {
  return (
    <div class="masthead">
      <button type="button" class="skip" onClick={skipToContent}>
        {common.skip()}
      </button>
      <a class="brand" href={pageUrl("index")}>
        Fundcost
      </a>
      <nav aria-label={common.navigation()}>
        {(Object.keys(pages) as PageName[]).map((page) => (
          <a key={page} href={pageUrl(page)} aria-current={page === current ? "page" : undefined}>
            {pages[page]()}
          </a>
        ))}
      </nav>
      <fieldset class="segments" aria-label={common.language()}>
        {(["en", "ru"] as const).map((code) => (
          <button
            key={code}
            type="button"
            lang={code}
            aria-pressed={language.value === code}
            onClick={() => chooseLanguage(code)}
          >
            {code === "en" ? "Eng" : "Рус"}
          </button>
        ))}
      </fieldset>
    </div>
  );
}

const Footer = () => <p>{common.footer()}</p>;

/** Draws the header and footer into Framework's frame, and the page into its placeholder. */
export function mount(name: PageName, Page: ComponentType, root: Element): void {
  startLanguage();
  effect(() => {
    document.documentElement.lang = language.value;
    document.title = `${pages[name]()} | Fundcost`;
  });
  render(<Header current={name} />, document.querySelector("#observablehq-header div") ?? root);
  render(<Footer />, document.querySelector("#observablehq-footer div") ?? root);
  render(
    <Boundary>
      <Page />
    </Boundary>,
    root,
  );
}
