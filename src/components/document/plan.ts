import {computed} from "@preact/signals";
import {brokerIn, parsePlainNotebook, scenarioToRun, selectedIn, withBroker} from "fundcost/notebook";
import {attempt, type Objection, objection} from "./attempt.js";
import {change, notebook} from "./open.js";
import {scenario} from "./scenario.js";

/** The place among the plan's holdings of the selected fund, which is the same on every page. */
export const selected = computed(() => selectedIn(notebook.value));

export const select = (holding: number): void => void change({shown: holding});

// The plan is made again only when one of these changes, since every new plan is run again.
const stated = computed(() => notebook.value.broker);
const formulas = computed(() => notebook.value.broker && notebook.value.formulas);
const reaching = computed(() => (scenario.value.target ? selected.value : undefined));

/** The scenario that every page runs. Pages add nothing to it. Inputs show and change `scenario`, from which it follows. */
export const plan = computed(() =>
  scenarioToRun({scenario: scenario.value, broker: stated.value, formulas: formulas.value, shown: reaching.value}),
);

/** Whether the plan's monthly payment was found from a sum to reach, in place of the one that was typed. */
export const isSought = computed(() => plan.value.orders !== scenario.value.orders);

/** The plan before that payment is found, for the table that finds one for every fund. Otherwise it is the plan itself. */
export const question = computed(() =>
  isSought.value ? withBroker({scenario: scenario.value, broker: stated.value, formulas: formulas.value}) : plan.value,
);

/** The one broker's commission and spread, in percent. */
export const broker = computed(() => brokerIn(notebook.value));

export function setBroker(parts: Partial<typeof broker.value>): Objection {
  const next = attempt(() => parsePlainNotebook({...notebook.peek(), broker: {...broker.peek(), ...parts}}));
  if (!next.value) return objection(next);
  // The holdings take it too, so that the stored scenario means the same without its document.
  return change({
    broker: next.value.broker,
    scenario: withBroker({scenario: scenario.peek(), broker: next.value.broker}),
  });
}
