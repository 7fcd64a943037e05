import {computed} from "@preact/signals";
import {keptWith, type Mine, mineIn} from "fundcost/mine";
import {type Notebook, parsePlainNotebook} from "fundcost/notebook";
import {attempt, type Objection, objection} from "./attempt.js";
import {changeWhole, opened} from "./open.js";
import {isSame} from "./patch.js";

const stored = computed(() => opened.value.notebook.mine);
const withAccount = computed(() => {
  const {scenario} = opened.value.notebook;
  return scenario.account === undefined ? undefined : scenario;
});

/** The user's own funds, with the scenario's real holding among them. Pages read this, and never the stored `mine`. */
export const mine = computed(() =>
  mineIn({mine: stored.value, scenario: withAccount.value ?? opened.peek().notebook.scenario}),
);

/** The open document with other funds in place of `mine`, as for a copy. */
export const withMine = (next: Mine): Notebook => ({
  ...opened.peek().notebook,
  ...keptWith(opened.peek().notebook, next),
});

/** Changes the user's own funds, if they stay valid. */
export function setMine(next: Mine): Objection {
  const made = attempt(() => parsePlainNotebook(withMine(next)));
  if (!made.value) return objection(made);
  const {scenario, mine: kept} = made.value;
  return changeWhole({mine: kept, ...(!isSame(scenario, opened.peek().notebook.scenario) && {scenario})});
}
