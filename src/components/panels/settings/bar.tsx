import {planOf} from "fundcost";
import {useState} from "preact/hooks";
import {number} from "../../../i18n/format.js";
import {pathInUse, pathKinds, pathText, withTyped} from "../../../i18n/paths.js";
import {settings, taxChoices} from "../../../i18n/settings.js";
import {blankNotebook} from "../../document/blank.js";
import {openAnother} from "../../document/documents.js";
import {chooseTax, chosenIis} from "../../document/iis.js";
import {notebook} from "../../document/open.js";
import {edit, scenario} from "../../document/scenario.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {optionsOf, Select} from "../../kit/ui/choices.js";
import {NumberField} from "../../kit/ui/fields.js";
import {lazy} from "../../kit/ui/lazy.js";
import {PathPicture} from "../paths/picture.js";
import {chipsOf, type Drawer} from "./chips.js";
import {bar} from "./messages.js";
import {PlanFields} from "./plan-fields.js";
import {postponedPlanOf} from "./postponed.js";

const DRAWERS = {more: lazy(() => import("./more-settings.js")), paths: lazy(() => import("../paths/editor.js"))};

const IisLine = lazy(() => import("../iis/line.js"));

const OwnOrders = () => (
  <p class="own-orders">
    {settings.ownOrders({count: number(scenario.value.orders.length)})}{" "}
    <button type="button" class="opens" onClick={() => openAnother(blankNotebook())}>
      {settings.usePlan()}
    </button>
  </p>
);

/** The one place where the plan is asked. Beside the sheet, orders that make no plan need no notice. */
export function PlanBar({hasSheet = false}: {hasSheet?: boolean}) {
  const {orders, account, holdings, tax} = scenario.value;
  const isShared = holdings.some((holding) => !holding.prices && !holding.market);
  const market = isShared ? scenario.value.market : undefined;
  const plan = planOf(orders) ?? (hasSheet ? undefined : postponedPlanOf(orders));
  const chips = chipsOf(notebook.value);
  const [open, setOpen] = useState<Drawer>();
  const Opened = open && DRAWERS[open];
  const opener = (drawer: Drawer) => ({
    "aria-expanded": open === drawer,
    "aria-controls": open === drawer ? drawer : undefined,
    "data-opens": drawer,
    onClick: () => setOpen(open === drawer ? undefined : drawer),
  });
  const path = !market
    ? pathInUse(scenario.value)
    : market.kind === "growth"
      ? withTyped(market, pathKinds.growth())
      : pathText(market);
  return (
    <section class="plan-bar" id="plan" aria-label={settings.plan()}>
      <div class="plan-line">
        {account === undefined && (plan ? <PlanFields given={plan} /> : !hasSheet && <OwnOrders />)}
        <div class="plan-path" data-formula={!!notebook.value.formulas?.["market.percent"]}>
          <button type="button" {...opener("paths")}>
            {market && <PathPicture path={market} />}
            <span>
              <span class="note">{bar.path()}</span> {path}
            </span>
          </button>
          {market?.kind === "growth" && (
            <NumberField
              bare
              label={settings.market()}
              unit={settings.perYear()}
              within={[-99, 1000]}
              path="market.percent"
              value={market.percent}
              onChange={(percent) => edit({market: {...market, percent}})}
            />
          )}
        </div>
        <div class="plan-tax">
          <Select
            bare
            label={settings.tax()}
            options={optionsOf(taxChoices)}
            value={chosenIis.value ? "iis" : tax}
            onChange={chooseTax}
          />
        </div>
        <button type="button" class="quiet plan-more" {...opener("more")}>
          {bar.more()}
        </button>
      </div>
      <Boundary>{chosenIis.value && <IisLine terms={chosenIis.value} />}</Boundary>
      {chips.length > 0 && (
        <ul class="plan-chips" aria-label={bar.changed()}>
          {chips.map(({text, drawer}) => (
            <li key={text}>
              <button type="button" onClick={() => setOpen(drawer)}>
                <span>{text}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
      {Opened && (
        <div class="panel plan-drawer screen-only" id={open} key={open}>
          <Boundary>
            <Opened />
          </Boundary>
        </div>
      )}
    </section>
  );
}
