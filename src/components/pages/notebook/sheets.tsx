import type {ComponentChildren, ComponentType} from "preact";
import {optionsOf} from "../../kit/ui/choices.js";
import {lazy} from "../../kit/ui/lazy.js";
import {Tabs} from "../../kit/ui/tabs.js";
import {sheetNames, sheets as words} from "./messages/sheets.js";

/** The sheets beside the orders. Each is a default export without props, fetched with `lazy` when its tab is opened. */
const OTHERS: Partial<Record<keyof typeof sheetNames, ComponentType>> = {
  months: lazy(() => import("../../panels/months/sheet.js")),
  terms: lazy(() => import("../../panels/terms/sheet.js")),
};

/** The strip of sheets. The orders come first, and are drawn by the caller. */
export function Sheets({children}: {children: ComponentChildren}) {
  const tabs = optionsOf(sheetNames);
  return (
    <Tabs setting="sheet" label={words.sheets()} tabs={tabs}>
      {(tab) => {
        const Other = OTHERS[tab];
        return Other ? <Other /> : children;
      }}
    </Tabs>
  );
}
