import {signal} from "@preact/signals";
import type {ComponentChildren} from "preact";
import {common, pages} from "../../../i18n/common.js";
import {keep} from "../../../i18n/keep.js";
import {language} from "../../../i18n/language.js";
import {chooseLanguage, pageUrl} from "../../document/address.js";
import {notice} from "../../document/notices.js";
import {scenario} from "../../document/scenario.js";
import {storageFailed} from "../../document/storage.js";
import {downloadJson} from "../../kit/download.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {Problems} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {incoming} from "../import/receive.js";

export type PageName = keyof typeof pages;

const KeepDialog = lazy(() => import("../sharing/dialog.js"));
const ImportDialog = lazy(() => import("../import/dialog.js"));
const keeping = signal(false);

function skipToContent(): void {
  const main = document.querySelector("main");
  main?.setAttribute("tabindex", "-1");
  main?.focus();
}

export function Header({current}: {current: PageName}) {
  return (
    <div class="masthead">
      <button type="button" class="skip" onClick={skipToContent}>
        {common.skip()}
      </button>
      <a class="brand" href={pageUrl("index")}>
        Fundcost
      </a>
      <nav aria-label={common.navigation()}>
        {(Object.keys(pages) as PageName[])
          .filter((page) => page !== "glossary")
          .map((page) => (
            <a key={page} href={pageUrl(page)} aria-current={page === current ? "page" : undefined}>
              {pages[page]()}
            </a>
          ))}
      </nav>
      <button type="button" class="screen-only" onClick={() => (keeping.value = true)}>
        {keep.open()}
      </button>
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

export const Footer = () => (
  <p>
    {common.footer()}{" "}
    <a class="screen-only" href={pageUrl("glossary")}>
      {pages.glossary()}
    </a>
  </p>
);

function Notices() {
  const {text, problems, action} = notice.value ?? {};
  return (
    <>
      {storageFailed.value && (
        <p class="notice screen-only" role="alert">
          {keep.storageFailed()}{" "}
          <button type="button" onClick={() => downloadJson("fundcost-scenario", scenario.value)}>
            {keep.download()}
          </button>
        </p>
      )}
      {text && (
        <div class="page-notice screen-only">
          {problems ? (
            <Problems title={text()} problems={problems} />
          ) : (
            <p class="notice good" role="status">
              {text()}
            </p>
          )}
          {action && (
            <button type="button" onClick={action.run}>
              {action.text()}
            </button>
          )}
          <button type="button" onClick={() => (notice.value = undefined)}>
            {common.close()}
          </button>
        </div>
      )}
    </>
  );
}

/** A page with what every page has around it: notices, and the dialogs for keeping and importing. */
export function Frame({children}: {children: ComponentChildren}) {
  return (
    <>
      <Notices />
      <Boundary>{children}</Boundary>
      <Boundary>
        {keeping.value && <KeepDialog onClose={() => (keeping.value = false)} />}
        {incoming.value && (
          <ImportDialog key={incoming.value} {...incoming.value} onClose={() => (incoming.value = undefined)} />
        )}
      </Boundary>
    </>
  );
}
