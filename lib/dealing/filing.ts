import type {Channel} from "../funds/terms-schema.js";
import type {Course} from "./course-schema.js";
import type {Desk} from "./desk.js";
import type {Side} from "./timing.js";

/** What a fund's rules say of an order that is filed by some means. */
export interface Filing {
  readonly isTaken: boolean;
  readonly clause: string | undefined;
  /** The channel that takes such an order, where that is not the holding's own. */
  readonly channel: Channel | undefined;
}

/** Undefined for an order that is handed in, or filed in a way that the rules do not name. */
export function filingOf({fund, setting, terms}: Desk, side: Side, course: Course | undefined): Filing | undefined {
  const via = course?.via;
  const rule = via && fund.handling?.filing?.find((one) => one[side] && one.means.includes(via));
  if (!rule) return undefined;
  const {account, person} = setting.investor;
  const isTaken = rule.from === "anyone" || rule.from === account || rule.from === person;
  const usual = side === "buy" ? terms.channel : terms.exitChannel;
  const isRerouted = isTaken && rule.channel !== usual.id;
  const channel = isRerouted ? fund.channels.find(({id}) => id === rule.channel) : undefined;
  return {isTaken, clause: rule[side], channel};
}
