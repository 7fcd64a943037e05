import type {Scenario} from "fundcost";
import {pageUrl} from "./address.js";
import {showHolding} from "./shown.js";
import {writeStored} from "./storage.js";

/** Goes to the notebook, which opens the scenario as it would a link: without losing the work in hand. */
export function openInNotebook(scenario: Scenario, holding = 0): void {
  showHolding(holding);
  if (writeStored("session", "handed", scenario)) location.assign(pageUrl("notebook"));
}
