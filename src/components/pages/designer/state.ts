import {batch, computed, untracked} from "@preact/signals";
import {defaultRates, type Fund, funds, type Problem} from "fundcost";
import {type Clients, legalWarnings, parseClients, toProposal} from "fundcost/design";
import type {Notebook} from "fundcost/notebook";
import illustrative from "../../../../data/examples/segments.json";
import {percent, today} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {causeText} from "../../../i18n/problems.js";
import {attempt, type Objection, objection} from "../../document/attempt.js";
import {change as changeDocument, documentId, notebook} from "../../document/open.js";
import {keepFund, newFundId} from "../../document/own-funds.js";
import {designer} from "./messages/designer.js";
import {BLANK_FUND, originalOf} from "./original.js";

/** The designer's work. A draft has a fund's shape but may not be a valid one: a gap stays as typed until it is mended. */
export type Design = NonNullable<Notebook["study"]>;

export const copyOf = <T>(value: T): T => JSON.parse(JSON.stringify(value));

export function illustrativeSegments({channels}: Fund): Clients["segments"] {
  const segments = illustrative.map((segment) => ({
    ...segment,
    name: local(segment.name),
    channel: channels.at(segment.channel === "first" ? 0 : -1)?.id,
  }));
  return parseClients({start: today(), segments}).segments;
}

/** A copy of a built-in fund, or of the blank one, under a new id. */
export const draftOf = (fund: Fund): Fund => ({
  ...copyOf(fund),
  id: newFundId(),
  basedOn: fund.id,
});

function firstDesign(): Design {
  // The fund with the longest schedule has the most to show.
  const fund =
    funds.toSorted((a, b) => (b.channels[0]?.exit.tiers.length ?? 0) - (a.channels[0]?.exit.tiers.length ?? 0))[0] ??
    BLANK_FUND;
  return {
    draft: draftOf(fund),
    clients: parseClients({
      start: today(),
      usdRub: defaultRates.usdRub.value,
      phaseIn: true,
      segments: illustrativeSegments(fund),
    }),
    illustrative: true,
  };
}

const stored = computed(() => notebook.value.study);
export const example = computed(() => {
  const first = untracked(firstDesign);
  // Every tab on this document must make the same example, or their first changes could not be merged.
  return {...first, draft: {...first.draft, id: `own-${documentId.value.slice(-8)}`}};
});
/** A document has no study until the first change to the example. */
export const design = computed(() => stored.value ?? example.value);
export const drafts = computed(() => [design.value.draft, ...(design.value.otherDrafts ?? [])]);
export const announced = computed(() => design.value.announced ?? today());

function variantOf(draft: Fund) {
  const original = originalOf(draft);
  return {original, proposal: attempt(() => toProposal(draft, original))};
}
const validated = new WeakMap<Fund, ReturnType<typeof variantOf>>();
function remembered(draft: Fund) {
  const variant = validated.get(draft) ?? variantOf(draft);
  validated.set(draft, variant);
  return variant;
}
export const variants = computed(() => drafts.value.map(remembered));

/** The variant in the editor: its place, its draft, the fund that it amends, and the draft validated. */
export const editing = computed(() => Math.min(design.value.editing ?? 0, drafts.value.length - 1));
export const draft = computed(() => drafts.value[editing.value] ?? design.value.draft);
export const original = computed(() => remembered(draft.value).original);
export const proposal = computed(() => remembered(draft.value).proposal);
export const warnings = computed(() => (proposal.value.value ? legalWarnings(proposal.value.value) : []));

export const update = (parts: Partial<Design>): void => void changeDocument({study: {...design.peek(), ...parts}});

export const withDrafts = ([first, ...others]: readonly Fund[]): Partial<Design> =>
  first ? {draft: first, otherDrafts: others.length ? others : undefined} : {};

/** Edits the draft. Whenever it is valid, it is kept among the document's funds and stands beside the others. */
export function change(edit: (fund: Fund) => void): void {
  const {listed, ...next} = copyOf(draft.peek());
  edit(next);
  batch(() => {
    const {baseline} = design.peek();
    // A baseline that is in the editor follows the edits.
    const follows = typeof baseline === "object" && baseline.id === next.id;
    update({...withDrafts(drafts.peek().with(editing.peek(), next)), baseline: follows ? next.id : baseline});
    const valid = proposal.peek().value;
    if (valid) keepFund(valid);
  });
}

export function changeClients(
  part: Partial<Clients>,
  isOurs = design.peek().illustrative && !part.segments,
): Objection {
  const next = attempt(() => parseClients({...design.peek().clients, ...part}));
  if (next.value) update({clients: next.value, illustrative: isOurs});
  return objection(next);
}

/** What is wrong at a field of the draft: a problem, or else a rate above the law's cap. */
export function faultAt(field: string): Objection {
  const problem = proposal.value.problems?.find((one: Problem) => one.field === field);
  const warning = warnings.value.find((one) => one.field === field);
  return problem ? causeText(problem) : warning && designer.aboveLimit({allowed: percent(warning.allowed)});
}
