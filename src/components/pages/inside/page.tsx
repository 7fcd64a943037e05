import {plan, selected} from "../../document/plan.js";
import {columnsOf} from "../../kit/columns.js";
import {Rulebook} from "../../kit/explain/rulebook.js";
import {optionsOf} from "../../kit/ui/choices.js";
import {FundPicker} from "../../kit/ui/fund-picker.js";
import {lazy} from "../../kit/ui/lazy.js";
import {Tabs} from "../../kit/ui/tabs.js";
import {mount} from "../../panels/frame/mount.js";
import {type Shared, wholePlanParts} from "../../panels/sharing/parts.js";
import {inside, insideTabs} from "./messages/inside.js";

const VIEWS = {
  books: lazy(() => import("./books/view.js")),
  assets: lazy(() => import("./assets/view.js")),
  orders: lazy(() => import("./orders/view.js")),
  events: lazy(() => import("./events/view.js")),
  documents: lazy(() => import("./documents/view.js")),
};

function Inside() {
  const {holdings} = plan.value;
  const column = columnsOf(holdings)[selected.value];
  if (!column) return null;
  return (
    <>
      <div class="fields screen-only">
        <div class="double">
          <FundPicker holdings={holdings} index={column.index} />
        </div>
      </div>
      <Tabs label={inside.topics()} setting="tab" tabs={optionsOf(insideTabs)}>
        {(tab) => {
          const View = VIEWS[tab];
          return (
            <Rulebook fund={column.fund}>
              <View column={column} />
            </Rulebook>
          );
        }}
      </Tabs>
    </>
  );
}

const share = (): Shared => ({parts: wholePlanParts()});

export const start = (root: Element): Promise<void> => mount(root, {View: Inside, share});
