import {computed} from "@preact/signals";
import {plainPlan} from "fundcost/analysis";
import {common} from "../../i18n/common.js";
import {scenario} from "./scenario.js";

/** The scenario as the analyses take it, without exchanges and fund events. */
export const plan = computed(() => plainPlan(scenario.value));

export const leftOutNote = (): string =>
  plan.value.orders.length < scenario.value.orders.length ? ` ${common.eventsLeftOut()}` : "";
