import {pathInUse} from "../../../i18n/paths.js";
import {scenario} from "../../document/scenario.js";
import {columnsOf} from "../../kit/columns.js";
import {importing} from "./messages.js";

/** What a history will replace in the plan, which the reader is told before importing it. */
export function consequenceOf(target: "all" | "usdRub" | number): string {
  const now = scenario.value;
  if (target === "usdRub") return importing.becomesRate();
  if (target === "all") return importing.becomesPath({path: pathInUse(now)});
  return importing.becomesOwnPath({fund: columnsOf(now.holdings)[target]?.name ?? "", path: pathInUse(now, target)});
}
