import type {Scenario} from "fundcost";
import {showHolding} from "../state/shown.js";
import {writeStored} from "../state/storage.js";
import {pageUrl} from "./address.js";

/** Goes to the notebook, which opens the scenario as it would a link: without losing the work in hand. */
export function openInNotebook(scenario: Scenario, holding = 0): void {
  showHolding(holding);
  if (writeStored("session", "handed", scenario)) location.assign(pageUrl("notebook"));
}
