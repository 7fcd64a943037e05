import {computed} from "@preact/signals";
import {change, notebook} from "./open.js";

/** The scenario that every page runs. Pages add nothing to it. */
export const plan = computed(() => notebook.value.scenario);

/** The place among the plan's holdings of the selected fund, which is the same on every page. */
export const selected = computed(() => notebook.value.shown ?? 0);

export const select = (holding: number): void => void change({shown: holding});
