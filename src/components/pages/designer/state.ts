import {batch, computed, untracked} from "@preact/signals";
import {type Fund, funds, type Problem, parseFund} from "fundcost";
import {type Clients, legalWarnings, parseClients, toProposal} from "fundcost/design";
import type {Notebook} from "fundcost/notebook";
import blank from "../../../../data/examples/blank-fund.json";
import illustrative from "../../../../data/examples/segments.json";
import {designer} from "../../../i18n/designer.js";
import {percent, today} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {causeText} from "../../../i18n/problems.js";
import {attempt, type Objection, objection} from "../../document/attempt.js";
import {standIns} from "../../document/keeper.js";
import {change as changeDocument, documentId, notebook} from "../../document/open.js";
import {keepFund, newFundId} from "../../document/own-funds.js";

/** The designer's work. `draft` has a fund's shape but may not be a valid one: a gap stays as typed until it is mended. */
export type Design = NonNullable<Notebook["study"]>;

export const BLANK_FUND = parseFund(blank);
const originalOf = ({basedOn}: Fund): Fund => funds.find(({id}) => id === basedOn) ?? BLANK_FUND;

/** A copy made before the fund had all its present terms is set against the original without those. */
function asCopied(original: Fund, copy: Fund): Fund {
  const expenses = {...original.running.expenses, uncapped: copy.running.expenses.uncapped};
  const fund = {...original, caveat: copy.caveat, running: {...original.running, expenses}};
  if (!fund.events?.formation?.lasts || !copy.events?.formation || copy.events.formation.lasts) return fund;
  const {lasts, target, firstWindow, refusals, ...formation} = fund.events.formation;
  const {feePercent = "0", clause, reading} = fund.events.windUp ?? {};
  const trigger = copy.events.windUp?.trigger && fund.events.windUp?.trigger;
  const {entersAtOnce} = copy.events.formation;
  const windUp = fund.events.windUp && {feePercent, clause, reading, trigger};
  return {...fund, events: {...fund.events, inclusion: undefined, formation: {...formation, entersAtOnce}, windUp}};
}

const copyOf = <T>(value: T): T => JSON.parse(JSON.stringify(value));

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
  basedOn: fund === BLANK_FUND ? undefined : fund.id,
});

function firstDesign(): Design {
  // The fund with the longest schedule has the most to show.
  const fund =
    funds.toSorted((a, b) => (b.channels[0]?.exit.tiers.length ?? 0) - (a.channels[0]?.exit.tiers.length ?? 0))[0] ??
    BLANK_FUND;
  return {
    draft: draftOf(fund),
    clients: parseClients({start: today(), segments: illustrativeSegments(fund)}),
    illustrative: true,
  };
}

const stored = computed(() => notebook.value.study);
const example = computed(() => {
  const first = untracked(firstDesign);
  // Every tab on this document must make the same example, or their first changes could not be merged.
  return {...first, draft: {...first.draft, id: `own-${documentId.value.slice(-8)}`}};
});
standIns.study = () => example.peek();
/** A document has no study until the first change to the example. */
export const design = computed(() => stored.value ?? example.value);
const draft = computed(() => design.value.draft);
export const original = computed(() => asCopied(originalOf(draft.value), draft.value));
export const proposal = computed(() => attempt(() => toProposal(draft.value, original.value)));
export const warnings = computed(() => (proposal.value.value ? legalWarnings(proposal.value.value) : []));

export const update = (parts: Partial<Design>): void => changeDocument({study: {...design.peek(), ...parts}});

/** Edits the draft. Whenever it is valid, it is kept among the document's funds and stands beside the others. */
export function change(edit: (fund: Fund) => void): void {
  const {listed, ...next} = copyOf(draft.peek());
  edit(next);
  batch(() => {
    update({draft: next});
    const valid = proposal.peek().value;
    if (valid) keepFund(valid);
  });
}

export function startOn(fund: Fund): void {
  const {clients, illustrative: isOurs} = design.peek();
  update({draft: copyOf(fund), clients: isOurs ? {...clients, segments: illustrativeSegments(fund)} : clients});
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
