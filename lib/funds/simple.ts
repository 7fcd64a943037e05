import blank from "../../data/examples/blank-fund.json";
import {feePercent, label, whole} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {type Fund, parseFund} from "./schema.js";
import {identifier} from "./terms-schema.js";

const termsSchema = record({
  id: identifier,
  name: label.trim().min(1),
  yearly: feePercent,
  entry: feePercent.default("0"),
  exit: feePercent.default("0"),
  /** The exit charge applies up to this many days held. Left out, it always does. */
  exitDays: whole(1, 36_500).optional(),
});

/** An open-ended rouble fund from the few figures that a leaflet gives. It deals daily and has no minimum. */
export function simpleFund(terms: unknown): Fund {
  const {id, name, yearly, entry, exit, exitDays} = validate(termsSchema, terms, "terms");
  const ladder =
    exitDays && Number(exit)
      ? [
          {from: 0, to: exitDays, percent: exit},
          {from: exitDays + 1, percent: "0"},
        ]
      : [{from: 0, percent: exit}];
  return parseFund({
    ...blank,
    id,
    name: {en: name, ru: name},
    shortName: {en: name, ru: name},
    running: {...blank.running, manager: {percent: yearly}},
    channels: blank.channels.map((channel) => ({
      ...channel,
      entry: {...channel.entry, tiers: {RUB: [{from: "0", percent: entry}]}},
      exit: {...channel.exit, tiers: ladder},
    })),
  });
}
