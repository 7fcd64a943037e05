import {computed, signal} from "@preact/signals";
import {type Fund, funds, type Problem, parseFund} from "fundcost";
import {type Clients, legalWarnings, parseClients, toProposal} from "fundcost/design";
import blank from "../../../../data/examples/blank-fund.json";
import illustrative from "../../../../data/examples/segments.json";
import {designer} from "../../../i18n/designer.js";
import {percent, today} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {causeText} from "../../../i18n/problems.js";
import {keepFund, newFundId, savedFund} from "../../document/own-funds.js";
import {attempt, type Objection, objection} from "../../document/scenario.js";
import {readStored, writeStored} from "../../document/storage.js";

/** The designer's work. `draft` has a fund's shape but may not be a valid one: a gap stays as typed until it is mended. */
export interface Design {
  readonly version: 1;
  readonly draft: Fund;
  readonly clients: Clients;
  /** Whether the segments are still the ones that we ship. */
  readonly illustrative: boolean;
}

export const BLANK_FUND = parseFund(blank);
const originalOf = ({basedOn}: Fund): Fund => funds.find(({id}) => id === basedOn) ?? BLANK_FUND;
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
  const stored = (readStored("session", "design") ?? readStored("local", "design")) as Partial<Design> | undefined;
  const clients = attempt(() => parseClients(stored?.clients)).value;
  if (stored?.version === 1 && clients && Array.isArray(stored.draft?.channels))
    return {version: 1, draft: stored.draft, clients, illustrative: !!stored.illustrative};
  // The fund with the longest schedule has the most to show.
  const fund =
    funds.toSorted((a, b) => (b.channels[0]?.exit.tiers.length ?? 0) - (a.channels[0]?.exit.tiers.length ?? 0))[0] ??
    BLANK_FUND;
  return {
    version: 1,
    draft: draftOf(fund),
    clients: parseClients({start: today(), segments: illustrativeSegments(fund)}),
    illustrative: true,
  };
}

const current = signal<Design | undefined>(undefined);
let initial: Design | undefined;
/** Made on first use, once the language is known. */
export const design = computed(() => current.value ?? (initial ??= firstDesign()));
const draft = computed(() => design.value.draft);
export const original = computed(() => originalOf(draft.value));
export const proposal = computed(() => attempt(() => toProposal(draft.value, original.value)));
export const warnings = computed(() => (proposal.value.value ? legalWarnings(proposal.value.value) : []));

function update(change: Partial<Design>): void {
  current.value = {...design.peek(), ...change};
  for (const area of ["session", "local"] as const) writeStored(area, "design", current.value);
}

const MOST_UNDO_STEPS = 100;
export const earlierDrafts = signal<readonly Fund[]>([]);
/** The saved fund as this tab last saw it. */
let lastSeen: string | undefined;

function setDraft(next: Fund): void {
  const {id} = next;
  const saved = savedFund(id);
  const before = lastSeen ?? JSON.stringify(proposal.peek().value ?? saved);
  // If another tab has changed the saved fund since, this tab's edits go on in a fund of their own.
  update({draft: saved && JSON.stringify(saved) !== before ? {...next, id: newFundId()} : next});
  const valid = proposal.peek().value;
  if (valid) keepFund(valid, id);
  lastSeen = JSON.stringify(savedFund(draft.peek().id));
}

/** Edits the draft. Whenever it is valid, it is saved and stands in the scenario beside the other funds. */
export function change(edit: (fund: Fund) => void): void {
  const next = copyOf(draft.peek());
  edit(next);
  earlierDrafts.value = [...earlierDrafts.peek().slice(1 - MOST_UNDO_STEPS), draft.peek()];
  setDraft(next);
}

export function undo(): void {
  const previous = earlierDrafts.peek().at(-1);
  earlierDrafts.value = earlierDrafts.peek().slice(0, -1);
  if (previous) setDraft({...previous, id: draft.peek().id});
}

export function startOn(fund: Fund): void {
  const {clients, illustrative: isOurs} = design.peek();
  earlierDrafts.value = [];
  lastSeen = undefined;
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
