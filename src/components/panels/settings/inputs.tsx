import type {ComponentChildren} from "preact";
import {settings} from "../../../i18n/settings.js";
import {MoreInputs} from "./more.js";
import {PlanInputs} from "./plan.js";
import {TaxSwitch} from "./switches.js";

/** The scenario's inputs in a row, with any of the page's own between the usual ones and the folded ones. */
export function ScenarioInputs({
  first = <PlanInputs />,
  children,
}: {
  first?: ComponentChildren;
  children?: ComponentChildren;
}) {
  return (
    <section class="panel settings" aria-label={settings.plan()}>
      <div class="fields plan">
        {first}
        <TaxSwitch />
      </div>
      {children}
      <MoreInputs />
    </section>
  );
}
