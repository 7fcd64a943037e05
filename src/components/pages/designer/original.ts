import {type Fund, funds, parseFund} from "fundcost";
import blank from "../../../../data/examples/blank-fund.json";

export const BLANK_FUND = parseFund(blank);

/** A copy made before the fund had all its present terms is set against the original without those. */
function asCopied(original: Fund, copy: Fund): Fund {
  const expenses = {...original.running.expenses, uncapped: copy.running.expenses.uncapped};
  const fund = {...original, caveat: copy.caveat, term: copy.term && original.term, running: {...original.running, expenses}};
  if (!fund.events?.formation?.lasts || !copy.events?.formation || copy.events.formation.lasts) return fund;
  const {lasts, target, firstWindow, refusals, ...formation} = fund.events.formation;
  const {feePercent = "0", clause, reading} = fund.events.windUp ?? {};
  const trigger = copy.events.windUp?.trigger && fund.events.windUp?.trigger;
  const {entersAtOnce} = copy.events.formation;
  const windUp = fund.events.windUp && {feePercent, clause, reading, trigger};
  return {...fund, events: {...fund.events, inclusion: undefined, formation: {...formation, entersAtOnce}, windUp}};
}

/** The fund whose rules a draft amends. */
export const originalOf = (draft: Fund): Fund =>
  asCopied(funds.find(({id}) => id === draft.basedOn) ?? BLANK_FUND, draft);
