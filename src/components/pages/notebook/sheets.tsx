import type {ComponentChildren, ComponentType} from "preact";
import {optionsOf} from "../../kit/ui/choices.js";
import {lazy} from "../../kit/ui/lazy.js";
import {TabSet} from "../../kit/ui/tabs.js";
import {sheetNames, sheets as words} from "./messages/sheets.js";

/** The sheets beside the orders. Each is a default export without props, fetched with `lazy` when its tab is opened. */
const OTHERS: Partial<Record<keyof typeof sheetNames, ComponentType>> = {
  months: lazy(() => import("../../panels/months/sheet.js")),
  terms: lazy(() => import("../../panels/terms/sheet.js")),
};

interface Props {
  named: string | undefined;
  show: (sheet: string) => void;
  children: ComponentChildren;
}

/** The strip of sheets. The orders come first, and are drawn by the caller. */
export function Sheets({children, ...choice}: Props) {
  const tabs = optionsOf(sheetNames);
  return (
    <TabSet label={words.sheets()} tabs={tabs} {...choice}>
      {(tab) => {
        const Other = OTHERS[tab];
        return Other ? <Other /> : children;
      }}
    </TabSet>
  );
}
