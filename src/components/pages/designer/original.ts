import {type Fund, funds, parseFund} from "fundcost";
import blank from "../../../../data/examples/blank-fund.json";

export const BLANK_FUND = parseFund(blank);

/** A copy from before `assetRules` has rougher limits, of which only the figures can be set against the original's. */
function limitsAsCopied({limits}: Fund, copy: Fund): Fund["limits"] {
  return limits
    ?.filter(({measure}) => measure !== "loans" && measure !== "derivatives")
    .map((limit) => ({
      ...(copy.limits?.find(({name}) => name.en === limit.name.en) ?? limit),
      bound: limit.bound,
      percent: limit.percent,
    }));
}

/** Every built-in fund now has a condition on one of these, and earlier copies have none. */
const LATER_TESTS = ["option-or-future", "!bought-pledged"];
const hasLaterTests = ({assetRules}: Fund) =>
  assetRules?.conditions?.some(({anyOf}) => anyOf.some((test) => LATER_TESTS.includes(test)));

/** An earlier copy's conditions on assets, and its cap on a share of another fund, are no amendments of its author's. */
function assetsAsCopied(original: Fund, copy: Fund): Partial<Fund> {
  if (!copy.assetRules) return {assetRules: undefined, limits: limitsAsCopied(original, copy)};
  if (!original.assetRules || !hasLaterTests(original) || hasLaterTests(copy)) return {};
  return {
    assetRules: {...original.assetRules, conditions: copy.assetRules.conditions},
    limits: original.limits?.map((limit) =>
      limit.measure === "share-of-fund" ? {...limit, leavesOut: undefined} : limit,
    ),
  };
}

/** The original without those of its later terms on filing, formation and suspension that the copy does not have. */
function dealingAsCopied({handling, events, ...fund}: Fund, copy: Fund): Fund {
  const {formation, suspension} = events ?? {};
  const copied = copy.events?.formation;
  const namesChannel = (rules: Fund["handling"]) => rules?.filing?.some(({channel}) => channel);
  const isEarlier = namesChannel(handling) && !namesChannel(copy.handling);
  return {
    ...fund,
    handling: isEarlier ? {...handling, filing: copy.handling?.filing} : handling,
    events: events && {
      ...events,
      formation: formation && {
        ...formation,
        inclusion: copied?.inclusion && formation.inclusion,
        laterMinimums: copied?.laterMinimums && formation.laterMinimums,
        refusals: formation.refusals && {
          ...formation.refusals,
          merger: copied?.refusals?.merger && formation.refusals.merger,
        },
      },
      suspension: suspension && {
        ...suspension,
        newContracts: copy.events?.suspension?.newContracts && suspension.newContracts,
      },
    },
  };
}

/** A copy made before the fund had all its present terms is set against the original without those. */
function asCopied(original: Fund, copy: Fund): Fund {
  const expenses = {...original.running.expenses, uncapped: copy.running.expenses.uncapped};
  const fund = {
    ...original,
    caveat: copy.caveat,
    assetKind: copy.assetKind && original.assetKind,
    running: {...original.running, expenses},
    term: copy.term && original.term,
    ...(!copy.handling && {handling: undefined, access: {...original.access, ownersOnly: copy.access.ownersOnly}}),
    ...assetsAsCopied(original, copy),
  };
  if (!fund.events?.formation?.lasts || !copy.events?.formation) return fund;
  const {failure, ...unfailing} = fund.events.formation;
  if (copy.events.formation.lasts)
    return copy.events.formation.failure ? fund : {...fund, events: {...fund.events, formation: unfailing}};
  const {lasts, target, firstWindow, refusals, ...formation} = unfailing;
  const {feePercent = "0", clause, reading} = fund.events.windUp ?? {};
  const trigger = copy.events.windUp?.trigger && fund.events.windUp?.trigger;
  const {entersAtOnce} = copy.events.formation;
  const windUp = fund.events.windUp && {feePercent, clause, reading, trigger};
  return {...fund, events: {...fund.events, inclusion: undefined, formation: {...formation, entersAtOnce}, windUp}};
}

/** The fund whose rules a draft amends. */
export const originalOf = (draft: Fund): Fund =>
  asCopied(dealingAsCopied(funds.find(({id}) => id === draft.basedOn) ?? BLANK_FUND, draft), draft);
