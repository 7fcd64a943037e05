import * as z from "zod";
import type {Currency} from "../basics/fields.js";
import {record} from "../basics/validate.js";
import type {Fund} from "./schema.js";
import {accountType, type Channel, person} from "./terms-schema.js";

export const investorSchema = record({
  person: person.default("individual"),
  account: accountType.default("owner"),
  resident: z.boolean().default(true),
  qualified: z.boolean().default(false),
});

export type Investor = z.output<typeof investorSchema>;

const barredFromFund = ({access}: Fund, investor: Investor) =>
  (access.residentCompaniesOnly && investor.person === "company" && !investor.resident) ||
  (access.ownersOnly && investor.account !== "owner");
const barredFromChannel = (channel: Channel, investor: Investor) =>
  channel.individualsOnly && investor.person !== "individual";

/** Why this investor cannot deal through this channel, if so. */
export function barrier(
  fund: Fund,
  channel: Channel,
  investor: Investor,
): {reason: "qualified-only" | "not-eligible"; clause: string | undefined} | undefined {
  if (fund.access.qualifiedOnly && !investor.qualified) return {reason: "qualified-only", clause: fund.access.clause};
  if (barredFromFund(fund, investor)) return {reason: "not-eligible", clause: fund.access.clause};
  if (barredFromChannel(channel, investor)) return {reason: "not-eligible", clause: channel.clause};
  return undefined;
}

export const openChannels = (fund: Fund, investor: Investor): Channel[] =>
  fund.channels.filter((channel) => !barrier(fund, channel, investor));

/** The currency in which this investor, who holds `held`, pays the fund. */
export function paymentCurrency({payment}: Fund, investor: Investor, held: Currency): Currency {
  const other = payment.alternative;
  return other?.currency === held && other.person === investor.person && other.resident === investor.resident
    ? held
    : payment.currency;
}
