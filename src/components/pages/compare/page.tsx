import {type ComponentType, h} from "preact";
import {useEffect, useRef} from "preact/hooks";
import {compare, tabNames} from "../../../i18n/compare.js";
import {notebook} from "../../document/open.js";
import {plan, selected} from "../../document/plan.js";
import {hostedCatalogue} from "../../document/showcase.js";
import {columnsOf} from "../../kit/columns.js";
import {FundName} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {TabSet} from "../../kit/ui/tabs.js";
import {mount} from "../../panels/frame/mount.js";
import {planParts} from "../../panels/sharing/parts.js";
import {Overview} from "./overview.js";
import {openTab, type TabName, tab, takeFundFromAddress} from "./route.js";

const IisBenefit = lazy(() => import("../../panels/iis/benefit.js"));
const Closing = lazy(() => import("./closing.js"));
const NoPlan = lazy(() => import("./no-plan.js"));

const TABS: Record<TabName, ComponentType> = {
  costs: lazy(() => import("./costs/tab.js")),
  leaving: lazy(() => import("./leaving/tab.js")),
  risk: lazy(() => import("./risk/tab.js")),
  terms: lazy(() => import("./terms/tab.js")),
};

function SelectedFund() {
  const column = columnsOf(plan.value.holdings)[selected.value];
  return <h2>{column && <FundName of={column} />}</h2>;
}

function OfPlan() {
  const opened = useRef<HTMLElement>(null);
  const isAskedFor = useRef(tab.peek() !== "costs");
  // The table fills the first screen, so a tab that the reader asks for, by its address or by hand, is brought into sight.
  useEffect(() => {
    if (isAskedFor.current) opened.current?.scrollIntoView({block: "nearest"});
    isAskedFor.current = true;
  }, [tab.value]);
  return (
    <>
      <Overview />
      {plan.value.iis && <IisBenefit scenario={plan.value} place={selected.value} />}
      <section class="opened-fund" ref={opened}>
        <SelectedFund />
        <TabSet
          label={compare.aboutFund()}
          tabs={(Object.keys(TABS) as TabName[]).map((name) => [name, tabNames[name]()])}
          named={tab.value}
          show={openTab}
        >
          {(name) => h(TABS[name], {})}
        </TabSet>
      </section>
      <Closing />
    </>
  );
}

function Compare() {
  useEffect(takeFundFromAddress, []);
  return plan.value.account === undefined ? <OfPlan /> : <NoPlan />;
}

/** `catalogue` is where the host's catalogue was built in. */
export function start(root: Element, catalogue: string): Promise<void> {
  hostedCatalogue.value = catalogue;
  return mount(root, {View: Compare, share: () => ({parts: {...planParts(), risk: notebook.value.risk}})});
}
