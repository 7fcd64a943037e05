import {useEffect, useState} from "preact/hooks";
import type {KindView} from "../../../panels/showcase/kinds.js";

/** What the page shows. It is kept in the address, so that Back, a reload and a link show the same. */
export interface View extends KindView {
  /** The words searched for. */
  readonly find?: string | undefined;
  /** A column's name, after a minus if its order is reversed. */
  readonly sort?: string | undefined;
}

const NAMES = ["assets", "currency", "find", "sort"] as const;

function viewHere(): View {
  const asked = new URLSearchParams(location.search);
  return Object.fromEntries(NAMES.map((name) => [name, asked.get(name) ?? undefined]));
}

function addressOf(view: View): string {
  const url = new URL(location.href);
  for (const name of NAMES) {
    const value = view[name];
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  return url.href;
}

/** The attributes of a link to another view, which is followed without loading the page again. */
export type LinkTo = (view: View) => {href: string; onClick: (event: MouseEvent) => void};

/** Safari refuses more than a hundred changes of address in ten seconds, which a held key would make. */
const NOTE_AFTER_MS = 150;

export function useView(): {view: View; adjust: (change: View) => void; linkTo: LinkTo} {
  const [view, setView] = useState(viewHere);
  useEffect(() => {
    const follow = () => setView(viewHere());
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);
  useEffect(() => {
    const timer = setTimeout(() => history.replaceState(null, "", addressOf(view)), NOTE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [view]);
  return {
    view,
    adjust: (change) => setView({...view, ...change}),
    linkTo: (next) => ({
      href: addressOf(next),
      onClick(event) {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        history.pushState(null, "", addressOf(next));
        setView(next);
        // The link itself goes away, so the keyboard and a phone's screen follow to what it opened.
        setTimeout(() => document.querySelector<HTMLElement>(".finder h2")?.focus());
      },
    }),
  };
}
