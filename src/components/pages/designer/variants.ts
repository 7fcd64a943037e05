import {batch} from "@preact/signals";
import type {Fund} from "fundcost";
import {NOTEBOOK_LIMITS} from "fundcost/notebook";
import {local} from "../../../i18n/language.js";
import {deleteFund, newFundId} from "../../document/own-funds.js";
import {designer} from "./messages/designer.js";
import {BLANK_FUND, originalOf} from "./original.js";
import {
  change,
  copyOf,
  design,
  draft,
  draftOf,
  drafts,
  editing,
  illustrativeSegments,
  update,
  withDrafts,
} from "./state.js";

/** A copy that still has its original's name is marked as the user's, and namesakes are numbered. */
export function namesOf(variants: readonly Fund[]): string[] {
  const names = variants.map((fund) =>
    local(fund.shortName) === local(originalOf(fund).shortName)
      ? designer.draftOf({fund: local(fund.shortName)})
      : local(fund.shortName),
  );
  return names.map((name, i) =>
    !name ? designer.newVariant({number: i + 1}) : names.indexOf(name) < i ? `${name} · ${i + 1}` : name,
  );
}

export const hasRoom = (): boolean => drafts.value.length < NOTEBOOK_LIMITS.variants;

export const edit = (place: number): void => update({editing: place || undefined});

/** Puts a fund in place of the variant in the editor. */
export function startOn(fund: Fund): void {
  const {clients, illustrative, baseline} = design.peek();
  const place = editing.peek();
  update({
    ...withDrafts(drafts.peek().with(place, copyOf(fund))),
    baseline: baseline === draft.peek().id ? fund.id : baseline,
    clients: illustrative && !place ? {...clients, segments: illustrativeSegments(fund)} : clients,
  });
}

/** Starts the variant in the editor again from a fund's terms. Among several, it keeps its name and its place. */
export function startAgain(from: Fund): void {
  if (drafts.peek().length < 2) {
    startOn(draftOf(from));
    return;
  }
  const {id, name, shortName} = draft.peek();
  batch(() => {
    startOn({...draftOf(from), id, name, shortName});
    change(() => {});
  });
}

const append = (fund: Fund) => update({...withDrafts([...drafts.peek(), copyOf(fund)]), editing: drafts.peek().length});

/** A new variant starts as a copy of the one in the editor. */
export function addVariant(): void {
  const named = (number: number) => ({
    en: designer.newVariant.en.replace("{number}", String(number)),
    ru: designer.newVariant.ru.replace("{number}", String(number)),
  });
  let number = drafts.peek().length + 1;
  while (drafts.peek().some(({shortName}) => local(shortName) === local(named(number)))) number++;
  batch(() => {
    append({...draft.peek(), id: newFundId(), basedOn: draft.peek().basedOn ?? BLANK_FUND.id});
    change((fund) => Object.assign(fund, {name: named(number), shortName: named(number)}));
  });
}

/** Brings one of the document's funds into the editor, beside the variants if there are several. */
export function openFund(fund: Fund): void {
  const place = drafts.peek().findIndex(({id}) => id === fund.id);
  if (place >= 0) edit(place);
  else if (drafts.peek().length > 1 && hasRoom()) append(fund);
  else startOn(fund);
  // A fund made from nothing has no rules in force, so its changes are set against what it is now.
  if (!fund.basedOn && drafts.peek().length === 1 && !design.peek().baseline) update({baseline: copyOf(fund)});
}

/** Deletes the variant in the editor, and its fund. The only one gives way to a fresh copy of its original. */
export function deleteVariant(): void {
  const gone = draft.peek();
  const rest = drafts.peek().filter((one) => one !== gone);
  const {baseline} = design.peek();
  batch(() => {
    deleteFund(gone.id);
    if (baseline === gone.id) update({baseline: undefined});
    if (rest.length) update({...withDrafts(rest), editing: Math.max(0, editing.peek() - 1) || undefined});
    else startOn(draftOf(originalOf(gone)));
  });
}
